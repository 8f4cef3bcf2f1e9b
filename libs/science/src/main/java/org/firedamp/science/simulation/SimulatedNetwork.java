package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.network.ColumnSeries;
import org.firedamp.science.network.Network;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;

/**
 * What the instruments of a {@link NetworkScenario} record. The truth comes from Gaussian puffs, and owes nothing to
 * the particle model.
 *
 * @param stations {@code upwind}, {@code downwind} and {@code aside}, each minute
 * @param lidars each half hour from midnight, in gates of 100 m
 */
public record SimulatedNetwork(List<Shaft> shafts, List<ColumnSeries> stations, List<WindSeries> lidars) {
    private static final int FIRST_MINUTE = 5 * 60;
    private static final double PRESSURE_HPA = 980;

    /** 980 hPa hold 345,000 mol of air over a square metre, and a kilogram of methane is 62.33 mol. */
    private static final double PPB_PER_KG_PER_M2 = 180_670;

    private static final int GATES = 20;

    public record Shaft(Source source, double priorKgPerHour, double trueKgPerHour) {}

    /** The same scenario and seed give the same day. */
    public static SimulatedNetwork of(NetworkScenario scenario, long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        LocalPlane plane = new LocalPlane(scenario.centre());
        BasinAir air = new BasinAir(scenario, random);
        double[] prior = shares(random.doubles(scenario.shafts(), 0.4, 1.6).toArray());
        double[] truth = shares(Arrays.stream(prior)
                .map(share -> share * Math.exp(0.35 * random.nextGaussian()))
                .toArray());
        double totalKgPerHour = scenario.shafts() * scenario.meanPriorKgPerHour();
        List<Shaft> shafts = new ArrayList<>();
        List<ShaftPuffs> plumes = new ArrayList<>();
        for (int i = 0; i < prior.length; i++) {
            Position position = around(scenario, random.nextDouble(360), 9000 * Math.sqrt(random.nextDouble()));
            LocalPlane.Point place = plane.project(position);
            double kgPerHour = truth[i] * totalKgPerHour * scenario.truthOverPrior();
            shafts.add(new Shaft(
                    new Source("simulated-shaft-" + (i + 1), position), prior[i] * totalKgPerHour, kgPerHour));
            plumes.add(new ShaftPuffs(scenario, air, place.eastM(), place.northM(), kgPerHour, random));
        }
        Recorder recorder = new Recorder(scenario, plane, air, plumes, random);
        return new SimulatedNetwork(
                shafts,
                List.of(
                        recorder.station("upwind", random.nextDouble(-20, 20), random.nextDouble(22_000, 32_000)),
                        recorder.station("downwind", random.nextDouble(172, 188), random.nextDouble(25_000, 42_000)),
                        recorder.station("aside", random.nextDouble(70, 100), random.nextDouble(35_000, 45_000))),
                recorder.lidars());
    }

    public double trueKgPerHour() {
        return shafts.stream().mapToDouble(Shaft::trueKgPerHour).sum();
    }

    /** All the shafts, with their priors, as the inversion takes them. */
    public Network network() {
        Map<String, Double> prior =
                shafts.stream().collect(Collectors.toMap(shaft -> shaft.source().id(), Shaft::priorKgPerHour));
        return new Network(shafts.stream().map(Shaft::source).toList(), List.of(), prior, stations);
    }

    private static double[] shares(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    /** The bearing counts from where the wind comes from at noon. */
    private static Position around(NetworkScenario scenario, double bearingDeg, double distanceM) {
        double bearing = Math.toRadians(scenario.windFromDeg() + bearingDeg);
        return new LocalPlane(scenario.centre()).position(distanceM * Math.sin(bearing), distanceM * Math.cos(bearing));
    }

    private record Recorder(
            NetworkScenario scenario, LocalPlane plane, BasinAir air, List<ShaftPuffs> plumes, Random random) {

        ColumnSeries station(String name, double bearingDeg, double distanceM) {
            Position position = around(scenario, bearingDeg, distanceM);
            LocalPlane.Point place = plane.project(position);
            double offsetPpb = bias(0.6);
            int[] minutes = IntStream.range(FIRST_MINUTE, BasinAir.LAST_MINUTE).toArray();
            return new ColumnSeries(
                    name,
                    IntStream.of(minutes).mapToDouble(this::timeS).toArray(),
                    filled(minutes.length, position.lat()),
                    filled(minutes.length, position.lon()),
                    IntStream.of(minutes)
                            .mapToDouble(minute -> xch4Ppb(place, minute) + offsetPpb + 0.6 * random.nextGaussian())
                            .toArray(),
                    filled(minutes.length, PRESSURE_HPA));
        }

        /** All three miss the basin's wind in the same way, and each in a smaller way of its own. */
        List<WindSeries> lidars() {
            double fasterMPerS = bias(0.4);
            double veerDeg = bias(2.5);
            return IntStream.range(0, 3)
                    .mapToObj(i -> lidar(i, fasterMPerS + bias(0.15), veerDeg + bias(1)))
                    .toList();
        }

        private WindSeries lidar(int index, double fasterMPerS, double veerDeg) {
            Position position = around(scenario, 30 + 120 * index, 18_000);
            double northDeg = plane.project(position).northDeg();
            int rows = GATES * (BasinAir.LAST_MINUTE / 30 + 1);
            WindSeries series = new WindSeries(
                    "lidar-" + (index + 1),
                    new double[rows],
                    filled(rows, position.lat()),
                    filled(rows, position.lon()),
                    new double[rows],
                    new double[rows],
                    new double[rows],
                    filled(rows, Math.rint(scenario.boundaryLayerM() + bias(60))));
            for (int row = 0; row < rows; row++) {
                int minute = 30 * (row / GATES);
                series.timeS()[row] = timeS(minute);
                series.heightM()[row] = 100.0 * (1 + row % GATES);
                Wind wind = air.wind(minute, series.heightM()[row]);
                series.windSpeedMPerS()[row] =
                        Math.max(0, wind.speedMPerS() + fasterMPerS + 0.25 * random.nextGaussian());
                series.windFromDeg()[row] =
                        (wind.fromDeg() - northDeg + veerDeg + 3.5 * random.nextGaussian() + 360) % 360;
            }
            return series;
        }

        private double xch4Ppb(LocalPlane.Point place, int minute) {
            double kgPerM2 = 0;
            for (ShaftPuffs plume : plumes) {
                kgPerM2 += plume.columnKgPerM2(place.eastM(), place.northM(), minute);
            }
            return air.backgroundPpb(place.eastM(), place.northM(), minute) + PPB_PER_KG_PER_M2 * kgPerM2;
        }

        private double bias(double sigma) {
            return random.nextGaussian() * (scenario.instrumentErrors() ? sigma : 0);
        }

        private double timeS(int minute) {
            return TimeSpan.seconds(scenario.midnight()) + 60.0 * minute;
        }

        private static double[] filled(int length, double value) {
            double[] values = new double[length];
            Arrays.fill(values, value);
            return values;
        }
    }
}
