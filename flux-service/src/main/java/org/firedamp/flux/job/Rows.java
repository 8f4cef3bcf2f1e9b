package org.firedamp.flux.job;

import java.time.Instant;
import java.util.UUID;
import java.util.function.Consumer;
import org.firedamp.formats.observations.Observations;
import org.jspecify.annotations.Nullable;

/** Where a job's rows come from. */
interface Rows {
    /** Hands over the rows between two times, both included, a piece at a time and in order. A null bound is open. */
    void scan(UUID dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader);
}
