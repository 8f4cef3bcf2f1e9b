package org.firedamp.science.shaft;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** One sensor's latest reading. It holds for that sensor's own beat, and never across a gap in its record. */
final class HeldReading {
    /** One step alone may as well be a gap. */
    private static final int FEWEST_READINGS = 3;

    private final Sample.Quantity quantity;
    /** The times of the last readings passed, which show the beat, and then of those to come. */
    private long[] times = {};

    private int next;
    /** Null where the beat is that of the rows. */
    private @Nullable Cadence cadence;

    private double value = Double.NaN;
    private long beatMillis;
    private long untilMillis = Long.MIN_VALUE;

    HeldReading(Sample.Quantity quantity) {
        this.quantity = quantity;
    }

    /** Learns the beat from the recent samples, of which those before {@code firstOpen} have been passed. */
    void lookAhead(List<Sample> recent, int firstOpen) {
        List<Sample> coming = recent.subList(firstOpen, recent.size());
        boolean inEveryRow = recent.stream().allMatch(sample -> sample.has(quantity));
        int kept = Math.min(next, Cadence.REACH);
        times = LongStream.concat(
                        Arrays.stream(times, next - kept, next),
                        coming.stream().filter(sample -> sample.has(quantity)).mapToLong(sample -> sample.startMillis))
                .toArray();
        next = kept;
        cadence = inEveryRow || times.length < FEWEST_READINGS ? null : new Cadence(times);
    }

    /** Moves on to the next sample, whose row lasts so long by the beat of all rows. */
    void pass(Sample sample, long rowMillis) {
        if (sample.has(quantity)) {
            OptionalLong own = cadence == null ? OptionalLong.empty() : cadence.durationMillis(next);
            value = sample.reading(quantity);
            beatMillis = own.orElse(rowMillis);
            untilMillis = sample.startMillis + beatMillis;
            next++;
        }
    }

    /** NaN if no reading holds then. */
    double at(long millis) {
        return millis < untilMillis ? value : Double.NaN;
    }

    /** How long the latest reading stands for. */
    long beatMillis() {
        return beatMillis;
    }

    long untilMillis() {
        return untilMillis;
    }
}
