package org.firedamp.science.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.FlightSimulator;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Pass;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.simulation.Weather;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/** Kinds of simulated release, after the experiment of Förster et al. (2025, section 2.8). The seed draws the details. */
enum ReleaseFamily {
    /** 10 to 200 kg/h from 3 to 15 m, crossed 12 to 30 times at changing heights, 200 to 700 m downwind. The others vary this one. */
    TURBULENT("turbulent, changing heights"),
    /** 21 kg/h from 7 m, 300 to 400 m downwind, in a wind of 4 to 6 m/s. */
    PAPERS_RELEASE("21 kg/h, 300 to 400 m"),
    STEADY("steady"),
    VERY_TURBULENT("very turbulent"),
    FIVE_CROSSINGS("five crossings"),
    /** A drone that climbs and sinks several times in each crossing, 80 to 200 m downwind, with the wind from a mast. */
    SAWTOOTH("drone in a sawtooth"),
    /** As many crossings as usual, but none higher than the plume is deep. */
    LOW_CEILING("open top"),
    WEAK("1 to 3 kg/h"),
    NEIGHBOUR("registered neighbour"),
    /** From here on, the plume's depth varies fourfold. */
    ONE_CROSSING("one low crossing"),
    CAR("car and mast");

    /** A scene's tracks and winds, with the scenario whose first emitter is the target. */
    record Scene(Scenario scenario, List<InSituTrack> tracks, List<WindSeries> winds) {}

    final String label;

    ReleaseFamily(String label) {
        this.label = label;
    }

    Scene scene(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        boolean paper = this == PAPERS_RELEASE;
        boolean drone = this == SAWTOOTH;
        boolean blind = this == ONE_CROSSING || this == CAR;
        Weather weather = new Weather(
                paper ? random.nextDouble(5, 7.5) : random.nextDouble(3.5, 10),
                random.nextDouble(360),
                random.nextDouble(0.1, 0.22),
                random.nextDouble(0, 20),
                random.nextDouble(700, 1400),
                random.nextDouble(0.07, 0.14),
                blind ? 0.045 * Math.pow(4, random.nextDouble()) : random.nextDouble(0.06, 0.13),
                random.nextDouble(0, 30));
        double distanceM = paper ? 350 : drone ? random.nextDouble(80, 200) : random.nextDouble(200, 700);
        double rate = paper ? 21 : this == WEAK ? random.nextDouble(1, 3) : 10 * Math.pow(20, random.nextDouble());
        Emitter target = new Emitter(0, 0, paper ? 7 : random.nextDouble(3, 15), rate);
        Emitter neighbour =
                new Emitter(0, distanceM * random.nextDouble(0.5, 0.8), 7, rate * random.nextDouble(0.4, 2));
        FlightPlan plan = new FlightPlan(
                drone ? 4 : random.nextDouble(20, 40),
                distanceM * (this == NEIGHBOUR ? 3.5 : random.nextDouble(2, 3)),
                random.nextDouble(-15, 15),
                List.of(new FlightPlan.Stack(distanceM, List.of())),
                false,
                List.of(),
                this == CAR);
        // Near the prime meridian, so that it is day, as the weather is.
        Scenario scenario = new Scenario(
                new Position(random.nextDouble(-50, 60), random.nextDouble(-30, 30)),
                Instant.parse("2024-10-17T11:00:00Z"),
                this == NEIGHBOUR ? List.of(target, neighbour) : List.of(target),
                weather,
                this == STEADY
                        ? Turbulence.STEADY
                        : Turbulence.MODERATE.times((this == VERY_TURBULENT ? 1.7 : 1) * random.nextDouble(0.8, 1.2)),
                plan,
                new Instruments(2, random.nextDouble(2, 8), 0.6, random.nextDouble(0.0005, 0.002), 0.1));
        SimulatedFlight flight =
                FlightSimulator.cross(scenario, passes(distanceM, target.heightM(), weather, random), seed);
        InSituTrack car = flight.car();
        if (car == null && !drone) {
            return new Scene(scenario, flight.tracks(), List.of());
        }
        return new Scene(
                scenario,
                List.of(car == null ? withoutWind(flight.aircraft()) : car),
                List.of(FlightSimulator.mast(scenario, 10, seed)));
    }

    private List<Pass> passes(double distanceM, double releaseM, Weather weather, SplittableRandom random) {
        // A crew climbs until the plume is gone, at two to three times its depth.
        double depthM = releaseM + 0.85 * weather.verticalIntensity() * distanceM;
        double ceilingM = depthM * (this == LOW_CEILING ? random.nextDouble(0.7, 1) : random.nextDouble(1.9, 2.8));
        int count = switch (this) {
            case ONE_CROSSING, CAR -> 1;
            case FIVE_CROSSINGS -> 5;
            case SAWTOOTH -> random.nextInt(4, 9);
            default -> random.nextInt(12, 31);
        };
        List<Pass> passes = new ArrayList<>();
        for (int pass = 0; pass < count; pass++) {
            double middleM = this == ONE_CROSSING
                    ? random.nextDouble(5, 12)
                    : 5 + (ceilingM - 5) * (pass + random.nextDouble()) / count;
            double climbM = Math.min(middleM - 3, 0.4 * ceilingM) * random.nextDouble(-1, 1);
            List<Double> heightsM = this == SAWTOOTH
                    ? IntStream.range(pass, pass + random.nextInt(12, 20))
                            .mapToObj(k -> k % 2 == 0 ? 3 : ceilingM)
                            .toList()
                    : List.of(middleM - climbM, middleM + climbM);
            passes.add(
                    random.nextInt(pass + 1),
                    new Pass(distanceM * (this == SAWTOOTH ? 1 : random.nextDouble(6.0 / 7, 8.0 / 7)), heightsM));
        }
        return passes;
    }

    private static InSituTrack withoutWind(InSituTrack track) {
        double[] absent = {};
        return new InSituTrack(
                track.id(),
                track.timeS(),
                track.lat(),
                track.lon(),
                track.heightM(),
                track.ch4Ppm(),
                absent,
                absent,
                track.temperatureK(),
                track.pressureHpa(),
                absent,
                absent);
    }
}
