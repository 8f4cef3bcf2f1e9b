package org.firedamp.science.curtain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.science.curtain.SteadyFlights.FLIGHT;
import static org.firedamp.science.curtain.SteadyFlights.RATE;
import static org.firedamp.science.curtain.SteadyFlights.STEADY;
import static org.firedamp.science.curtain.SteadyFlights.TARGET;
import static org.firedamp.science.curtain.SteadyFlights.TRACK;
import static org.firedamp.science.curtain.SteadyFlights.assertHolds;
import static org.firedamp.science.curtain.SteadyFlights.assertRate;
import static org.firedamp.science.curtain.SteadyFlights.at;
import static org.firedamp.science.curtain.SteadyFlights.first;
import static org.firedamp.science.curtain.SteadyFlights.flags;
import static org.firedamp.science.curtain.SteadyFlights.run;
import static org.firedamp.science.curtain.SteadyFlights.settings;
import static org.firedamp.science.curtain.SteadyFlights.with;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.SteadyFlights.Column;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.validation.FlightFamily;
import org.junit.jupiter.api.Test;

/** Faults in the data that would give an emitting source a low rate with a tight interval. */
class FalseClearanceTest {
    private static final double[] PPM = TRACK.ch4Ppm();
    private static final List<TimeSpan> LEGS =
            FLIGHT.curtains().stream().flatMap(List::stream).toList();
    private static final InSituTrack CLEAN_AIR =
            FlightSimulator.fly(STEADY.with(new Emitter(0, 0, 25, 0)), 1).aircraft();

    private static void assertRefused(CurtainSettings.Builder settings, InSituTrack track, String... words) {
        assertThatThrownBy(() -> run(settings, track))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll(words);
        assertThatThrownBy(() -> CrossingSurvey.of(
                        List.of(TARGET), List.of(), List.of(track), List.of(), settings.build(), Progress.NONE))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll(words);
    }

    private static InSituTrack blanked(IntPredicate missing) {
        return with(TRACK, Column.CH4, row -> missing.test(row) ? Double.NaN : PPM[row]);
    }

    /** Blanks this many seconds around the plume's peak on each of the legs. */
    private static InSituTrack withoutPeaks(List<TimeSpan> legs, double seconds) {
        double[] peaksS = legs.stream()
                .mapToDouble(leg -> TimeSpan.seconds(leg.start()) + 62.5 + 5.5)
                .toArray();
        return blanked(row ->
                Arrays.stream(peaksS).anyMatch(peakS -> Math.abs(TRACK.timeS()[row] - peakS) < seconds / 2));
    }

    /** Clean air with one hump of methane for each leg, this long after the leg's start. */
    private static InSituTrack humps(IntToDoubleFunction afterS) {
        return with(
                CLEAN_AIR,
                Column.CH4,
                row -> CLEAN_AIR.ch4Ppm()[row]
                        + IntStream.range(0, LEGS.size())
                                .mapToDouble(leg -> CLEAN_AIR.timeS()[row]
                                        - 5
                                        - TimeSpan.seconds(LEGS.get(leg).start())
                                        - afterS.applyAsDouble(leg))
                                .map(offS -> 0.5 * Math.exp(-offS * offS / 8))
                                .sum());
    }

    @Test
    void aDelayThatDisplacesThePlumeIsNamed() {
        assertRefused(settings().inletDelayS(20), TRACK, "line up with inletDelayS", "not 20");
        assertThatThrownBy(() -> run(settings().inletDelayS(-30), TRACK))
                .hasMessageMatching(".*inletDelayS [56], not -30.*");
        assertRate(run(settings().inletDelayS(2), TRACK), RATE, 2);
    }

    @Test
    void methaneInTheTurnsOrWithoutAPositionClearsNoSource() {
        assertRefused(settings(), humps(leg -> 144), "in its turns", "clock");
        int rows = PPM.length;
        InSituTrack twice = SteadyFlights.rows(
                "late", CLEAN_AIR, IntStream.range(0, 2 * rows).map(row -> row % rows));
        InSituTrack late = with(twice, Column.TIME, row -> twice.timeS()[row] + (row < rows ? 0 : 7200));
        late = with(late, Column.CH4, row -> row < rows ? twice.ch4Ppm()[row] : PPM[row - rows]);
        late = with(late, Column.LAT, row -> row < rows ? twice.lat()[row] : Double.NaN);
        assertRefused(settings(), late, "no position", "time zone");
    }

    @Test
    void methaneThatWandersFromLegToLegIsNoPlume() {
        double[] afterS = {25, 40, 105, 65, 20};
        assertRefused(settings(), humps(leg -> afterS[leg % afterS.length]), "forms no plume");
    }

    @Test
    void theUpperBoundHoldsAPlumeThatNoSourceExplains() {
        CurtainResult result = run(settings(), with(TRACK, Column.FROM, row -> TRACK.windFromDeg()[row] + 40));
        assertThat(first(result).rateKgPerHour()).isLessThan(0.2 * RATE);
        assertThat(flags(result)).contains("plume-unexplained");
        assertHolds(result, RATE);
    }

    @Test
    void aSilentSourceKeepsItsLimitOnlyIfTheNeighbourIsRegistered() {
        Emitter beside = new Emitter(-200, 1500, 25, 2500);
        CurtainResult registered = run(STEADY.with(beside), settings(), List.of(TARGET), List.of(at("beside", beside)));
        assertThat(first(registered).upper95KgPerHour()).isBetween(0.1, 40.0);
        assertThat(flags(registered)).doesNotContain("plume-unexplained");
        assertHolds(run(STEADY.with(beside)), 2500);
    }

    @Test
    void shortGapsAtThePeaksAreBridged() {
        CurtainResult result = run(settings(), withoutPeaks(LEGS, 3));
        assertRate(result, RATE, 15);
        assertThat(flags(result)).contains("gaps-in-plume");
        assertThat(result.diagnostics().rejected())
                .filteredOn(left -> left.reason().contains("gap"))
                .hasSizeLessThan(4);
    }

    @Test
    void weakLegsDoNotStandForStrongOnesWithGaps() {
        List<TimeSpan> nearest = FLIGHT.curtains().get(0);
        assertHolds(run(settings().legs(nearest), withoutPeaks(nearest.subList(0, 3), 8)), RATE);
        for (double gapS : new double[] {8, 20}) {
            assertRefused(
                    settings().legs(nearest),
                    withoutPeaks(nearest.subList(0, 4), gapS),
                    "more of the plume than the whole ones");
        }
    }

    @Test
    void readingsThatStopAtACeilingAreRefused() {
        double ceilingPpm = PPM[0] + 0.3;
        assertRefused(settings(), with(TRACK, Column.CH4, row -> Math.min(ceilingPpm, PPM[row])), "ceiling", "exactly");
        assertRefused(settings(), blanked(row -> PPM[row] > ceilingPpm), "ceiling", "missing");
    }

    @Test
    void roundedOrRepeatedReadingsAreNoCeiling() {
        assertRate(run(settings(), with(TRACK, Column.CH4, row -> Math.rint(100 * PPM[row]) / 100)), RATE, 5);
        assertRate(run(settings(), with(TRACK, Column.CH4, row -> PPM[row - row % 4])), RATE, 5);
    }

    @Test
    void anUpperLimitIsNeverZero() {
        assertThat(first(run(settings(), with(TRACK, Column.CH4, row -> 2))).upper95KgPerHour())
                .isGreaterThan(0.01);
    }

    @Test
    void aPlumeMergedWithAnUnregisteredOneIsTooWide() {
        Scenario merged = FlightFamily.UNREGISTERED_NEIGHBOUR.scenario(20_142);
        CurtainResult result = CurtainMassBalance.estimate(
                List.of(new Source("shaft", merged.origin())),
                List.of(),
                FlightSimulator.fly(merged, 20_142).tracks(),
                List.of(),
                settings().inletDelayS(merged.instruments().inletDelayS()).build(),
                Progress.NONE);
        assertThat(flags(result)).contains("plume-too-wide");
    }
}
