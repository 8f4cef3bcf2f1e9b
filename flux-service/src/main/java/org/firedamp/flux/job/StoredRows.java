package org.firedamp.flux.job;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.firedamp.db.ServiceSchema;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/** The rows that the ingest service stored, read with a caller's rights. */
record StoredRows(Peers peers, Caller caller) implements Rows {

    @Override
    public void scan(UUID dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader) {
        String path = UriComponentsBuilder.fromPath("/internal/v1/datasets/" + dataset + "/columns")
                .queryParamIfPresent("from", Optional.ofNullable(from))
                .queryParamIfPresent("to", Optional.ofNullable(to))
                .toUriString();
        peers.stream(ServiceSchema.INGEST, caller, body -> ObservationCodec.readEach(body, reader), path);
    }
}
