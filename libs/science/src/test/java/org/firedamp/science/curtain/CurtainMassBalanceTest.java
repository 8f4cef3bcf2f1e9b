package org.firedamp.science.curtain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.curtain.SteadyFlights.FLIGHT;
import static org.firedamp.science.curtain.SteadyFlights.RATE;
import static org.firedamp.science.curtain.SteadyFlights.STEADY;
import static org.firedamp.science.curtain.SteadyFlights.TARGET;
import static org.firedamp.science.curtain.SteadyFlights.TRACK;
import static org.firedamp.science.curtain.SteadyFlights.assertHolds;
import static org.firedamp.science.curtain.SteadyFlights.assertRate;
import static org.firedamp.science.curtain.SteadyFlights.first;
import static org.firedamp.science.curtain.SteadyFlights.flag;
import static org.firedamp.science.curtain.SteadyFlights.flags;
import static org.firedamp.science.curtain.SteadyFlights.plan;
import static org.firedamp.science.curtain.SteadyFlights.run;
import static org.firedamp.science.curtain.SteadyFlights.settings;
import static org.firedamp.science.curtain.SteadyFlights.with;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.SteadyFlights.Column;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.simulation.Weather;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.junit.jupiter.api.Test;

class CurtainMassBalanceTest {
    @Test
    void findsTheLegsTheCurtainsAndTheBoundaryLayer() {
        CurtainResult result = run(settings(), TRACK);
        CurtainDiagnostics diagnostics = result.diagnostics();
        assertRate(result, RATE, 2);
        assertThat(flags(result)).isEmpty();
        assertThat(diagnostics.curtains())
                .extracting(curtain -> curtain.legs().size())
                .containsExactly(7, 8, 8);
        assertThat(diagnostics.curtains())
                .extracting(curtain -> Math.round(curtain.distanceM() / 100))
                .containsExactly(12L, 20L, 29L);
        assertThat(diagnostics.boundaryLayer().origin()).isEqualTo("flown-profile");
        assertThat(diagnostics.boundaryLayer().heightM()).isCloseTo(1000, within(40.0));
        assertThat(diagnostics.inflow())
                .singleElement()
                .satisfies(inflow -> assertThat(inflow.plumeSeen()).isFalse());
        assertThat(first(result).start())
                .isCloseTo(FLIGHT.curtains().get(0).get(0).start(), within(10, ChronoUnit.SECONDS));
    }

    @Test
    void thePapersErrorTakesHalfTheGapToTheGround() {
        CurtainDiagnostics diagnostics =
                run(STEADY.with(plan(FlightPlan.Stack.even(1500, 60, 420, 7)))).diagnostics();
        CurtainDiagnostics.UsedLeg lowest = diagnostics.legs().get(0);
        CurtainDiagnostics.PaperError error = diagnostics.paperErrors().get(0);
        assertThat(error.bottomKgPerHour())
                .isCloseTo(30 * lowest.fluxes().get(0).fluxKgPerHourPerM(), withinPercentage(8));
        // At least the wind's 0.1 m/s in 5.5, since pointwise errors add linearly.
        assertThat(error.fluxKgPerHour()).isBetween(0.018 * RATE, 0.05 * RATE);
        assertThat(error.totalKgPerHour())
                .isCloseTo(error.fluxKgPerHour() + error.bottomKgPerHour() + error.topKgPerHour(), within(1e-9));
    }

    @Test
    void worksAcrossTheAntimeridianInTheArctic() {
        assertRate(
                run(Scenario.helicopter(new Position(82, 179.95), STEADY.start(), RATE)
                        .with(Turbulence.STEADY)),
                RATE,
                5);
    }

    @Test
    void obliqueCurtainsCountOnlyTheWindThroughThem() {
        CurtainResult result =
                run(STEADY.with(new FlightPlan(40, 5000, 45, STEADY.plan().curtains(), true, List.of(), false)));
        assertRate(result, RATE, 3);
        assertThat(first(result).budget().windDirectionKgPerHour())
                .isCloseTo(Math.toRadians(3) * RATE, withinPercentage(15));
    }

    @Test
    void legsAtOneHeightAreAveraged() {
        FlightPlan.Stack stack = FlightPlan.Stack.even(1500, 50, 400, 6);
        CurtainResult result = run(STEADY.with(plan(stack, stack)));
        assertRate(result, RATE, 3);
        assertThat(result.diagnostics().curtains())
                .singleElement()
                .satisfies(curtain -> assertThat(curtain.legs()).hasSize(12));
        assertThat(flags(result)).containsExactly("one-curtain");
    }

    @Test
    void aFadingTopIsNotCarriedToTheBoundaryLayer() {
        CurtainResult result = run(STEADY.with(plan(FlightPlan.Stack.even(2000, 50, 230, 4))));
        assertRate(result, RATE, 8);
        assertThat(flags(result)).contains("open-top");
        assertThat(flag(result, "few-legs").value()).isEqualTo(4);
    }

    @Test
    void aMixedPlumeIsCarriedToTheBoundaryLayerWhichMustBeKnown() {
        Scenario far = STEADY.with(new Weather(5.5, 225, 0.16, 0, 600, 0.08, 0.15, 10))
                .with(new FlightPlan(
                        70, 16_000, 0, List.of(FlightPlan.Stack.even(15_000, 60, 330, 4)), false, List.of(), false));
        assertThatThrownBy(() -> run(far)).isInstanceOf(MethodFailure.class).hasMessageContaining("boundaryLayerM");
        CurtainResult result = run(far, settings().boundaryLayerM(600.0), List.of(TARGET), List.of());
        assertRate(result, RATE, 8);
        assertThat(result.diagnostics().boundaryLayer().origin()).isEqualTo("parameter");
    }

    @Test
    void aCarJoinsAsTheGroundLayerIfItIsNearInTime() {
        SimulatedFlight flight = FlightSimulator.fly(
                STEADY.with(new FlightPlan(
                        40, 5000, 0, List.of(FlightPlan.Stack.even(1200, 120, 360, 6)), true, List.of(), true)),
                1);
        CurtainResult joined = run(settings(), flight.car(), flight.aircraft());
        assertRate(joined, RATE, 6);
        assertThat(joined.diagnostics().legs())
                .filteredOn(leg -> leg.role().equals("ground"))
                .hasSize(4);
        assertThat(first(run(settings(), flight.aircraft(), flight.car()))).isEqualTo(first(joined));

        CurtainResult late = run(
                settings(),
                flight.aircraft(),
                with(flight.car(), Column.TIME, row -> flight.car().timeS()[row] + 7200));
        assertThat(late.diagnostics().rejected())
                .filteredOn(left -> left.reason().contains("more than an hour"))
                .hasSize(4);
        assertThat(flags(late)).contains("open-bottom");
        assertThat(first(late).budget().extrapolationKgPerHour())
                .isGreaterThan(2 * first(joined).budget().extrapolationKgPerHour());
        assertThatThrownBy(() -> run(settings(), flight.car()))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("height_m");
    }

    @Test
    void aPlumeUnderTheThresholdKeepsItsWings() {
        assertRate(run(settings().plumeThresholdSigmas(100), TRACK), RATE, 3);
    }

    @Test
    void noPlumeGivesAnUpperLimit() {
        CurtainResult result = run(STEADY.with(new Emitter(0, 0, 25, 0)));
        assertThat(flags(result)).containsExactly("no-plume");
        assertThat(first(result).lower95KgPerHour()).isZero();
        assertThat(first(result).upper95KgPerHour()).isBetween(0.5, 15.0);
    }

    @Test
    void aCurtainFlownAboveThePlumeDoesNotClearTheSource() {
        assertThatThrownBy(() -> run(STEADY.with(plan(FlightPlan.Stack.even(600, 400, 700, 5)))))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("underneath");
    }

    @Test
    void legsShorterThanThePlumeNeverClearTheSource() {
        Function<Double, CurtainResult> flown = lengthM -> run(STEADY.with(new FlightPlan(
                20, lengthM, 0, List.of(FlightPlan.Stack.even(2000, 50, 480, 7)), true, List.of(), false)));
        assertThatThrownBy(() -> flown.apply(800.0))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("too short");
        for (double lengthM : new double[] {1200, 1400, 1700, 2200}) {
            assertHolds(flown.apply(lengthM), RATE);
        }
    }

    @Test
    void aReversedWindFailsEvenThoughTheUpwindLegsThenLookLikeACurtain() {
        InSituTrack reversed = with(TRACK, Column.FROM, row -> (TRACK.windFromDeg()[row] + 180) % 360);
        assertThatThrownBy(() -> run(settings(), reversed))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll("seen upwind", "blows towards");
        assertThatThrownBy(() ->
                        run(settings().start(FLIGHT.curtains().get(0).get(0).start()), reversed))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContainingAll("lies upwind", "windFromDeg");
    }

    @Test
    void flagsCarryTheirValues() {
        Flag calm = flag(run(STEADY.with(Weather.fair(2, 10))), "low-wind");
        assertThat(calm.value()).isBetween(2.0, 2.4);
        assertThat(calm.limit()).isEqualTo(3);
        assertThat(flag(run(settings().inletDelayS(0), TRACK), "inlet-delay").value())
                .isCloseTo(5, within(1.0));
        InSituTrack swinging = with(TRACK, Column.FROM, row -> TRACK.windFromDeg()[row] + (row % 2 == 0 ? 35 : -35));
        assertThat(flag(run(settings(), swinging), "variable-wind-direction").value())
                .isCloseTo(35, within(1.0));
    }

    @Test
    void legsAndPlumesCanBeChosenByHand() {
        CurtainResult all = run(settings(), TRACK);
        List<Integer> nearest = all.diagnostics().curtains().get(0).legs();
        CurtainResult fewer = run(settings().excludeLegs(nearest), TRACK);
        assertThat(fewer.diagnostics().curtains())
                .extracting(CurtainDiagnostics.UsedCurtain::legs)
                .containsExactly(
                        all.diagnostics().curtains().get(1).legs(),
                        all.diagnostics().curtains().get(2).legs());
        assertThatThrownBy(() -> run(settings().excludeLegs(List.of(99)), TRACK))
                .hasMessageContaining("excludeLegs names leg 99");

        List<TimeSpan> legs = FLIGHT.curtains().get(1);
        CurtainResult picked = run(settings().legs(legs).backgroundAtLegEnds(true), TRACK);
        assertRate(picked, RATE, 3);
        assertThat(picked.diagnostics().legs()).hasSize(8);

        // Legs run to and fro, so their first halves hold half the plume.
        List<CurtainSettings.PickedPlume> halves = legs.stream()
                .map(leg -> new CurtainSettings.PickedPlume(
                        "shaft", leg.start().plusSeconds(30), leg.start().plusMillis(62_500)))
                .toList();
        assertThat(first(run(settings().legs(legs).plumes(halves), TRACK)).rateKgPerHour())
                .isCloseTo(RATE / 2, withinPercentage(15));
    }

    @Test
    void progressRisesToOneAndCanCancel() {
        List<Double> fractions = new ArrayList<>();
        Consumer<Progress> job = progress -> CurtainMassBalance.estimate(
                List.of(TARGET),
                List.of(),
                List.of(TRACK),
                List.of(),
                settings().build(),
                progress);
        job.accept((fraction, stage) -> fractions.add(fraction));
        assertThat(fractions).isSorted().endsWith(1.0).hasSizeGreaterThan(20);
        assertThatThrownBy(() -> job.accept((fraction, stage) -> {
                    throw new IllegalStateException("cancelled");
                }))
                .hasMessage("cancelled");
    }

    @Test
    void threadsDoNotChangeTheNumbers() {
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(i -> first(run(settings(), TRACK)))
                        .distinct())
                .hasSize(1);
    }
}
