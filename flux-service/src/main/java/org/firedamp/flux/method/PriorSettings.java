package org.firedamp.flux.method;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The parameters by which any method that gives a rate may take its sources from an inventory. */
public record PriorSettings(@Nullable UUID prior, @Nullable Integer priorYear) {

    static final PriorSettings NONE = new PriorSettings(null, null);

    public PriorSettings {
        if (prior == null && priorYear != null) {
            throw new IllegalArgumentException("priorYear chooses a year of the prior. Give prior too.");
        }
    }
}
