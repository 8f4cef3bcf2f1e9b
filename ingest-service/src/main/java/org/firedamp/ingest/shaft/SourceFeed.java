package org.firedamp.ingest.shaft;

import java.util.List;
import org.firedamp.formats.observations.Observations;

/** Turns the rows of one source, in order of time, into messages. */
interface SourceFeed {

    /** Takes these rows of a chunk. */
    void add(Observations chunk, int[] rows);

    /** Sends what is left, and gives the warnings. */
    List<String> finish();
}
