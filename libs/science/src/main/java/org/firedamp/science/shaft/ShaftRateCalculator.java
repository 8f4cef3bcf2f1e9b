package org.firedamp.science.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/**
 * Turns one shaft's readings into rates, sample by sample (Förster et al. 2025, Eq. 5). Give it the series in chunks of
 * any size, in order of time, then call {@link #finish}; how the series is cut does not change the result.
 *
 * <p>A sample stands for the time from its timestamp to the next one. Before a gap, and at the end, it stands for one
 * beat of the logger. Readings with equal times are averaged. Readings more than a day apart are spot readings and
 * stand for a minute each.
 */
public final class ShaftRateCalculator {
    private static final double ASSUMED_TEMPERATURE_K = Gas.ZERO_CELSIUS_K + 20;
    private static final long SPOT_READING_MILLIS = 60_000;

    /**
     * What a user should be told about the series.
     *
     * @param samples the rates given out
     * @param pressureAssumed readings for which 101325 Pa stood in
     * @param temperatureAssumed readings for which 20 °C stood in
     * @param stuck samples with a stuck sensor
     * @param spotReadings samples that belong to no regular series
     */
    public record Summary(long samples, long pressureAssumed, long temperatureAssumed, long stuck, long spotReadings) {}

    private final int batchSize;
    private final Consumer<ShaftRates> receiver;
    private final StuckSensor methane = new StuckSensor(Sample::ch4Percent);
    private final StuckSensor airflow = new StuckSensor(Sample::airflowM3PerMin);
    /** The samples that still lack an end, after those that are kept to show the beat. */
    private final List<Sample> recent = new ArrayList<>();

    private final List<Sample> unsent = new ArrayList<>();
    private int firstOpen;
    private long samples;
    private long pressureAssumed;
    private long temperatureAssumed;
    private long stuck;
    private long spotReadings;

    /** The receiver gets the rates in order, in batches that are never empty and hold at most {@code batchSize}. */
    public ShaftRateCalculator(int batchSize, Consumer<ShaftRates> receiver) {
        if (batchSize < 1) {
            throw new IllegalArgumentException("a batch holds at least one sample, not " + batchSize);
        }
        this.batchSize = batchSize;
        this.receiver = receiver;
    }

    public void add(SensorSeries chunk) {
        for (int i = 0; i < chunk.timeMillis().length; i++) {
            Sample sample = sampleAt(chunk.timeMillis()[i]);
            if (Double.isFinite(chunk.ch4Percent()[i]) && Double.isFinite(chunk.airflowM3PerMin()[i])) {
                sample.add(chunk.ch4Percent()[i], chunk.airflowM3PerMin()[i], densityKgPerM3(chunk, i));
            }
            if (recent.size() > 4096) {
                closeUpTo(recent.size() - Cadence.REACH - 2);
            }
        }
    }

    /** Gives out the remaining rates. */
    public Summary finish() {
        closeUpTo(recent.size());
        while (!unsent.isEmpty()) {
            send(Math.min(batchSize, unsent.size()));
        }
        return new Summary(samples, pressureAssumed, temperatureAssumed, stuck, spotReadings);
    }

    private Sample sampleAt(long timeMillis) {
        if (!recent.isEmpty()) {
            Sample last = recent.get(recent.size() - 1);
            if (last.startMillis == timeMillis) {
                return last;
            }
            if (last.startMillis > timeMillis) {
                throw new IllegalArgumentException(
                        "readings must come in order of time: " + timeMillis + " ms follows " + last.startMillis);
            }
        }
        Sample sample = new Sample(timeMillis);
        recent.add(sample);
        return sample;
    }

    private double densityKgPerM3(SensorSeries chunk, int row) {
        double pressurePa = reading(chunk.pressureHpa(), row) * 100;
        double temperatureK = reading(chunk.temperatureK(), row);
        if (Double.isNaN(pressurePa)) {
            pressurePa = Gas.STANDARD_PRESSURE_PA;
            pressureAssumed++;
        }
        if (Double.isNaN(temperatureK)) {
            temperatureK = ASSUMED_TEMPERATURE_K;
            temperatureAssumed++;
        }
        return Gas.methaneDensityKgPerM3(pressurePa, temperatureK);
    }

    private static double reading(double @Nullable [] sensor, int row) {
        return sensor == null ? Double.NaN : sensor[row];
    }

    private void closeUpTo(int end) {
        Cadence cadence = new Cadence(
                recent.stream().mapToLong(sample -> sample.startMillis).toArray());
        for (int i = firstOpen; i < end; i++) {
            Sample sample = recent.get(i);
            if (sample.measured()) {
                OptionalLong duration = cadence.durationMillis(i);
                spotReadings += duration.isEmpty() ? 1 : 0;
                sample.endMillis =
                        sample.startMillis + duration.orElse(Math.min(SPOT_READING_MILLIS, cadence.stepAfter(i)));
                methane.see(sample);
                airflow.see(sample);
                unsent.add(sample);
            }
        }
        firstOpen = Math.min(end, Cadence.REACH);
        recent.subList(0, end - firstOpen).clear();
        while (unsent.size() - Math.max(methane.undecided(), airflow.undecided()) >= batchSize) {
            send(batchSize);
        }
    }

    private void send(int size) {
        ShaftRates rates = new ShaftRates(
                new long[size],
                new long[size],
                new double[size],
                new double[size],
                new double[size],
                new boolean[size]);
        for (int i = 0; i < size; i++) {
            Sample sample = unsent.get(i);
            rates.startMillis()[i] = sample.startMillis;
            rates.endMillis()[i] = sample.endMillis;
            rates.rateKgPerHour()[i] = sample.rateKgPerHour();
            rates.kgPerHourPerPercent()[i] = sample.kgPerHourPerPercent();
            rates.kgPerHourPerM3Min()[i] = sample.kgPerHourPerM3Min();
            rates.stuck()[i] = sample.stuck;
            stuck += sample.stuck ? 1 : 0;
        }
        samples += size;
        unsent.subList(0, size).clear();
        receiver.accept(rates);
    }
}
