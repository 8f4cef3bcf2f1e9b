package org.firedamp.flux.flight;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.Saturation;

/** Readings that an instrument logged while it was not measuring. Left in, each would lower a rate. */
public final class Faults {
    private static final double LONGEST_STILL_S = 60;
    private static final int FEWEST_STILL_SAMPLES = 20;
    private static final int FEWEST_ZEROS = 8;

    /** In a wind like this, the air does not stop dead from one reading to the next. */
    private static final double STEADY_WIND_M_PER_S = 2;

    private Faults() {}

    /**
     * Refuses a record that never changes, makes its frozen stretches missing, and flags those.
     *
     * @param record names it in a sentence, such as "The methane in flight-1"
     */
    public static Optional<Flag> screen(String record, double[] timeS, double[] values) {
        if (neverChanges(values)) {
            throw new MethodFailure(
                    record
                            + " never changes, so the instrument was not measuring. Check which column its upload read, or leave it out.");
        }
        int frozen = blankFrozen(timeS, values);
        String message = record + " stood still for over a minute, or at zero. Those samples were taken as missing.";
        return frozen == 0
                ? Optional.empty()
                : Optional.of(new Flag("analyser-stuck", message, (double) frozen, null, "samples"));
    }

    /** Nothing bounds the methane above a ceiling. */
    public static void requireUnclipped(String record, double[] values) {
        Saturation.in(values).ifPresent(saturation -> {
            throw new MethodFailure(
                    record + " stops at a ceiling: " + saturation.readings() + " readings are exactly "
                            + saturation.ceiling()
                            + ". The instrument was over its range or stuck, so any rate would be wrong. Upload the full readings.");
        });
    }

    private static boolean neverChanges(double[] values) {
        return present(values).count() >= FEWEST_STILL_SAMPLES
                && present(values).distinct().limit(2).count() == 1;
    }

    /** Makes missing each long run of one value, and each run of zeros, in a record that otherwise shows noise, and gives their number. */
    static int blankFrozen(double[] timeS, double[] values) {
        if (!showsNoise(values)) {
            return 0;
        }
        int blanked = 0;
        for (int first = 0, end = 1; first < values.length; first = end++) {
            while (end < values.length && values[end] == values[first]) {
                end++;
            }
            boolean isLong = end - first >= FEWEST_STILL_SAMPLES && timeS[end - 1] - timeS[first] > LONGEST_STILL_S;
            if (isLong || (values[first] == 0 && end - first >= FEWEST_ZEROS)) {
                Arrays.fill(values, first, end, Double.NaN);
                blanked += end - first;
            }
        }
        return blanked;
    }

    /** Makes missing the winds logged as 0 m/s from 0°, unless it was nearly calm, and gives their number. */
    static int blankDropouts(double[] speedMPerS, double[] fromDeg) {
        double[] moving =
                present(speedMPerS).filter(speed -> speed > 0).sorted().toArray();
        if (moving.length > 0 && moving[moving.length / 2] < STEADY_WIND_M_PER_S) {
            return 0;
        }
        int[] dropouts = IntStream.range(0, speedMPerS.length)
                .filter(row -> speedMPerS[row] == 0 && fromDeg[row] == 0)
                .toArray();
        for (int row : dropouts) {
            speedMPerS[row] = Double.NaN;
            fromDeg[row] = Double.NaN;
        }
        return dropouts.length;
    }

    /**
     * Noise turns back every few samples, by more than the last digit. A smooth record, or one logged with too few
     * digits to show its noise, may rightly stand still in clean air.
     */
    private static boolean showsNoise(double[] values) {
        double[] steps = present(IntStream.range(1, values.length)
                        .mapToDouble(i -> values[i] - values[i - 1])
                        .toArray())
                .filter(step -> step != 0)
                .toArray();
        long turns = IntStream.range(1, steps.length)
                .filter(i -> steps[i] * steps[i - 1] < 0)
                .count();
        double[] sizes = Arrays.stream(steps).map(Math::abs).sorted().toArray();
        return turns > steps.length / 4 && sizes[sizes.length / 2] > 1.5 * sizes[0];
    }

    private static DoubleStream present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
