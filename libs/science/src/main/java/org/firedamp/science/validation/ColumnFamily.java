package org.firedamp.science.validation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.ColumnScenario;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.Weather;

/** Kinds of simulated flights with a spectrometer. Each differs from the first in one thing. */
enum ColumnFamily {
    TURBULENT("turbulent, 3 to 7 tracks"),
    STEADY("steady"),
    VERY_TURBULENT("very turbulent"),
    ONE_TRACK("one track"),
    ONE_LIDAR("one lidar"),
    OBLIQUE("25 to 45° oblique"),
    NEAR("one shaft, 1 to 4 km"),
    SHORT("tracks of 10 to 14 km"),
    WEAK("500 to 1500 kg/h"),
    REGISTERED_NEIGHBOUR("registered neighbour"),
    UNREGISTERED_NEIGHBOUR("unregistered neighbour"),
    BASIN("20 registered neighbours");

    /** The first emitters are the targets, and those up to {@code registered} are known to the method. */
    record Scene(ColumnScenario scenario, int targets, int registered) {}

    final String label;

    ColumnFamily(String label) {
        this.label = label;
    }

    Scene draw(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Weather weather = new Weather(
                random.nextDouble(3, 8),
                random.nextDouble(360),
                random.nextDouble(0.05, 0.2),
                random.nextDouble(15),
                random.nextDouble(800, 1600),
                random.nextDouble(0.08, 0.17),
                random.nextDouble(0.08, 0.2),
                15);
        double rateKgPerHour = this == WEAK ? random.nextDouble(500, 1500) : random.nextDouble(3000, 14_000);
        double[] shares =
                random.doubles(this == NEAR ? 1 : random.nextInt(1, 7), 0.2, 1).toArray();
        double scale = rateKgPerHour / Arrays.stream(shares).sum();
        List<Emitter> emitters = new ArrayList<>();
        for (double share : shares) {
            double reachM = shares.length == 1 ? 1 : 2000;
            emitters.add(shaft(random.nextDouble(-reachM, reachM), random.nextDouble(-reachM, reachM), scale * share));
        }
        double side = random.nextBoolean() ? 1 : -1;
        if (this == REGISTERED_NEIGHBOUR || this == UNREGISTERED_NEIGHBOUR) {
            double leftM = this == REGISTERED_NEIGHBOUR ? random.nextDouble(6000) : random.nextDouble(4500, 8000);
            emitters.add(
                    shaft(random.nextDouble(-4000, 2000), side * leftM, rateKgPerHour * random.nextDouble(0.3, 1.2)));
        }
        for (int i = 0; this == BASIN && i < 20; i++) {
            emitters.add(shaft(
                    random.nextDouble(-30_000, 10_000),
                    random.nextDouble(-25_000, 25_000),
                    random.nextDouble(100, 2000)));
        }
        ColumnScenario scenario = new ColumnScenario(
                new Position(random.nextDouble(-55, 60), random.nextDouble(-180, 180)),
                Instant.parse("2024-06-14T08:20:00Z"),
                emitters,
                weather,
                this == STEADY ? 0 : this == VERY_TURBULENT ? 1.5 : 1,
                plan(random, side));
        return new Scene(scenario, shares.length, this == UNREGISTERED_NEIGHBOUR ? shares.length : emitters.size());
    }

    private static Emitter shaft(double downwindM, double leftM, double rateKgPerHour) {
        return new Emitter(downwindM, leftM, 30, rateKgPerHour);
    }

    private ColumnScenario.Plan plan(SplittableRandom random, double side) {
        int tracks = this == ONE_TRACK ? 1 : random.nextInt(3, 8);
        double firstM = this == NEAR ? random.nextDouble(1000, 2000) : random.nextDouble(4000, 9000);
        double stepM = random.nextDouble((this == NEAR ? 2000.0 : 6000.0) / Math.max(3, tracks - 1));
        List<Double> distancesM = new ArrayList<>(IntStream.range(0, tracks)
                .mapToObj(track -> firstM + track * stepM)
                .toList());
        if (random.nextBoolean()) {
            Collections.reverse(distancesM);
        }
        return new ColumnScenario.Plan(
                distancesM,
                this == SHORT || this == NEAR ? random.nextDouble(10_000, 14_000) : random.nextDouble(20_000, 30_000),
                side * (this == OBLIQUE ? random.nextDouble(25, 45) : random.nextDouble(20)),
                this == ONE_LIDAR ? 1 : 3);
    }
}
