package org.firedamp.science.curtain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.curtain.SteadyFlights.FLIGHT;
import static org.firedamp.science.curtain.SteadyFlights.RATE;
import static org.firedamp.science.curtain.SteadyFlights.STEADY;
import static org.firedamp.science.curtain.SteadyFlights.TARGET;
import static org.firedamp.science.curtain.SteadyFlights.TRACK;
import static org.firedamp.science.curtain.SteadyFlights.assertRate;
import static org.firedamp.science.curtain.SteadyFlights.columns;
import static org.firedamp.science.curtain.SteadyFlights.first;
import static org.firedamp.science.curtain.SteadyFlights.flag;
import static org.firedamp.science.curtain.SteadyFlights.flags;
import static org.firedamp.science.curtain.SteadyFlights.plan;
import static org.firedamp.science.curtain.SteadyFlights.rows;
import static org.firedamp.science.curtain.SteadyFlights.run;
import static org.firedamp.science.curtain.SteadyFlights.settings;
import static org.firedamp.science.curtain.SteadyFlights.with;
import static org.firedamp.science.curtain.SteadyFlights.without;

import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.firedamp.science.curtain.SteadyFlights.Column;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.WindSeries;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

class TrackInputTest {
    private static final int ROWS = TRACK.timeS().length;
    private static final double CLEAN = first(run(settings(), TRACK)).rateKgPerHour();
    private static final InSituTrack WINDLESS = without(TRACK, Column.SPEED, Column.FROM);

    @Test
    void rowOrderRepeatedRowsAndTheBaselineDoNotMatter() {
        assertRate(
                run(settings(), rows("a", TRACK, IntStream.range(0, 2 * ROWS).map(i -> ROWS - 1 - i % ROWS))),
                CLEAN,
                1e-6);
        assertRate(run(settings(), with(TRACK, Column.CH4, row -> TRACK.ch4Ppm()[row] - 7)), CLEAN, 1e-4);
    }

    @Test
    void anySamplingRateServes() {
        assertRate(
                run(settings(), with(TRACK, Column.CH4, row -> row % 4 == 0 ? TRACK.ch4Ppm()[row] : Double.NaN)),
                RATE,
                3);
        InSituTrack fast = FlightSimulator.fly(
                        STEADY.with(plan(FlightPlan.Stack.even(1200, 50, 330, 7)))
                                .with(new Instruments(40, 5, 0.05, 0.01, 0)),
                        1)
                .aircraft();
        CurtainResult result = run(settings(), fast);
        assertRate(result, RATE, 3);
        assertThat(result.diagnostics().tracks().get(0).ch4Ppm().length).isLessThanOrEqualTo(1200);
        assertRate(run(settings(), with(fast, Column.TIME, row -> Math.floor(fast.timeS()[row]))), RATE, 3);
    }

    @Test
    void dropoutsAndLostFixesAreNotData() {
        InSituTrack lost = with(
                with(TRACK, Column.LAT, row -> row % 37 == 0 ? 0 : TRACK.lat()[row]),
                Column.CH4,
                row -> row % 53 == 0 ? 0 : TRACK.ch4Ppm()[row]);
        assertRate(run(settings(), lost), CLEAN, 1);
    }

    @Test
    void aLegWithAGapOverThePlumeIsLeftOutAndNotCountedAsZero() {
        double middleS = TimeSpan.seconds(FLIGHT.curtains().get(0).get(1).start()) + 62.5 + 5;
        CurtainResult result = run(
                settings(),
                with(
                        TRACK,
                        Column.CH4,
                        row -> Math.abs(TRACK.timeS()[row] - middleS) < 12 ? Double.NaN : TRACK.ch4Ppm()[row]));
        assertRate(result, CLEAN, 1.5);
        assertThat(result.diagnostics().rejected())
                .filteredOn(left -> left.reason().contains("gap"))
                .hasSize(1);
    }

    @Test
    void aSecondAnalyserOnBoardDoesNotAverageOutTurbulence() {
        InSituTrack track =
                FlightSimulator.fly(STEADY.with(Turbulence.MODERATE), 3).aircraft();
        RateEstimate one = first(run(settings(), track));
        RateEstimate two = first(run(settings(), track, rows("second", track, IntStream.range(0, ROWS))));
        assertThat(two.rateKgPerHour()).isCloseTo(one.rateKgPerHour(), withinPercentage(2));
        assertThat(two.budget().turbulenceKgPerHour())
                .isCloseTo(one.budget().turbulenceKgPerHour(), withinPercentage(15));
    }

    @Test
    void waterVapourDilutesTheDryAir() {
        assertRate(run(settings(), with(TRACK, Column.H2O, row -> 20_000)), 0.98 * CLEAN, 0.01);
    }

    @Test
    void standInsNeverReplaceMeasurements() {
        CurtainResult result = run(
                settings()
                        .windSpeedMPerS(20.0)
                        .windFromDeg(45.0)
                        .temperatureK(250.0)
                        .pressureHpa(700.0)
                        .boundaryLayerM(200.0),
                TRACK);
        assertThat(first(result).rateKgPerHour()).isEqualTo(CLEAN);
        assertThat(flags(result)).hasSize(5).containsOnly("stand-in-unused");
    }

    @Test
    void standInsFillWhatIsMissing() {
        assertThatThrownBy(() -> run(settings(), WINDLESS))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("windSpeedMPerS and windFromDeg");
        CurtainResult slow = run(settings().windSpeedMPerS(5.3).windFromDeg(225.0), WINDLESS);
        assertRate(slow, RATE, 8);
        assertRate(
                run(settings().windSpeedMPerS(10.6).windFromDeg(225.0), WINDLESS),
                2 * first(slow).rateKgPerHour(),
                0.01);
        assertThat(first(slow).budget().windSpeedKgPerHour())
                .isCloseTo(0.15 * first(slow).rateKgPerHour(), withinPercentage(0.1));
        assertRate(run(settings().windSpeedMPerS(20.0).windFromDeg(225.0), without(TRACK, Column.FROM)), RATE, 5);

        InSituTrack airless = without(TRACK, Column.TEMPERATURE, Column.PRESSURE);
        assertThat(flag(run(settings(), airless), "standard-atmosphere").message())
                .contains("temperatureK and pressureHpa");
        assertRate(run(settings().temperatureK(290.0).pressureHpa(972.0), airless), CLEAN, 0.5);
    }

    @Test
    void aMastSuppliesTheWindAndTheBoundaryLayer() {
        double[] timeS = IntStream.range(0, 20)
                .mapToDouble(i -> TRACK.timeS()[0] + 600 * i)
                .toArray();
        Function<Double, double[]> all =
                value -> Arrays.stream(timeS).map(time -> value).toArray();
        double[] absent = {};
        WindSeries mast = new WindSeries(
                "mast",
                timeS,
                absent,
                absent,
                all.apply(10.0),
                all.apply(5.5 * Math.pow(0.1, 0.16)),
                all.apply(225.0),
                all.apply(950.0));
        CurtainResult result = CurtainMassBalance.estimate(
                List.of(TARGET),
                List.of(),
                List.of(without(WINDLESS, Column.TEMPERATURE)),
                List.of(mast),
                settings().temperatureK(290.0).build(),
                Progress.NONE);
        assertRate(result, RATE, 5);
        assertThat(result.diagnostics().curtains())
                .allMatch(curtain -> curtain.windOrigin().equals("wind-dataset"));
        assertThat(result.diagnostics().boundaryLayer().heightM()).isEqualTo(950);
    }

    @Test
    void aWrongWindowOrPlaceOrParameterIsNamed() {
        assertThatThrownBy(() -> run(settings().start(Instant.parse("2025-01-01T00:00:00Z")), TRACK))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("outside start and end");
        assertThatThrownBy(() -> run(settings(), with(TRACK, Column.LAT, row -> -TRACK.lat()[row])))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("300 km");
        assertThatThrownBy(() -> settings().temperatureK(15.0).build()).hasMessageContaining("temperatureK is 15.0");
    }

    /** Whatever is cut or blanked, the answer is a named failure or a result that JSON can hold. */
    @Property(seed = "4", tries = 40)
    void aDamagedTrackNeverCrashes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int from = random.nextInt(ROWS);
        InSituTrack part = rows(
                "part",
                TRACK,
                IntStream.range(from, ROWS).filter(row -> (row - from) % 900 >= 30 || random.nextInt(9) == 0));
        Column column = List.of(Column.values()).get(random.nextInt(Column.values().length));
        double junk = new double[] {Double.NaN, 0, -9999, 2, Double.POSITIVE_INFINITY}[random.nextInt(5)];
        double share = random.nextBoolean() ? 1 : random.nextDouble(0.5);
        double[] clean = columns(part)[column.index()];
        try {
            assertFinite(run(settings(), with(part, column, row -> random.nextDouble() < share ? junk : clean[row])));
        } catch (MethodFailure failure) {
            assertThat(failure.getMessage()).doesNotContain("NaN").hasSizeGreaterThan(40);
        }
    }

    private static void assertFinite(Object value) {
        if (value instanceof Double number) {
            assertThat(number).isFinite();
        } else if (value instanceof double[] numbers) {
            assertThat(Arrays.stream(numbers).allMatch(Double::isFinite)).isTrue();
        } else if (value instanceof List<?> items) {
            items.forEach(TrackInputTest::assertFinite);
        } else if (value instanceof Record) {
            for (RecordComponent field : value.getClass().getRecordComponents()) {
                assertFinite(ReflectionSupport.invokeMethod(field.getAccessor(), value));
            }
        }
    }
}
