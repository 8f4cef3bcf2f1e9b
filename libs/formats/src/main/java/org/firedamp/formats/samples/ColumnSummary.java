package org.firedamp.formats.samples;

import org.jspecify.annotations.Nullable;

/**
 * The values of one canonical column, in its canonical unit.
 *
 * @param min null for text, as are {@code mean} and {@code max}
 * @param mean for a direction, that of the mean unit vector
 * @param header where it came from: a header in the file, or an option
 * @param unit the unit that it was read in
 */
public record ColumnSummary(
        long count,
        @Nullable Double min,
        @Nullable Double mean,
        @Nullable Double max,
        String header,
        @Nullable String unit) {}
