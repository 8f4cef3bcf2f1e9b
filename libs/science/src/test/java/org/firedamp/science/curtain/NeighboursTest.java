package org.firedamp.science.curtain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.curtain.SteadyFlights.RATE;
import static org.firedamp.science.curtain.SteadyFlights.SHAFT;
import static org.firedamp.science.curtain.SteadyFlights.STEADY;
import static org.firedamp.science.curtain.SteadyFlights.TARGET;
import static org.firedamp.science.curtain.SteadyFlights.TRACK;
import static org.firedamp.science.curtain.SteadyFlights.assertHolds;
import static org.firedamp.science.curtain.SteadyFlights.assertRate;
import static org.firedamp.science.curtain.SteadyFlights.at;
import static org.firedamp.science.curtain.SteadyFlights.first;
import static org.firedamp.science.curtain.SteadyFlights.flag;
import static org.firedamp.science.curtain.SteadyFlights.flags;
import static org.firedamp.science.curtain.SteadyFlights.run;
import static org.firedamp.science.curtain.SteadyFlights.settings;
import static org.firedamp.science.curtain.SteadyFlights.with;

import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.SteadyFlights.Column;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.simulation.Emitter;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    private static final Emitter BESIDE = new Emitter(-200, 900, 25, 2500);
    private static final Emitter BEHIND = new Emitter(-400, 20, 25, 600);

    @Test
    void eachTargetGetsItsOwnPlumeInTheOrderAsked() {
        CurtainResult result =
                run(STEADY.with(SHAFT, BESIDE), settings(), List.of(at("beside", BESIDE), TARGET), List.of());
        assertRate(result, 2500, 4);
        assertThat(result.estimates().get(1).sources()).containsExactly("shaft");
        assertThat(result.estimates().get(1).rateKgPerHour()).isCloseTo(RATE, withinPercentage(4));
    }

    @Test
    void aNeighboursPlumeIsNotTheTargetsRegisteredOrNot() {
        assertRate(
                run(STEADY.with(SHAFT, BESIDE), settings(), List.of(TARGET), List.of(at("beside", BESIDE))), RATE, 4);
        CurtainResult unregistered = run(STEADY.with(SHAFT, BESIDE));
        assertRate(unregistered, RATE, 5);
        assertThat(flag(unregistered, "unregistered-plume").value()).isCloseTo(2500, withinPercentage(12));
    }

    @Test
    void aSilentTargetIsNotBlamedForItsNeighbour() {
        CurtainResult result = run(STEADY.with(BESIDE), settings(), List.of(TARGET), List.of(at("beside", BESIDE)));
        assertThat(first(result).rateKgPerHour()).isLessThan(40);
        assertThat(first(result).lower95KgPerHour()).isZero();
    }

    @Test
    void sourcesInALineAreFlaggedAndTheIntervalAllowsAnySplit() {
        CurtainResult result =
                run(STEADY.with(SHAFT, BEHIND), settings(), List.of(TARGET), List.of(at("behind", BEHIND)));
        assertThat(flag(result, "plumes-overlap").message()).contains("behind");
        assertThat(first(result).lower95KgPerHour()).isLessThan(100);
        assertThat(first(result).upper95KgPerHour()).isGreaterThan(1500);

        assertRate(
                run(
                        STEADY,
                        settings().silentSources(List.of("behind")),
                        List.of(TARGET),
                        List.of(at("behind", BEHIND))),
                RATE,
                2);
    }

    @Test
    void dozensOfIrrelevantNeighboursChangeNothing() {
        List<Source> neighbours = IntStream.range(0, 60)
                .mapToObj(
                        i -> new Emitter(2000 * (i % 20) - 30_000, i < 20 ? 15_000 : i < 40 ? -12_000 : 30_000, 25, 0))
                .map(emitter -> at(emitter.toString(), emitter))
                .toList();
        CurtainResult result = run(STEADY, settings(), List.of(TARGET), neighbours);
        assertRate(result, RATE, 2);
        assertThat(flags(result)).isEmpty();
    }

    @Test
    void theUpwindLegsRevealAnInflowOrClearANeighbour() {
        Emitter upwind = new Emitter(-3500, 0, 25, 700);
        CurtainResult polluted = run(STEADY.with(SHAFT, upwind));
        assertThat(flag(polluted, "upwind-inflow").value()).isCloseTo(700, withinPercentage(35));
        assertHolds(polluted, RATE);

        CurtainResult cleared = run(STEADY, settings(), List.of(TARGET), List.of(at("upwind", upwind)));
        assertRate(cleared, RATE, 2);
        assertThat(flags(cleared)).isEmpty();
    }

    @Test
    void aPlumeFarOffTheWindsLineLeavesTheQuestionOpen() {
        CurtainResult result = run(settings(), with(TRACK, Column.FROM, row -> TRACK.windFromDeg()[row] + 25));
        assertThat(flags(result)).containsAnyOf("unregistered-plume", "plume-off-axis");
        assertThat(first(result).upper95KgPerHour()).isGreaterThan(0.75 * RATE);
    }
}
