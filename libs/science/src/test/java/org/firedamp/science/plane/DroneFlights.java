package org.firedamp.science.plane;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedDroneFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/** Simulated flights for the tests of the plane and its methods. */
public final class DroneFlights {
    public static final double KG_PER_HOUR = 800;
    public static final Source SHAFT = new Source("shaft", new Position(45, 10));
    public static final PlaneSettings AIR_CORE = PlaneSettings.of(33, 0.1);
    public static final DroneScenario TURBULENT =
            DroneScenario.airCore(SHAFT.position(), Instant.parse("2024-06-14T09:00:00Z"), KG_PER_HOUR);
    public static final Scenario STEADY = TURBULENT.scenario().with(Turbulence.STEADY);

    /** What 1 ppm over 1 m² carries in {@link #painted}: 5 m/s × pM/(RT) at 1000 hPa and 290 K, per hour. */
    public static final double PAINTED_KG_PER_HOUR_PER_PPM_M2 = 5 * 3600 * 1e-6 * 1e5 * 0.016043 / (8.314462 * 290);

    private DroneFlights() {}

    public static SimulatedDroneFlight fly(Scenario scenario) {
        return DroneSimulator.fly(TURBULENT.with(scenario), 1);
    }

    public static FlightPlan plan(double widthM, double obliqueDeg, FlightPlan.Stack... stacks) {
        return new FlightPlan(3, widthM, obliqueDeg, List.of(stacks), false, List.of(), false);
    }

    public static FlightPlane plane(Scenario scenario, Source... neighbours) {
        SimulatedDroneFlight flight = fly(scenario);
        return plane(flight.drone(), flight.winds(), AIR_CORE, neighbours);
    }

    public static FlightPlane plane(
            InSituTrack track, List<WindSeries> winds, PlaneSettings settings, Source... neighbours) {
        return FlightPlane.of(List.of(SHAFT), List.of(neighbours), List.of(track), winds, settings, Progress.NONE);
    }

    /**
     * Eight legs of 200 m, 5 to 75 m up and 150 m east of the shaft, in an even west wind given as a stand-in, through
     * any field of ppm by metres to the left and up.
     */
    public static FlightPlane painted(DoubleBinaryOperator ppm) {
        int rows = 8 * 101;
        double[] leftM = column(rows, i -> (2.0 * (i % 101) - 100) * (i / 101 % 2 == 0 ? 1 : -1));
        double[] heightM = column(rows, i -> 5 + 10 * Math.floorDiv(i, 101));
        List<Position> places = Arrays.stream(leftM)
                .mapToObj(northM -> new LocalPlane(SHAFT.position()).position(150, northM))
                .toList();
        SplittableRandom random = new SplittableRandom(1);
        double[] absent = {};
        InSituTrack track = new InSituTrack(
                "painted",
                column(rows, i -> 1.7e9 + i),
                column(rows, i -> places.get(i).lat()),
                column(rows, i -> places.get(i).lon()),
                heightM,
                column(rows, i -> 2 + ppm.applyAsDouble(leftM[i], heightM[i]) + 0.001 * random.nextGaussian()),
                absent,
                absent,
                absent,
                absent,
                absent,
                absent);
        return plane(
                track,
                List.of(),
                new PlaneSettings(
                        null, null, 0, 0, 0.1, 0, 5.0, 270.0, 290.0, 1000.0, null, null, List.of(), List.of(), null,
                        null));
    }

    public static double bell(double distanceM, double sigmaM) {
        return Math.exp(-distanceM * distanceM / (2 * sigmaM * sigmaM));
    }

    public static double[] column(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }

    public static List<String> codes(RateEstimate estimate) {
        return estimate.flags().stream().map(Flag::code).toList();
    }
}
