package org.firedamp.science.track;

import java.util.Arrays;
import java.util.Optional;

/** Readings that pile up at a record's highest value, as those of an instrument over its range do. */
public record Saturation(double ceiling, long readings) {
    private static final int FEWEST_READINGS = 4;

    /** Coarsely rounded clean air has many equal maxima too, but few different values. */
    private static final int FEWEST_VALUES = 12;

    /** Missing values are passed over. */
    public static Optional<Saturation> in(double[] readings) {
        double[] sorted = Arrays.stream(readings)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        if (sorted.length == 0) {
            return Optional.empty();
        }
        double top = sorted[sorted.length - 1];
        int atTop = (int) Arrays.stream(sorted).filter(value -> value == top).count();
        double[] upperValues = Arrays.stream(sorted, (sorted.length - atTop) / 2, sorted.length)
                .distinct()
                .toArray();
        if (upperValues.length < FEWEST_VALUES) {
            return Optional.empty();
        }
        // A logger that repeats each reading repeats the next three values as often.
        long justBelow = Arrays.stream(sorted)
                .filter(value -> value < top && value >= upperValues[upperValues.length - 4])
                .count();
        return atTop >= FEWEST_READINGS && atTop > justBelow
                ? Optional.of(new Saturation(top, atTop))
                : Optional.empty();
    }
}
