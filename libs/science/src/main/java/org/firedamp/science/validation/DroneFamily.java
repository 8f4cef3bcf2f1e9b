package org.firedamp.science.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.simulation.Weather;

/** Kinds of simulated drone flight. Each changes one thing about the first, an AirCore behind a shaft with a mast. */
enum DroneFamily {
    TURBULENT("turbulent, AirCore and mast"),
    STEADY("steady"),
    VERY_TURBULENT("very turbulent"),
    FAST_ANALYSER("fast analyser, wind on board"),
    LIDAR("wind from a lidar"),
    LOW_MAST("mast of 2 m"),
    UNEVEN("uneven and repeated legs"),
    OBLIQUE("20 to 40° oblique"),
    OPEN_TOP("open top"),
    WEAK("1 to 5 kg/h"),
    NEAR("1 to 3 kg/h at 40 to 60 m, patchy"),
    NEIGHBOUR("registered neighbour");

    final String label;

    DroneFamily(String label) {
        this.label = label;
    }

    /** The roughness that a user would read from the land, which says nothing of the day's stability. */
    record Scene(DroneScenario drone, double roughnessLengthM) {}

    Scene scene(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        boolean near = this == NEAR;
        double roughnessM = near ? 0.01 : 0.03 * Math.pow(10, random.nextDouble());
        double sourceM = near ? random.nextDouble(1.5, 3) : random.nextDouble(10, 35);
        double distanceM = near ? random.nextDouble(40, 60) : random.nextDouble(100, 350);
        // The power law that matches the log law at the plume's height, and up to 30 % more or less shear.
        double shear = random.nextDouble(0.7, 1.3) / Math.log((near ? 3 : 15) / roughnessM);
        Weather weather = new Weather(
                random.nextDouble(4, 11),
                random.nextDouble(360),
                shear,
                random.nextDouble(0, 20),
                near ? 300 : random.nextDouble(700, 1400),
                near ? random.nextDouble(0.04, 0.07) : random.nextDouble(0.08, 0.16),
                near ? random.nextDouble(0.035, 0.055) : random.nextDouble(0.06, 0.11),
                near ? 1 : random.nextDouble(3, 15));
        List<Emitter> emitters = new ArrayList<>(List.of(new Emitter(0, 0, sourceM, rateKgPerHour(random))));
        Scenario scenario = new Scenario(
                new Position(random.nextDouble(-60, 60), random.nextDouble(-180, 180)),
                Instant.parse("2024-06-14T09:00:00Z"),
                emitters,
                weather,
                turbulence().times(random.nextDouble(0.75, 1.25)),
                plan(random, distanceM, sourceM, weather),
                new Instruments(this == FAST_ANALYSER ? 2 : 1, 0, 0, near ? 0.02 : 0.002, 0.1));
        if (this == NEIGHBOUR) {
            double leftM = distanceM * random.nextDouble(-0.9, 0.9);
            double rate = emitters.get(0).rateKgPerHour() * random.nextDouble(0.3, 2);
            scenario =
                    scenario.with(emitters.get(0), new Emitter(-distanceM * random.nextDouble(0.5), leftM, 20, rate));
        }
        return new Scene(
                new DroneScenario(scenario, near || this == FAST_ANALYSER ? 0 : 33, windHeightsM(), 4.6), roughnessM);
    }

    private double rateKgPerHour(SplittableRandom random) {
        return switch (this) {
            case WEAK -> random.nextDouble(1, 5);
            case NEAR -> random.nextDouble(1, 3);
            default -> random.nextDouble(100, 2000);
        };
    }

    private Turbulence turbulence() {
        return switch (this) {
            case STEADY -> Turbulence.STEADY;
            case VERY_TURBULENT -> DroneScenario.TURBULENCE.times(1.6);
            case NEAR -> new Turbulence(8, 0.4, 1.1, 0.6, 0.05, 0.2);
            default -> DroneScenario.TURBULENCE;
        };
    }

    private List<Double> windHeightsM() {
        return switch (this) {
            case FAST_ANALYSER -> List.of();
            case LIDAR -> List.of(20.0, 40.0, 60.0, 100.0);
            case LOW_MAST, NEAR -> List.of(2.0);
            default -> List.of(10.0);
        };
    }

    /** A pilot sizes the pattern to the plume, roughly, and stays under 120 m. */
    private FlightPlan plan(SplittableRandom random, double distanceM, double sourceM, Weather weather) {
        double reachM = (this == OPEN_TOP ? 1 : random.nextDouble(2.6, 4.5)) * weather.verticalIntensity() * distanceM;
        double topM = Math.min(120, sourceM + reachM);
        double lowestM = this == NEAR ? random.nextDouble(1, 2) : random.nextDouble(4, 8);
        List<Double> heightsM = new ArrayList<>(FlightPlan.Stack.even(distanceM, lowestM, topM, random.nextInt(7, 11))
                .heightsM());
        if (this == UNEVEN || this == NEAR) {
            double spacingM = heightsM.get(1) - heightsM.get(0);
            for (int leg = 1; leg < heightsM.size(); leg++) {
                heightsM.set(leg, heightsM.get(leg) + spacingM * random.nextDouble(-0.45, 0.45));
            }
            for (int repeat = 0; this == UNEVEN && repeat < 4; repeat++) {
                heightsM.add(heightsM.get(random.nextInt(1, 4)));
            }
            Collections.shuffle(heightsM, new Random(random.nextLong()));
        }
        double obliqueDeg = this == OBLIQUE ? random.nextDouble(20, 40) : random.nextDouble(-12, 12);
        double widthM = Math.max(this == NEAR ? 70 : 250, distanceM * random.nextDouble(1, 1.4));
        return new FlightPlan(
                this == NEAR ? 1.2 : random.nextDouble(2, 3.5),
                widthM * (this == NEIGHBOUR ? 1.6 : 1) / Math.cos(Math.toRadians(obliqueDeg)),
                obliqueDeg,
                List.of(new FlightPlan.Stack(distanceM, heightsM)),
                false,
                List.of(),
                false);
    }
}
