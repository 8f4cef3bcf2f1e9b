package org.firedamp.science.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;

/**
 * A satellite's columns over a basin. Each shaft has a bent Gaussian plume, carried by the mixed layer's mean wind of the
 * hours before the overpass. The inventory has each shaft's share wrong, and the reported winds are wrong too.
 */
public final class SatelliteSimulator {
    private static final long FIRST_DAY = LocalDate.of(2018, 1, 1).toEpochDay();
    private static final int DAYS = 1096;
    private static final double HALF_HEIGHT_M = 82_500;
    private static final double HALF_WIDTH_M = 72_500;
    private static final double PRESSURE_HPA = 980;
    private static final double PPB_PER_KG_PER_M2 =
            1e9 / Gas.METHANE_KG_PER_MOL / (100 * PRESSURE_HPA / 9.80665 / 0.0289644);
    private static final double ROUGHNESS_M = 0.3;
    private static final double REFERENCE_M = 330;
    private static final double[] WIND_HEIGHTS_M = {10, 100, 300, 550};
    private static final int HOURS = 11;
    private static final int HOURS_TO_OVERPASS = 4;

    /** The standard deviation of a pixel 7 km wide. */
    private static final double PIXEL_M = 2000;

    private record Shaft(double eastM, double northM, double kgPerS) {}

    /**
     * One day's plumes.
     *
     * @param bendPerM the curvature of their axis
     */
    private record Transport(Wind along, double speedMPerS, double spread, double bendPerM, double strength) {}

    private final SatelliteScenario scenario;
    private final SplittableRandom random;
    private final LocalPlane plane;
    private final RandomField surface;
    private final double windBias;
    private final List<Shaft> shafts = new ArrayList<>();
    private final Columns soundings = new Columns(5);
    private final Columns winds = new Columns(6);

    private SatelliteSimulator(SatelliteScenario scenario, long seed) {
        this.scenario = scenario;
        random = new SplittableRandom(seed);
        plane = new LocalPlane(scenario.centre());
        surface = new RandomField(random);
        windBias = factor(scenario.windBias());
    }

    public static SimulatedOverpasses observe(SatelliteScenario scenario, long seed) {
        return new SatelliteSimulator(scenario, seed).run();
    }

    private SimulatedOverpasses run() {
        double[] claimed = DoubleStream.generate(() -> factor(0.6))
                .limit(scenario.shafts())
                .toArray();
        double[] actual =
                Arrays.stream(claimed).map(share -> share * factor(0.4)).toArray();
        double claimedSum = Arrays.stream(claimed).sum();
        double actualSum = Arrays.stream(actual).sum();
        List<Source> sources = new ArrayList<>();
        Map<String, Double> prior = new LinkedHashMap<>();
        for (int i = 0; i < claimed.length; i++) {
            Shaft shaft = new Shaft(
                    15_000 * random.nextGaussian(),
                    10_000 * random.nextGaussian(),
                    scenario.rateKgPerHour() / 3600 * actual[i] / actualSum);
            String id = "simulated-basin-shaft-" + (i + 1);
            shafts.add(shaft);
            sources.add(new Source(id, plane.position(shaft.eastM(), shaft.northM())));
            prior.put(id, scenario.priorKgPerHour() * claimed[i] / claimedSum);
        }
        random.ints(0, DAYS)
                .distinct()
                .limit(Math.min(DAYS, scenario.clearDays()))
                .sorted()
                .boxed()
                .toList()
                .forEach(this::addDay);
        double[][] seen = soundings.toArrays();
        double[][] blown = winds.toArrays();
        return new SimulatedOverpasses(
                sources,
                prior,
                new Soundings(seen[0], seen[1], seen[2], seen[3], seen[4], new double[0]),
                new WindSeries("simulated", blown[0], blown[1], blown[2], blown[3], blown[4], blown[5], new double[0]));
    }

    private void addDay(int day) {
        // The satellite passes at about 13:30 solar time.
        double overpassS = (FIRST_DAY + day) * 86_400.0
                + Math.rint(3600 * (13.5 - scenario.centre().lon() / 15) + random.nextDouble(-2400, 2400));
        double summer = -Math.cos(2 * Math.PI * day / 365.25);
        Transport transport = weather(day, (800 + 300 * summer) * factor(0.3));
        double levelPpb = 1850 + 9.0 * day / 365 - 10 * summer + 7 * random.nextGaussian();
        double eastPpbPerM = 2e-5 * random.nextGaussian();
        double northPpbPerM = 2e-5 * random.nextGaussian();
        Band ripple = Band.of(random, 60_000);
        Band cloud = Band.of(random, 200_000);
        double clearAbove = random.nextDouble(-1.5, 0.7);
        long count = Math.round(scenario.soundingsPerDay() * random.nextDouble(0.2, 1.8));
        while (count > 0) {
            double eastM = random.nextDouble(-HALF_WIDTH_M, HALF_WIDTH_M);
            double northM = random.nextDouble(-HALF_HEIGHT_M, HALF_HEIGHT_M);
            // A few gaps in any cloud, so that an overcast day still ends.
            if (cloud.at(eastM, northM) < clearAbove && random.nextDouble() > 0.02) {
                continue;
            }
            count--;
            double ppb = levelPpb
                    + eastPpbPerM * eastM
                    + northPpbPerM * northM
                    + 2 * ripple.at(eastM, northM)
                    + 3 * surface.at(eastM / 25_000, northM / 25_000, summer / 4)
                    + PPB_PER_KG_PER_M2 * plumesKgPerM2(transport, eastM, northM)
                    + scenario.noisePpb() * random.nextGaussian();
            Position position = plane.position(eastM, northM);
            soundings.add(overpassS, position.lat(), position.lon(), ppb, PRESSURE_HPA);
        }
    }

    /** Reports the day's winds, and gives what the true ones do to the plumes. */
    private Transport weather(int day, double mixedLayerM) {
        double regime = random.nextDouble();
        double fromDeg = regime < 0.15
                ? random.nextDouble(360)
                : scenario.prevailingFromDeg() + (regime < 0.45 ? 180 : 0) + 35 * random.nextGaussian();
        double speedMPerS = scenario.windSpeedMPerS() * factor(0.45);
        double speedError = windBias * factor(0.1);
        double directionErrorDeg = 10 * random.nextGaussian();
        long firstHour =
                (FIRST_DAY + day) * 24 + Math.round(9.25 - scenario.centre().lon() / 15);
        List<Wind> beforeOverpass = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            fromDeg += 6 * random.nextGaussian();
            speedMPerS *= factor(0.05);
            if (hour <= HOURS_TO_OVERPASS) {
                beforeOverpass.add(Wind.from(speedMPerS, fromDeg));
            }
            for (double heightM : WIND_HEIGHTS_M) {
                double veerDeg = 0.02 * (heightM - REFERENCE_M);
                winds.add(
                        (firstHour + hour) * 3600.0,
                        scenario.centre().lat(),
                        scenario.centre().lon(),
                        heightM,
                        speedMPerS * speedError * WindField.logLaw(heightM, REFERENCE_M, ROUGHNESS_M),
                        Math.IEEEremainder(fromDeg + directionErrorDeg + veerDeg - 180, 360) + 180);
            }
        }
        // The mean of a logarithmic profile over a layer is its value at 1/e of the depth.
        Wind carrying =
                Wind.mean(beforeOverpass).times(WindField.logLaw(mixedLayerM / Math.E, REFERENCE_M, ROUGHNESS_M));
        return new Transport(
                carrying.times(1 / carrying.speedMPerS()),
                carrying.speedMPerS(),
                scenario.spread() * factor(0.25),
                random.nextGaussian() / 300_000,
                factor(0.2));
    }

    private double plumesKgPerM2(Transport transport, double eastM, double northM) {
        Wind along = transport.along();
        double sum = 0;
        for (Shaft shaft : shafts) {
            double east = eastM - shaft.eastM();
            double north = northM - shaft.northM();
            double downwindM = east * along.eastMPerS() + north * along.northMPerS();
            if (downwindM > 0) {
                double leftM = north * along.eastMPerS()
                        - east * along.northMPerS()
                        - transport.bendPerM() * downwindM * downwindM / 2;
                // The width grows with distance at first, and with its root far away.
                double variance =
                        PIXEL_M * PIXEL_M + Math.pow(transport.spread() * downwindM, 2) / (1 + downwindM / 100_000);
                sum += shaft.kgPerS() * Math.exp(-leftM * leftM / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
            }
        }
        return sum * transport.strength() / transport.speedMPerS();
    }

    /** Lognormal with a mean of one. */
    private double factor(double sigma) {
        return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
    }

    /** A plane wave in a random direction. */
    private record Band(Wind wavenumber, double phase) {
        static Band of(SplittableRandom random, double wavelengthM) {
            return new Band(
                    Wind.from(2 * Math.PI / wavelengthM, random.nextDouble(360)), random.nextDouble(2 * Math.PI));
        }

        double at(double eastM, double northM) {
            return Math.sin(wavenumber.eastMPerS() * eastM + wavenumber.northMPerS() * northM + phase);
        }
    }

    private static final class Columns {
        private final List<DoubleStream.Builder> columns;

        Columns(int count) {
            columns = Stream.generate(DoubleStream::builder).limit(count).toList();
        }

        void add(double... row) {
            for (int i = 0; i < row.length; i++) {
                columns.get(i).add(row[i]);
            }
        }

        double[][] toArrays() {
            return columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
        }
    }
}
