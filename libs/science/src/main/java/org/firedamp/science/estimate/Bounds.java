package org.firedamp.science.estimate;

import org.jspecify.annotations.Nullable;

/** Checks a method's parameters. */
public final class Bounds {
    private Bounds() {}

    /** Throws an {@link IllegalArgumentException} that starts with the name. An absent value passes. */
    public static void check(String name, @Nullable Double value, double least, double most) {
        if (value != null && !(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    name + " is " + value + " and must be from " + least + " to " + most + ".");
        }
    }
}
