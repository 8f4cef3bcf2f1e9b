package org.firedamp.science.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.firedamp.science.shaft.Sample.Quantity;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/**
 * Turns one shaft's readings into rates, sample by sample (Förster et al. 2025, Eq. 5). Give it the series in chunks of
 * any size, in order of time, then call {@link #finish}; how the series is cut does not change the result.
 *
 * <p>A reading stands for the time from its timestamp to its sensor's next one. Before a gap, and at the end, it stands
 * for one beat of that sensor. There is a rate wherever both a methane and an air flow reading hold. Readings with equal
 * times are averaged. Readings more than a day apart are spot readings and stand for a minute each.
 */
public final class ShaftRateCalculator {
    private static final double ASSUMED_TEMPERATURE_K = Gas.ZERO_CELSIUS_K + 20;
    private static final long SPOT_READING_MILLIS = 60_000;
    /** The least that spot readings are apart. Their minute must not pass as a reading each minute. */
    private static final long SPOT_INTERVAL_MILLIS = 86_400_000;
    /** The samples that are seen ahead, in which a slow sensor must show its beat. */
    private static final int LOOK_AHEAD = 4096;

    /**
     * What a user should be told about the series.
     *
     * @param samples the rates given out
     * @param pressureAssumed readings for which 101325 Pa stood in
     * @param temperatureAssumed readings for which 20 °C stood in
     * @param stuck samples with a stuck sensor
     * @param spotReadings samples that belong to no regular series
     * @param withoutRate times at which no methane or no air flow reading holds
     * @param disputed samples that are the mean of different readings with one time
     */
    public record Summary(
            long samples,
            long pressureAssumed,
            long temperatureAssumed,
            long stuck,
            long spotReadings,
            long withoutRate,
            long disputed) {}

    private final int batchSize;
    private final Consumer<ShaftRates> receiver;
    private final HeldReading methane = new HeldReading(Quantity.CH4_PERCENT);
    private final HeldReading airflow = new HeldReading(Quantity.AIRFLOW_M3_PER_MIN);
    private final HeldReading temperature = new HeldReading(Quantity.TEMPERATURE_K);
    private final HeldReading pressure = new HeldReading(Quantity.PRESSURE_HPA);
    private final List<HeldReading> sensors = List.of(methane, airflow, temperature, pressure);
    private final StuckSensor stuckMethane = new StuckSensor(Quantity.CH4_PERCENT);
    private final StuckSensor stuckAirflow = new StuckSensor(Quantity.AIRFLOW_M3_PER_MIN);
    /** The samples that still lack an end, after those that are kept to show the beat. */
    private final List<Sample> recent = new ArrayList<>();

    private final List<Sample> unsent = new ArrayList<>();
    private int firstOpen;
    private long samples;
    private long pressureAssumed;
    private long temperatureAssumed;
    private long stuck;
    private long spotReadings;
    private long withoutRate;
    private long disputed;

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
            sample.add(Quantity.CH4_PERCENT, chunk.ch4Percent()[i]);
            sample.add(Quantity.AIRFLOW_M3_PER_MIN, chunk.airflowM3PerMin()[i]);
            sample.add(Quantity.TEMPERATURE_K, reading(chunk.temperatureK(), i));
            sample.add(Quantity.PRESSURE_HPA, reading(chunk.pressureHpa(), i));
            if (recent.size() > LOOK_AHEAD + LOOK_AHEAD / 2) {
                closeUpTo(recent.size() - LOOK_AHEAD);
            }
        }
    }

    /** Gives out the remaining rates. */
    public Summary finish() {
        closeUpTo(recent.size());
        while (!unsent.isEmpty()) {
            send(Math.min(batchSize, unsent.size()));
        }
        return new Summary(samples, pressureAssumed, temperatureAssumed, stuck, spotReadings, withoutRate, disputed);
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

    private double densityKgPerM3(long millis) {
        double pressurePa = pressure.at(millis) * 100;
        double temperatureK = temperature.at(millis);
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
        sensors.forEach(sensor -> sensor.lookAhead(recent, firstOpen));
        for (int i = firstOpen; i < end; i++) {
            close(recent.get(i), cadence.durationMillis(i), cadence.stepAfter(i));
        }
        firstOpen = Math.min(end, Cadence.REACH);
        recent.subList(0, end - firstOpen).clear();
        while (unsent.size() - Math.max(stuckMethane.undecided(), stuckAirflow.undecided()) >= batchSize) {
            send(batchSize);
        }
    }

    private void close(Sample sample, OptionalLong rowMillis, long stepMillis) {
        long start = sample.startMillis;
        for (HeldReading sensor : sensors) {
            sensor.pass(sample, rowMillis.orElse(Math.min(SPOT_READING_MILLIS, stepMillis)));
        }
        long until = Math.min(methane.untilMillis(), airflow.untilMillis());
        if (until <= start) {
            withoutRate++;
            return;
        }
        disputed += sample.disputed ? 1 : 0;
        spotReadings += rowMillis.isEmpty() ? 1 : 0;
        sample.endMillis = start + Math.min(until - start, stepMillis);
        sample.readingIntervalMillis =
                rowMillis.isEmpty() ? SPOT_INTERVAL_MILLIS : Math.max(methane.beatMillis(), airflow.beatMillis());
        sample.setRate(methane.at(start), airflow.at(start), densityKgPerM3(start));
        stuckMethane.see(sample, methane.at(start));
        stuckAirflow.see(sample, airflow.at(start));
        unsent.add(sample);
    }

    private void send(int size) {
        ShaftRates rates = new ShaftRates(
                new long[size],
                new long[size],
                new double[size],
                new double[size],
                new double[size],
                new boolean[size],
                new long[size]);
        for (int i = 0; i < size; i++) {
            Sample sample = unsent.get(i);
            rates.startMillis()[i] = sample.startMillis;
            rates.endMillis()[i] = sample.endMillis;
            rates.rateKgPerHour()[i] = sample.rateKgPerHour();
            rates.kgPerHourPerPercent()[i] = sample.kgPerHourPerPercent();
            rates.kgPerHourPerM3Min()[i] = sample.kgPerHourPerM3Min();
            rates.stuck()[i] = sample.stuck;
            rates.readingIntervalMillis()[i] = sample.readingIntervalMillis;
            stuck += sample.stuck ? 1 : 0;
        }
        samples += size;
        unsent.subList(0, size).clear();
        receiver.accept(rates);
    }
}
