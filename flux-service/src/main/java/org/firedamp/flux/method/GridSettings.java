package org.firedamp.flux.method;

import org.jspecify.annotations.Nullable;

/** Among a method's defaults, this says that its prior may be a grid. */
public record GridSettings(@Nullable String priorSector) {
    public static final GridSettings NONE = new GridSettings(null);

    public GridSettings {
        if (priorSector != null && !priorSector.matches("[A-Za-z][\\w -]{0,59}")) {
            throw new IllegalArgumentException("priorSector must be a sector's code, such as fef_coal, or coal.");
        }
    }
}
