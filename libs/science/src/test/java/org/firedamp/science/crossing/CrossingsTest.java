package org.firedamp.science.crossing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.firedamp.science.crossing.Releases.CLIMBING;
import static org.firedamp.science.crossing.Releases.FLIGHT;
import static org.firedamp.science.crossing.Releases.OUTLET;
import static org.firedamp.science.crossing.Releases.RATE;
import static org.firedamp.science.crossing.Releases.SOURCE;
import static org.firedamp.science.crossing.Releases.STEADY;
import static org.firedamp.science.crossing.Releases.SURVEY;
import static org.firedamp.science.crossing.Releases.assertHolds;
import static org.firedamp.science.crossing.Releases.assertRate;
import static org.firedamp.science.crossing.Releases.at;
import static org.firedamp.science.crossing.Releases.binned;
import static org.firedamp.science.crossing.Releases.both;
import static org.firedamp.science.crossing.Releases.flags;
import static org.firedamp.science.crossing.Releases.flown;
import static org.firedamp.science.crossing.Releases.plan;
import static org.firedamp.science.crossing.Releases.survey;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Pass;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.Weather;
import org.junit.jupiter.api.Test;

/** What both methods must do. */
class CrossingsTest {
    @Test
    void crossingsAtChangingHeightsGiveTheRate() {
        for (CrossingResult result : both(SURVEY)) {
            assertRate(result, RATE, 5);
            assertThat(flags(result)).isEmpty();
            assertThat(result.diagnostics().planes().get(0).crossings()).hasSize(CLIMBING.size());
            assertThat(result.diagnostics().paperError().totalKgPerHour()).isBetween(0.02 * RATE, 0.7 * RATE);
        }
    }

    @Test
    void levelCurtainsGiveTheRateToo() {
        Scenario shaft = STEADY.with(new Emitter(0, 0, 25, 1000)).with(FlightPlan.helicopter());

        for (CrossingResult result : both(
                survey(CurtainSettings.builder(), FlightSimulator.fly(shaft, 1).aircraft()))) {
            assertRate(result, 1000, 6);
            assertThat(result.diagnostics().planes()).hasSize(3);
        }
    }

    @Test
    void aCarJoinsTheAircraft() {
        for (CrossingResult result : both(survey(CurtainSettings.builder(), FLIGHT.car(), FLIGHT.aircraft()))) {
            assertRate(result, RATE, 7);
            assertThat(result.diagnostics().planes().get(0).crossings())
                    .filteredOn(crossing -> crossing.track().equals("simulated-car"))
                    .hasSize(4);
        }
    }

    @Test
    void aDroneMayClimbAndSinkInsideThePlume() {
        List<Pass> sawtooth = IntStream.range(0, 5)
                .mapToObj(pass -> new Pass(
                        120,
                        IntStream.range(pass, 2 * pass + 22)
                                .mapToObj(k -> k % 2 == 0 ? 2.0 : 45.0)
                                .toList()))
                .toList();

        both(flown(STEADY.with(plan(3, 300, 120)), sawtooth)).forEach(result -> assertRate(result, RATE, 12));
    }

    @Test
    void aNeighbourIsLeftOutAndSeveralSourcesAreSummed() {
        Emitter other = new Emitter(0, 250, 7, 40);
        Scenario two = STEADY.with(OUTLET, other);

        both(flown(two, CLIMBING, List.of(SOURCE), List.of(at("other", other))))
                .forEach(result -> assertRate(result, RATE, 7));
        both(flown(two, CLIMBING, List.of(SOURCE, at("other", other)), List.of()))
                .forEach(result -> {
                    assertRate(result, RATE + 40, 7);
                    assertThat(result.estimate().sources()).containsExactly("outlet", "other");
                });
        both(flown(two, CLIMBING)).forEach(result -> {
            assertRate(result, RATE, 7);
            assertThat(flags(result)).contains("unregistered-plume");
        });
    }

    @Test
    void aNeighbourInLineDoesNotPassAsTheTarget() {
        Emitter behind = new Emitter(-60, 0, 7, 100);

        for (CrossingResult result :
                both(flown(STEADY.with(OUTLET, behind), CLIMBING, List.of(SOURCE), List.of(at("behind", behind))))) {
            assertHolds(result, RATE);
            assertThat(result.estimate().flags())
                    .anyMatch(flag -> flag.code().equals("plumes-overlap")
                            && flag.message().contains("behind"));
        }
    }

    @Test
    void noPlumeIsAnUpperLimit() {
        for (CrossingResult result : both(flown(STEADY.with(new Emitter(0, 0, 7, 0)), CLIMBING))) {
            assertThat(flags(result)).contains("no-plume");
            assertThat(result.estimate().lower95KgPerHour()).isZero();
            assertThat(result.estimate().upper95KgPerHour()).isBetween(0.01, 2.0);
        }
    }

    @Test
    void aReversedOrMissingWindFailsAndSaysSo() {
        assertThatThrownBy(() ->
                        survey(CurtainSettings.builder().windSpeedMPerS(4.0).windFromDeg(45.0), FLIGHT.car()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll("upwind", "blows towards");
        assertThatThrownBy(() -> survey(CurtainSettings.builder(), FLIGHT.car()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("windFromDeg");
    }

    @Test
    void passesShorterThanThePlumeAreRefused() {
        assertThatThrownBy(() -> flown(STEADY.with(plan(2, 70, 350)), CLIMBING))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("whole plume");
    }

    @Test
    void aCrossingCanBeLeftOutByItsId() {
        int id = binned(SURVEY).diagnostics().planes().get(0).crossings().get(3).id();

        CrossingDiagnostics without = binned(
                        survey(CurtainSettings.builder().excludeLegs(List.of(id)), FLIGHT.aircraft()))
                .diagnostics();

        assertThat(without.planes().get(0).crossings())
                .hasSize(CLIMBING.size() - 1)
                .noneMatch(crossing -> crossing.id() == id);
    }

    @Property(tries = 4, seed = "7")
    void theRateDoesNotDependOnTheWindsDirection(@ForAll @DoubleRange(min = 0, max = 360) double fromDeg) {
        assertRate(
                binned(flown(STEADY.with(Weather.fair(5.5, fromDeg)), CLIMBING)),
                binned(SURVEY).estimate().rateKgPerHour(),
                1);
    }
}
