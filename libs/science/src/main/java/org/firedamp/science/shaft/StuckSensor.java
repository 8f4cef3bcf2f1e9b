package org.firedamp.science.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Marks the samples in which one sensor repeats the very same reading for too long. */
final class StuckSensor {
    private static final long SHORTEST_MILLIS = 6 * 3_600_000L;
    private static final int FEWEST_SAMPLES = 6;

    private final ToDoubleFunction<Sample> sensor;
    private final List<Sample> undecided = new ArrayList<>();
    private double reading = Double.NaN;
    private long unchangedMillis;
    private long unchangedSamples;

    StuckSensor(ToDoubleFunction<Sample> sensor) {
        this.sensor = sensor;
    }

    void see(Sample sample) {
        if (sensor.applyAsDouble(sample) != reading) {
            reading = sensor.applyAsDouble(sample);
            unchangedMillis = 0;
            unchangedSamples = 0;
            undecided.clear();
        }
        unchangedMillis += sample.endMillis - sample.startMillis;
        unchangedSamples++;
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
