package org.firedamp.science.shaft;

import java.util.ArrayList;
import java.util.List;

/** Marks the samples in which one sensor repeats the very same reading for too long. */
final class StuckSensor {
    private static final long SHORTEST_MILLIS = 6 * 3_600_000L;
    private static final int FEWEST_SAMPLES = 6;

    private final Sample.Quantity quantity;
    private final List<Sample> undecided = new ArrayList<>();
    private double reading = Double.NaN;
    private long unchangedMillis;
    private long unchangedSamples;

    StuckSensor(Sample.Quantity quantity) {
        this.quantity = quantity;
    }

    /** A reading that only holds over from an earlier sample is no repeat. */
    void see(Sample sample, double held) {
        if (held != reading) {
            reading = held;
            unchangedMillis = 0;
            unchangedSamples = 0;
            undecided.clear();
        }
        unchangedMillis += sample.endMillis - sample.startMillis;
        unchangedSamples += sample.has(quantity) ? 1 : 0;
        undecided.add(sample);
        if (unchangedMillis >= SHORTEST_MILLIS && unchangedSamples >= FEWEST_SAMPLES) {
            undecided.forEach(repeated -> repeated.stuck = true);
            undecided.clear();
        }
    }

    /** How many of the latest samples may yet be marked. */
    int undecided() {
        return undecided.size();
    }
}
