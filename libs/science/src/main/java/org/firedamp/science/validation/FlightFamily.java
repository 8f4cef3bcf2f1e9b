package org.firedamp.science.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.FlightPlan;
import org.firedamp.science.simulation.Instruments;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.simulation.Weather;

/** Kinds of simulated flight. Within each, place, rate, weather, turbulence and pattern are drawn from the seed. */
public enum FlightFamily {
    /** Three curtains of 6 to 9 legs by helicopter, from 0.8 to 4 km downwind. The others vary this one. */
    TURBULENT,
    STEADY,
    /** Passes at one height differ by about half. */
    VERY_TURBULENT,
    /** Legs 20 to 45° off square. */
    OBLIQUE,
    ONE_CURTAIN,
    /** One curtain flown three times. */
    REPEATED,
    /** A drone at 6 m/s, 100 to 400 m downwind. */
    SLOW_AND_LOW,
    /** No leg under 100 m. */
    HIGH_FLOOR,
    HIGH_FLOOR_WITH_CAR,
    /** The highest leg is well inside the plume. */
    OPEN_TOP,
    /** 10 to 30 kg/h, so that most of the plume lies under the threshold. */
    WEAK,
    /** A second shaft 0.6 to 1.4 km across the wind. */
    REGISTERED_NEIGHBOUR,
    UNREGISTERED_NEIGHBOUR,
    /** 40 registered shafts within 25 km, half of them emitting. */
    CROWDED;

    /** The first emitter is the target. */
    public Scenario scenario(long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        Weather weather = new Weather(
                random.nextDouble(3.5, 9),
                random.nextDouble(360),
                random.nextDouble(0.1, 0.22),
                random.nextDouble(0, 20),
                random.nextDouble(700, 1400),
                random.nextDouble(0.07, 0.14),
                random.nextDouble(0.07, 0.13),
                random.nextDouble(0, 30));
        double strength = this == VERY_TURBULENT ? 1.7 : 1;
        Instruments instruments = new Instruments(
                random.nextBoolean() ? 1 : 2, random.nextDouble(2, 8), 0.6, random.nextDouble(0.0005, 0.002), 0.1);
        return new Scenario(
                new Position(random.nextDouble(-60, 70), random.nextDouble(-180, 180)),
                Instant.parse("2024-06-14T08:00:00Z"),
                emitters(random),
                weather,
                this == STEADY ? Turbulence.STEADY : Turbulence.MODERATE.times(strength * random.nextDouble(0.8, 1.2)),
                plan(weather, random),
                instruments);
    }

    private List<Emitter> emitters(SplittableRandom random) {
        double rate = this == WEAK ? random.nextDouble(10, 30) : random.nextDouble(300, 2500);
        List<Emitter> emitters = new ArrayList<>();
        emitters.add(new Emitter(0, 0, random.nextDouble(5, this == SLOW_AND_LOW ? 20 : 60), rate));
        if (this == REGISTERED_NEIGHBOUR || this == UNREGISTERED_NEIGHBOUR) {
            emitters.add(new Emitter(
                    random.nextDouble(-400, 300),
                    random.nextDouble(600, 1400) * (random.nextBoolean() ? 1 : -1),
                    20,
                    rate * random.nextDouble(0.4, 2)));
        }
        for (int i = 0; this == CROWDED && i < 40; i++) {
            double awayM = random.nextDouble(1500, 25_000);
            double bearing = random.nextDouble(2 * Math.PI);
            emitters.add(new Emitter(
                    awayM * Math.cos(bearing),
                    awayM * Math.sin(bearing),
                    20,
                    i % 2 == 0 ? 0 : random.nextDouble(200, 1500)));
        }
        return emitters;
    }

    private FlightPlan plan(Weather weather, SplittableRandom random) {
        boolean drone = this == SLOW_AND_LOW;
        double distanceM = drone ? random.nextDouble(100, 180) : random.nextDouble(800, 1500);
        double stepM = distanceM * random.nextDouble(0.45, 0.8);
        double lowestM =
                drone ? 5 : this == HIGH_FLOOR || this == HIGH_FLOOR_WITH_CAR ? 100 : random.nextDouble(40, 60);
        List<FlightPlan.Stack> curtains = new ArrayList<>();
        for (int i = 0; i < (this == ONE_CURTAIN ? 1 : 3); i++) {
            // A crew climbs until the plume is gone, at about three times its depth.
            double depthM = weather.verticalIntensity() * distanceM / Math.sqrt(1 + distanceM / 2500);
            double highestM =
                    lowestM + depthM * (this == OPEN_TOP ? random.nextDouble(0.8, 1.3) : random.nextDouble(2.4, 3.2));
            curtains.add(FlightPlan.Stack.even(
                    distanceM,
                    lowestM,
                    Math.min(highestM, 0.9 * weather.boundaryLayerM()),
                    this == OPEN_TOP ? 5 : random.nextInt(6, 10)));
            distanceM += this == REPEATED ? 0 : stepM;
        }
        double obliqueDeg =
                (this == OBLIQUE ? random.nextDouble(20, 45) : random.nextDouble(12)) * (random.nextBoolean() ? 1 : -1);
        return new FlightPlan(
                drone ? 6 : random.nextDouble(35, 45),
                drone ? 600 : random.nextDouble(4500, 6000),
                obliqueDeg,
                curtains,
                !drone,
                random.nextBoolean() ? List.of(2 * lowestM) : List.of(),
                this == HIGH_FLOOR_WITH_CAR);
    }
}
