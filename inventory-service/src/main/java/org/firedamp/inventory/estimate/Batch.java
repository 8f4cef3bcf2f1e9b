package org.firedamp.inventory.estimate;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Estimates by where they came from. Null is "any". */
record Batch(
        @Nullable String campaign,
        @Nullable UUID job,
        @Nullable UUID importId,
        @Nullable String owner) {
    Selection narrow(Selection selection) {
        return selection
                .and("e.campaign = :batch", "batch", campaign == null ? null : campaign.strip())
                .and("e.job = :job", "job", job)
                .and("e.import_id = :import", "import", importId)
                .and("e.owner = :batchOwner", "batchOwner", owner);
    }
}
