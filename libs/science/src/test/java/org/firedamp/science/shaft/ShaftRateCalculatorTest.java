package org.firedamp.science.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ShaftRateCalculatorTest {
    private static final long MINUTE = 60_000;

    private final List<ShaftRates> batches = new ArrayList<>();

    @Test
    void rateFollowsTheGasLaw() {
        // Methane weighs 0.7158 kg/m³ at 0 °C and 1 atm; 0.5 % of 10000 m³/min is 3000 m³/h of it.
        var summary = run(new SensorSeries(
                new long[] {0}, new double[] {0.5}, new double[] {10_000}, new double[] {273.15}, new double[] {1013.25
                }));

        assertThat(batches.get(0).rateKgPerHour()[0]).isCloseTo(2147.3, within(0.2));
        assertThat(batches.get(0).kgPerHourPerPercent()[0]).isCloseTo(4294.6, within(0.4));
        assertThat(batches.get(0).kgPerHourPerM3Min()[0]).isCloseTo(0.21473, within(2e-5));
        assertThat(summary).isEqualTo(new ShaftRateCalculator.Summary(1, 0, 0, 0, 1, 0, 0));
    }

    @Test
    void saysWhenPressureAndTemperatureAreAssumed() {
        var summary = run(new SensorSeries(
                new long[] {0, MINUTE},
                new double[] {0.5, 0.5},
                new double[] {10_000, 10_000},
                new double[] {Double.NaN, 280},
                null));

        assertThat(batches.get(0).rateKgPerHour()[0]).isCloseTo(2147.3 * 273.15 / 293.15, within(0.2));
        assertThat(summary.pressureAssumed()).isEqualTo(2);
        assertThat(summary.temperatureAssumed()).isEqualTo(1);
    }

    @Test
    void aGapIsNotBridged() {
        assertThat(minutesCovered(0, 1, 2, 3, 5, 6, 7, 300, 301, 302, 700)).containsOnly(1L);
        assertThat(minutesCovered(0, 500, 501, 502, 503)).containsOnly(1L);
        assertThat(minutesCovered(0, 600)).containsOnly(1L);
    }

    @Test
    void followsAChangeOfResolution() {
        assertThat(minutesCovered(0, 1, 2, 3, 4, 5, 6, 66, 126, 186, 246, 306, 366, 376, 386, 396, 406, 416))
                .containsExactly(1, 1, 1, 1, 1, 1, 60, 60, 60, 60, 60, 60, 10, 10, 10, 10, 10, 10);
    }

    @Test
    void theSlowerSensorSetsTheReadingInterval() {
        run(new SensorSeries(
                LongStream.range(0, 100).map(i -> i * MINUTE).toArray(),
                IntStream.range(0, 100).mapToDouble(i -> 0.2 + 0.001 * i).toArray(),
                IntStream.range(0, 100)
                        .mapToDouble(i -> i % 10 == 0 ? 9000 + i : Double.NaN)
                        .toArray(),
                null,
                null));

        assertThat(batches.get(0).readingIntervalMillis()).hasSize(100).containsOnly(10 * MINUTE);
    }

    @Test
    void aSpotReadingIsNoReadingEachMinute() {
        minutesCovered(0, 43_200, 86_400);

        assertThat(batches.get(0).readingIntervalMillis()).containsOnly(1440 * MINUTE);
    }

    @Test
    void monthlyReadingsDoNotFillTheirMonths() {
        assertThat(minutesCovered(LongStream.range(0, 12).map(i -> i * 43_200).toArray()))
                .containsOnly(1L);
    }

    @Test
    void jitterLeavesNoHoles() {
        Random random = new Random(1);
        run(varying(LongStream.range(0, 500)
                .map(i -> i * MINUTE + random.nextInt(15_000))
                .toArray()));

        ShaftRates rates = batches.get(0);
        assertThat(Arrays.copyOf(rates.endMillis(), 499)).isEqualTo(Arrays.copyOfRange(rates.startMillis(), 1, 500));
    }

    @Test
    void equalTimesAreAveragedAndAMissingReadingIsAHole() {
        var summary = run(new SensorSeries(
                new long[] {0, 0, MINUTE, 2 * MINUTE},
                new double[] {0.2, 0.4, Double.NaN, 0.3},
                new double[] {9000, 9000, 9000, 9000},
                null,
                null));

        ShaftRates rates = batches.get(0);
        assertThat(rates.startMillis()).containsExactly(0, 2 * MINUTE);
        assertThat(rates.endMillis()).containsExactly(MINUTE, 3 * MINUTE);
        assertThat(rates.rateKgPerHour()[0]).isCloseTo(rates.rateKgPerHour()[1], within(1e-9));
        assertThat(summary.disputed()).isEqualTo(1);
    }

    @Test
    void aSlowSensorHoldsForItsOwnBeatButNotAcrossItsGap() {
        int size = 9000;
        double[] airflow = new double[size];
        double[] temperature = new double[size];
        double[] pressure = new double[size];
        Arrays.setAll(airflow, i -> i % 10 > 0 || (i >= 2040 && i < 2070) ? Double.NaN : 10_000 + i);
        Arrays.setAll(temperature, i -> i % 60 > 0 ? Double.NaN : 273.15);
        Arrays.setAll(pressure, i -> i % 30 > 0 ? Double.NaN : 1013.25 / 2);
        SensorSeries rows =
                varying(LongStream.range(0, size).map(i -> i * MINUTE).toArray());
        rows.ch4Percent()[7005] = Double.NaN;

        var summary = run(new SensorSeries(rows.timeMillis(), rows.ch4Percent(), airflow, temperature, pressure));

        assertThat(summary).isEqualTo(new ShaftRateCalculator.Summary(size - 31, 0, 0, 0, 0, 31, 0));
        ShaftRates rates = batches.get(0);
        for (int i = 0; i < rates.size(); i++) {
            int minute = (int) (rates.startMillis()[i] / MINUTE);
            double m3PerHour = rows.ch4Percent()[minute] / 100 * airflow[minute - minute % 10] * 60;
            assertThat(rates.rateKgPerHour()[i]).isCloseTo(m3PerHour * 0.7158 / 2, within(0.2));
            assertThat(rates.endMillis()[i]).isEqualTo((minute + 1) * MINUTE);
        }
    }

    @Test
    void sensorsNeedNotShareTheirTimes() {
        SensorSeries series = varying(
                LongStream.range(0, 40).map(i -> i / 2 * MINUTE + i % 2 * 1000).toArray());
        IntStream.range(0, 40)
                .forEach(i -> (i % 2 == 0 ? series.airflowM3PerMin() : series.ch4Percent())[i] = Double.NaN);

        assertThat(run(series).withoutRate()).isEqualTo(1);
        ShaftRates rates = batches.get(0);
        assertThat(Arrays.stream(rates.endMillis()).sum()
                        - Arrays.stream(rates.startMillis()).sum())
                .isEqualTo(20 * MINUTE - 1000);
    }

    @Test
    void aReadingThatHoldsForHoursIsNotStuck() {
        SensorSeries series =
                varying(LongStream.range(0, 2880).map(i -> i * MINUTE).toArray());
        Arrays.setAll(series.airflowM3PerMin(), i -> i % 480 > 0 ? Double.NaN : 9000 + i);

        var summary = run(series);

        assertThat(summary.samples()).isEqualTo(2880);
        assertThat(summary.stuck()).isZero();
    }

    @Test
    void marksAWholeStuckRunAndNoShorterOne() {
        SensorSeries series =
                varying(LongStream.range(0, 6000).map(i -> i * MINUTE).toArray());
        Arrays.fill(series.ch4Percent(), 100, 459, 0.9);
        Arrays.fill(series.ch4Percent(), 3900, 4260, 0.9);
        ShaftRateCalculator calculator = new ShaftRateCalculator(1, batches::add);
        calculator.add(series);

        assertThat(calculator.finish().stuck()).isEqualTo(360);
        assertThat(IntStream.range(3900, 4260)).allMatch(i -> batches.get(i).stuck()[0]);
    }

    @Test
    void refusesReadingsOutOfOrder() {
        assertThatIllegalArgumentException().isThrownBy(() -> run(varying(new long[] {MINUTE, 0})));
    }

    @Property(seed = "7", tries = 20)
    void aLongSeriesInChunksGivesWhatItGivesWhole(@ForAll long seed, @ForAll @IntRange(min = 1, max = 900) int size) {
        Random random = new Random(seed);
        long[] times = new long[9000];
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + 1 + random.nextInt(random.nextInt(10) == 0 ? 900_000 : 60_000);
        }
        List<Long> ends = new ArrayList<>();
        var calculator = new ShaftRateCalculator(
                size, rates -> Arrays.stream(rates.endMillis()).forEach(ends::add));
        for (int from = 0; from < times.length; from += size) {
            calculator.add(varying(Arrays.copyOfRange(times, from, Math.min(times.length, from + size))));
        }
        calculator.finish();

        Cadence whole = new Cadence(times);
        assertThat(ends)
                .isEqualTo(IntStream.range(0, times.length)
                        .mapToObj(i -> times[i] + whole.durationMillis(i).orElseThrow())
                        .toList());
        assertThat(IntStream.range(1, times.length))
                .allMatch(i -> ends.get(i - 1) > times[i - 1] && ends.get(i - 1) <= times[i]);
    }

    private long[] minutesCovered(long... minutes) {
        batches.clear();
        run(varying(Arrays.stream(minutes).map(minute -> minute * MINUTE).toArray()));
        ShaftRates rates = batches.get(0);
        return IntStream.range(0, rates.size())
                .mapToLong(i -> (rates.endMillis()[i] - rates.startMillis()[i]) / MINUTE)
                .toArray();
    }

    private static SensorSeries varying(long[] times) {
        return new SensorSeries(
                times,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> 0.2 + i % 7 * 0.01)
                        .toArray(),
                IntStream.range(0, times.length).mapToDouble(i -> 9000 + i % 5).toArray(),
                null,
                null);
    }

    private ShaftRateCalculator.Summary run(SensorSeries series) {
        ShaftRateCalculator calculator = new ShaftRateCalculator(10_000, batches::add);
        calculator.add(series);
        return calculator.finish();
    }
}
