package org.firedamp.science.estimate;

import org.jspecify.annotations.Nullable;

/** A quality criterion that an estimate misses, with the value seen and the limit where there is one. */
public record Flag(
        String code,
        String message,
        @Nullable Double value,
        @Nullable Double limit,
        @Nullable String unit) {
    public static Flag of(String code, String message) {
        return new Flag(code, message, null, null, null);
    }
}
