package org.firedamp.science.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.science.plane.DroneFlights.AIR_CORE;
import static org.firedamp.science.plane.DroneFlights.KG_PER_HOUR;
import static org.firedamp.science.plane.DroneFlights.SHAFT;
import static org.firedamp.science.plane.DroneFlights.STEADY;
import static org.firedamp.science.plane.DroneFlights.codes;
import static org.firedamp.science.plane.DroneFlights.fly;
import static org.firedamp.science.plane.DroneFlights.plan;
import static org.firedamp.science.plane.DroneFlights.plane;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan.Stack;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedDroneFlight;
import org.firedamp.science.simulation.Weather;
import org.firedamp.science.track.InSituTrack;
import org.junit.jupiter.api.Test;

class FlightPlaneTest {
    static final Emitter TARGET = STEADY.emitters().get(0);

    final SimulatedDroneFlight flight = fly(STEADY);
    final InSituTrack track = flight.drone();

    static RateEstimate layers(FlightPlane plane) {
        return plane.estimate(new FlightPlane.Rate(plane.layersKgPerHour(), 0, List.of()));
    }

    static PlaneSettings settings(
            Instant end, double delayS, Double speed, List<Integer> excluded, List<String> silent) {
        return new PlaneSettings(
                null,
                end,
                delayS,
                33,
                0.1,
                0,
                speed,
                speed == null ? null : 225.0,
                null,
                null,
                null,
                null,
                excluded,
                silent,
                null,
                null);
    }

    FlightPlane asEdited() {
        return plane(track, flight.winds(), AIR_CORE);
    }

    @Test
    void takeOffTransitsAndLandingAreLeftOutThoughTheyHoldTheMostMethane() {
        FlightPlane plane = asEdited();
        assertThat(Arrays.stream(track.ch4Ppm()).max().orElseThrow())
                .isGreaterThan(
                        3 * Arrays.stream(plane.points().enhancementPpm()).max().orElseThrow());
        assertThat(plane.diagnostics().legs()).hasSize(8);
        assertThat(plane.diagnostics().distanceM()).isCloseTo(200, within(3.0));
        assertThat(plane.layersKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(5));
        assertThat(layers(plane).flags()).isEmpty();
    }

    @Property(tries = 12, seed = "4")
    void theRateIsTheSameAnywhereOnEarthInAnyWindAndAtAnySlant(
            @ForAll @DoubleRange(min = -80, max = 80) double lat,
            @ForAll @DoubleRange(min = -180, max = 180) double lon,
            @ForAll @DoubleRange(min = 0, max = 360) double fromDeg,
            @ForAll @DoubleRange(min = -40, max = 40) double obliqueDeg) {
        Source shaft = new Source("shaft", new Position(lat, lon));
        SimulatedDroneFlight turned = fly(new Scenario(
                shaft.position(),
                STEADY.start(),
                STEADY.emitters(),
                new Weather(7, fromDeg, 0.19, 0, 1000, 0.11, 0.07, 10),
                STEADY.turbulence(),
                plan(380, obliqueDeg, Stack.even(200, 6, 90, 8)),
                STEADY.instruments()));
        FlightPlane plane = FlightPlane.of(
                List.of(shaft), List.of(), List.of(turned.drone()), turned.winds(), AIR_CORE, Progress.NONE);
        assertThat(plane.layersKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(6));
        assertThat(plane.diagnostics().offSquareDeg()).isCloseTo(Math.abs(obliqueDeg), within(1.5));
        assertThat(codes(layers(plane)).contains("plane-oblique"))
                .isEqualTo(plane.diagnostics().offSquareDeg() > 15);
    }

    @Test
    void aNegativeDriftingBaselineChangesNothing() {
        double before = asEdited().layersKgPerHour();
        Arrays.setAll(track.ch4Ppm(), i -> track.ch4Ppm()[i] - 2.3 - 2e-5 * i);
        assertThat(asEdited().diagnostics().backgroundPpm()).isNegative();
        assertThat(asEdited().layersKgPerHour()).isCloseTo(before, withinPercentage(1));
    }

    @Test
    void missingValuesAndLostFixesAreBridged() {
        double before = asEdited().layersKgPerHour();
        for (int i = 0; i < track.lat().length - 3; i += 17) {
            track.ch4Ppm()[i] = Double.NaN;
            track.lat()[i + 3] = 0;
            track.lon()[i + 3] = 0;
        }
        assertThat(asEdited().layersKgPerHour()).isCloseTo(before, withinPercentage(1));
    }

    @Test
    void aLidarAndAProbeOnBoardGiveTheWindAtEachHeight() {
        for (List<Double> gates : List.of(List.of(10.0, 30.0, 60.0, 100.0), List.<Double>of())) {
            Scenario sheared = STEADY.with(new Weather(7, 225, 0.45, 0, 1000, 0.11, 0.07, 10));
            SimulatedDroneFlight measured = DroneSimulator.fly(new DroneScenario(sheared, 33, gates, 4.6), 1);
            FlightPlane plane = plane(measured.drone(), measured.winds(), AIR_CORE);
            assertThat(plane.diagnostics().windOrigin()).isEqualTo(gates.isEmpty() ? "on-board" : "wind-dataset");
            assertThat(plane.layersKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(6));
        }
    }

    @Test
    void aStandInNeverReplacesAMastAndIsNeededWithoutOne() {
        PlaneSettings given = settings(null, 0, 1.5, List.of(), List.of());
        assertThat(codes(layers(plane(track, flight.winds(), given)))).containsOnly("stand-in-unused");
        assertThat(codes(layers(plane(track, List.of(), given)))).containsOnly("low-wind");
        assertThatThrownBy(() -> plane(track, List.of(), AIR_CORE))
                .isInstanceOf(MethodFailure.class)
                .hasMessageContaining("windSpeedMPerS");
    }

    @Test
    void aWindGivenTheWrongWayRoundIsCalledUpwind() {
        double[] fromDeg = flight.winds().get(0).windFromDeg();
        Arrays.setAll(fromDeg, i -> fromDeg[i] - 180);
        assertThatThrownBy(this::asEdited).hasMessageContaining("upwind").hasMessageContaining("towards");
        Arrays.setAll(fromDeg, i -> fromDeg[i] + 100);
        assertThatThrownBy(this::asEdited).hasMessageContaining("along the wind");
    }

    @Test
    void cleanAirGivesAnUpperLimitOnlyForASourceWhoseWindPassesThroughThePlane() {
        Scenario clean = STEADY.with(new Emitter(0, 0, 25, 0));
        RateEstimate limit = layers(plane(clean));
        assertThat(codes(limit)).containsExactly("no-plume");
        assertThat(limit.lower95KgPerHour()).isZero();
        assertThat(limit.upper95KgPerHour()).isBetween(0.01, 2.0);

        Source beside = new Source("beside", STEADY.position(0, 190));
        assertThatThrownBy(() -> FlightPlane.of(
                        List.of(beside),
                        List.of(),
                        List.of(fly(clean).drone()),
                        flight.winds(),
                        AIR_CORE,
                        Progress.NONE))
                .hasMessageContaining("beside the legs");
    }

    @Test
    void aNeighbourBesideIsCutOffAndOneInLineOpensTheInterval() {
        Scenario wide = STEADY.with(plan(500, 0, Stack.even(200, 6, 90, 8)));
        Source beside = new Source("beside", STEADY.position(0, 150));
        RateEstimate parted = layers(plane(wide.with(TARGET, new Emitter(0, 150, 25, 1200)), beside));
        assertThat(codes(parted)).contains("neighbour-plume");
        assertThat(parted.rateKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(10));

        Source behind = new Source("behind", STEADY.position(-100, 10));
        RateEstimate mixed = layers(plane(STEADY.with(TARGET, new Emitter(-100, 10, 25, 2400)), behind));
        assertThat(codes(mixed)).contains("plumes-overlap");
        assertThat(mixed.lower95KgPerHour()).isLessThan(KG_PER_HOUR);

        PlaneSettings silent = settings(null, 0, null, List.of(), List.of("behind"));
        assertThat(layers(plane(track, flight.winds(), silent, behind)).flags()).isEmpty();
        Source downwind = new Source("downwind", STEADY.position(400, 0));
        assertThat(layers(plane(STEADY, downwind)).flags()).isEmpty();
    }

    @Test
    void aPlumeThatIsCutOffIsFlaggedAndTheIntervalStillHoldsIt() {
        RateEstimate atEdge = layers(plane(STEADY.with(new Emitter(0, 135, 25, KG_PER_HOUR))));
        assertThat(codes(atEdge)).contains("plume-on-edge", "plume-off-axis");
        assertThat(atEdge.upper95KgPerHour()).isGreaterThan(KG_PER_HOUR);

        RateEstimate tooLow = layers(plane(STEADY.with(plan(300, 0, Stack.even(200, 4, 18, 5)))));
        assertThat(codes(tooLow)).contains("open-top", "centre-outside");
        assertThat(tooLow.upper95KgPerHour()).isGreaterThan(KG_PER_HOUR);
    }

    @Test
    void ofTwoPlanesTheLongerFlownIsTakenAndTheOtherIsFlagged() {
        FlightPlane plane = plane(STEADY.with(plan(300, 0, Stack.even(100, 6, 60, 4), Stack.even(220, 6, 90, 8))));
        assertThat(plane.diagnostics().distanceM()).isCloseTo(220, within(3.0));
        assertThat(codes(layers(plane))).containsExactly("other-planes");
    }

    @Test
    void twoFlightsOnOnePlaneKeepTheirOwnBaselinesAndAThirdElsewhereIsFlagged() {
        InSituTrack second =
                fly(STEADY.with(plan(300, 0, Stack.even(200, 12, 84, 7)))).drone();
        Arrays.setAll(second.ch4Ppm(), i -> second.ch4Ppm()[i] + 5);
        InSituTrack far =
                fly(STEADY.with(plan(300, 0, Stack.even(600, 12, 84, 3)))).drone();
        FlightPlane plane = FlightPlane.of(
                List.of(SHAFT),
                List.of(),
                List.of(track, named("second", second), named("far", far)),
                flight.winds(),
                AIR_CORE,
                Progress.NONE);
        assertThat(plane.diagnostics().legs()).hasSize(15);
        assertThat(plane.layersKgPerHour()).isCloseTo(KG_PER_HOUR, withinPercentage(5));
        assertThat(codes(layers(plane))).containsExactly("track-unused");
    }

    static InSituTrack named(String id, InSituTrack from) {
        double[] none = {};
        return new InSituTrack(
                id,
                from.timeS(),
                from.lat(),
                from.lon(),
                from.heightM(),
                from.ch4Ppm(),
                none,
                none,
                none,
                none,
                none,
                none);
    }

    @Test
    void aWrongInletDelayIsFlaggedWithTheRightOne() {
        SimulatedDroneFlight late = fly(STEADY.with(new Instruments(1, 9, 0, 0.002, 0)));
        assertThat(layers(plane(late.drone(), late.winds(), AIR_CORE)).flags())
                .filteredOn(flag -> flag.code().equals("inlet-delay"))
                .extracting(Flag::value)
                .singleElement()
                .satisfies(delayS -> assertThat(delayS).isCloseTo(9, within(1.0)));
        PlaneSettings right = settings(null, 9, null, List.of(), List.of());
        assertThat(layers(plane(late.drone(), late.winds(), right)).flags()).isEmpty();
    }

    @Test
    void legsCanBeExcludedAndTooFewAreRefused() {
        FlightPlane fewer = plane(track, flight.winds(), settings(null, 0, null, List.of(2, 8), List.of()));
        assertThat(fewer.diagnostics().legs()).extracting(leg -> leg.id()).containsExactly(1, 3, 4, 5, 6, 7);
        assertThatThrownBy(() -> plane(track, flight.winds(), settings(null, 0, null, List.of(9), List.of())))
                .hasMessageContaining("numbered 1 to 8");
        Instant early = STEADY.start().plusSeconds(260);
        assertThatThrownBy(() -> plane(track, flight.winds(), settings(early, 0, null, List.of(), List.of())))
                .hasMessageContaining("needs 3 legs");
        assertThatThrownBy(() -> plane(STEADY.with(plan(300, 0, Stack.even(200, 25, 25, 6)))))
                .hasMessageContaining("heights");
    }

    @Test
    void carbonDioxideFollowsTheSlopeOnlyWhereTheGasesRiseTogether() {
        FlightPlane plane = asEdited();
        RateEstimate methane = layers(plane);
        CarbonDioxide co2 = plane.carbonDioxide(methane);
        assertThat(co2.ch4PerCo2()).isCloseTo(4.6, withinPercentage(4));
        assertThat(co2.rateKgPerHour())
                .isCloseTo(methane.rateKgPerHour() * 44.01 / (co2.ch4PerCo2() * 16.043), within(1e-6));

        SplittableRandom random = new SplittableRandom(1);
        Arrays.setAll(track.co2Ppm(), i -> track.co2Ppm()[i] + 3 * random.nextGaussian());
        assertThat(asEdited().carbonDioxide(methane).rateKgPerHour()).isNull();
        assertThat(codes(layers(asEdited()))).containsExactly("co2-uncorrelated");

        Arrays.fill(track.co2Ppm(), Double.NaN);
        assertThat(asEdited().carbonDioxide(methane)).isNull();
    }
}
