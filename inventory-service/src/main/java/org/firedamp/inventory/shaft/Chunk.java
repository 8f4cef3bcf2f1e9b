package org.firedamp.inventory.shaft;

import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;

/** What is known of a stored chunk without reading its samples. */
record Chunk(long id, UUID dataset, String owner, Instant uploadedAt, long startMillis, long endMillis) {
    static final Comparator<Chunk> LATEST_FIRST = Comparator.comparing(Chunk::uploadedAt)
            .thenComparing(Chunk::dataset)
            .reversed();
}
