package org.firedamp.science.shaft;

import java.util.Arrays;
import java.util.OptionalLong;

/** Tells a logger's beat, which may jitter or change, from a gap in its record. */
final class Cadence {
    /** The steps on either side of a sample that decide how long it lasts. */
    static final int REACH = 15;

    private static final int FEWEST_STEPS = 3;
    private static final int STEADY_STEPS = 5;
    private static final double STEADY_TOLERANCE = 0.1;
    private static final double JITTER = 1.5;
    private static final long HOUR_MILLIS = 3_600_000;
    /** The day on which the clocks go back. */
    private static final long LONGEST_BEAT_MILLIS = 25 * HOUR_MILLIS;

    private final long[] steps;

    Cadence(long[] timeMillis) {
        steps = new long[Math.max(0, timeMillis.length - 1)];
        Arrays.setAll(steps, i -> timeMillis[i + 1] - timeMillis[i]);
    }

    /** How long the sample stands for, or nothing for a spot reading, which belongs to no beat. */
    OptionalLong durationMillis(int sample) {
        long duration = sample < steps.length && onBeat(sample) ? steps[sample] : beatAt(sample);
        return duration == 0 || duration > LONGEST_BEAT_MILLIS
                ? OptionalLong.empty()
                : OptionalLong.of(Math.min(duration, stepAfter(sample)));
    }

    long stepAfter(int sample) {
        return sample < steps.length ? steps[sample] : Long.MAX_VALUE;
    }

    private boolean onBeat(int step) {
        if (steady(step) || steps[step] <= JITTER * beatAt(step)) {
            return true;
        }
        long following = median(step + 1, step + 1 + REACH, FEWEST_STEPS);
        return steps[step] <= JITTER * following && steps[step] >= following / JITTER;
    }

    /** The beat that leads up to the sample, or near the start of a record the beat around it. Zero if none shows. */
    private long beatAt(int sample) {
        if (sample >= STEADY_STEPS && alike(sample - 1, -1) >= STEADY_STEPS - 1) {
            return median(sample - STEADY_STEPS, sample, STEADY_STEPS);
        }
        long preceding = median(sample - REACH, sample, FEWEST_STEPS);
        if (preceding > 0) {
            return preceding;
        }
        // One long step alone may as well be a gap.
        return steps.length == 1 && steps[0] > HOUR_MILLIS ? 0 : median(0, sample + REACH, 1);
    }

    private boolean steady(int step) {
        return alike(step, -1) + 1 + alike(step, 1) >= STEADY_STEPS;
    }

    /** How many steps in a row, in one direction, resemble this one. */
    private int alike(int step, int direction) {
        int count = 0;
        for (int i = step + direction; i >= 0 && i < steps.length && count < STEADY_STEPS - 1; i += direction) {
            if (Math.abs(steps[i] - steps[step]) > STEADY_TOLERANCE * steps[step]) {
                break;
            }
            count++;
        }
        return count;
    }

    /** The lower median, so that doubt shortens a sample. Zero with too few steps. */
    private long median(int from, int to, int fewest) {
        int first = Math.max(0, from);
        int end = Math.min(steps.length, to);
        if (end - first < fewest) {
            return 0;
        }
        long[] sorted = Arrays.copyOfRange(steps, first, end);
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }
}
