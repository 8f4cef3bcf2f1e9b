package org.firedamp.formats.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;

/** Consecutive rows of a dataset as {@link ObservationCodec} encodes them, with their first and last time. */
public record Chunk(int rows, Instant start, Instant end, byte[] encoded) {
    public Observations decode() {
        try {
            return ObservationCodec.decode(encoded);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
