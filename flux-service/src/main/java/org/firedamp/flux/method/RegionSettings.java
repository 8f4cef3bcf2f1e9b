package org.firedamp.flux.method;

import org.jspecify.annotations.Nullable;

/** Among a method's defaults, this says that its first estimate may stand for a region. */
public record RegionSettings(@Nullable String region) {
    public static final RegionSettings NONE = new RegionSettings(null);
}
