package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.firedamp.science.column.TrackWind.LayerOrigin;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.wind.Wind;

/**
 * The wind from several stations: averaged inside the boundary layer, then in time, then by inverse distance (Krautwurst
 * et al. 2021, section 2.2.2).
 */
final class LayerWinds {
    private static final int MOST_STATIONS = 6;
    private static final double FURTHEST_STATION_M = 100_000;
    private static final double NEAREST_STATION_M = 100;
    private static final double HOLDS_FOR_S = 3600;
    private static final double LONGEST_GAP_S = 6 * 3600;

    private static final double ASSUMED_LAYER_M = 1000;
    private static final double LARGEST_LAYER_DOUBT = 0.15;

    /** How far stations are expected to differ before they are compared, counted as two more of them. */
    private static final double STATION_SPEED_SCATTER = 0.08;

    private static final double STATION_DIRECTION_SCATTER_DEG = 7;
    private static final double PRIOR_STATIONS = 2;

    /** The share of the stations' variance that is the weather's, and so sets the plume's place apart from them too. */
    private static final double WEATHER_SHARE = 0.25;

    private static final double LIDAR_ERROR_M_PER_S = 0.1;
    private static final double ERROR_PER_STRETCH = 0.05;

    /**
     * When and where a plume was carried: from its release until the overflight.
     *
     * @param layerM the boundary layer that the aircraft logged, or NaN
     */
    record Passage(double releaseS, double overflightS, double eastM, double northM, double distanceM, double layerM) {}

    private record Weighted(WindProfile profile, double weight) {}

    private record Reading(Station station, double distanceM, Wind wind, double stretch) {
        double weight() {
            return 1 / Math.max(NEAREST_STATION_M, distanceM);
        }
    }

    private final List<Station> stations;
    private final ColumnSettings settings;

    LayerWinds(List<Station> stations, ColumnSettings settings) {
        this.stations = stations;
        this.settings = settings;
    }

    /** Nothing where no station has a wind then, and the parameters give none. */
    Optional<TrackWind> at(Passage passage) {
        List<Station> near = stations.stream()
                .filter(station -> station.distanceM(passage.eastM(), passage.northM()) <= FURTHEST_STATION_M)
                .filter(station ->
                        !around(station.profiles(), passage.overflightS()).isEmpty())
                .sorted(Comparator.comparingDouble(station -> station.distanceM(passage.eastM(), passage.northM())))
                .limit(MOST_STATIONS)
                .toList();
        double measuredM = measuredLayerM(near, passage);
        Double givenM = settings.boundaryLayerM();
        LayerOrigin origin = !Double.isNaN(measuredM)
                ? LayerOrigin.DATASET
                : givenM != null ? LayerOrigin.PARAMETER : LayerOrigin.ASSUMED;
        double layerM = !Double.isNaN(measuredM) ? measuredM : givenM != null ? givenM : ASSUMED_LAYER_M;
        // Between Briggs's open-country classes B and C: passive columns need sunshine.
        double depthM = settings.wellMixed()
                ? Double.POSITIVE_INFINITY
                : Math.hypot(30, 0.1 * passage.distanceM() / Math.sqrt(1 + passage.distanceM() / 5000));
        List<Reading> readings = read(near, passage, layerM, depthM);
        if (readings.isEmpty()) {
            return standIn();
        }
        Wind wind = mean(readings);
        double speed = Math.max(0.1, wind.speedMPerS());
        double layerDoubt = 0;
        if (origin == LayerOrigin.ASSUMED) {
            layerDoubt =
                    halfRange(read(near, passage, layerM / 2, depthM), read(near, passage, 2 * layerM, depthM)) / speed;
            if (layerDoubt > LARGEST_LAYER_DOUBT) {
                throw new MethodFailure(String.format(
                        Locale.ROOT,
                        "The wind data gives no boundary layer, and the mean wind changes by %.0f %% between a layer of"
                                + " 500 m and one of 2000 m. Give boundaryLayerM.",
                        200 * layerDoubt));
            }
        }
        double depthDoubt =
                halfRange(read(near, passage, layerM, depthM / 1.6), read(near, passage, layerM, depthM * 1.6)) / speed;
        double stretch = weighted(readings, Reading::stretch);
        // Stations that all lie far off say less about the plume's wind.
        double remoteness = Math.max(1, Math.sqrt(weighted(readings, Reading::distanceM) / 25_000));
        double betweenStations =
                remoteness * error(readings, reading -> reading.wind().speedMPerS() / speed - 1, STATION_SPEED_SCATTER);
        double speedError = Math.sqrt(betweenStations * betweenStations
                + Math.pow(LIDAR_ERROR_M_PER_S / speed, 2)
                + Math.pow(ERROR_PER_STRETCH * stretch, 2)
                + layerDoubt * layerDoubt
                + depthDoubt * depthDoubt);
        double directionErrorDeg = Math.hypot(
                3 * stretch,
                remoteness
                        * error(
                                readings,
                                reading -> wind.scatterDeg(List.of(reading.wind())),
                                STATION_DIRECTION_SCATTER_DEG));
        double weights = readings.stream().mapToDouble(Reading::weight).sum();
        return Optional.of(new TrackWind(
                wind,
                speedError(speedError, speed),
                directionErrorDeg(directionErrorDeg),
                layerM,
                origin,
                stretch,
                readings.stream()
                        .map(reading -> new TrackWind.Share(
                                reading.station().position(),
                                reading.distanceM(),
                                reading.weight() / weights,
                                reading.wind()))
                        .toList(),
                paper(readings, passage.overflightS(), layerM)));
    }

    private Optional<TrackWind> standIn() {
        Double speed = settings.windSpeedMPerS();
        Double fromDeg = settings.windFromDeg();
        if (speed == null || fromDeg == null) {
            return Optional.empty();
        }
        Wind wind = Wind.from(speed, fromDeg);
        double speedError = speedError(0.15, speed);
        double directionErrorDeg = directionErrorDeg(10);
        return Optional.of(new TrackWind(
                wind,
                speedError,
                directionErrorDeg,
                Double.NaN,
                null,
                0,
                List.of(),
                new TrackWind.Paper(wind, speedError * speed, directionErrorDeg)));
    }

    private double speedError(double estimated, double speedMPerS) {
        Double given = settings.windSpeedErrorMPerS();
        return given == null ? estimated : given / speedMPerS;
    }

    private double directionErrorDeg(double estimated) {
        Double given = settings.windDirectionErrorDeg();
        return given == null ? estimated : given;
    }

    private static double measuredLayerM(List<Station> near, Passage passage) {
        return near.stream()
                .map(station -> around(
                        station.profiles().stream()
                                .filter(profile -> profile.boundaryLayerM() > 0)
                                .toList(),
                        passage.overflightS()))
                .filter(profiles -> !profiles.isEmpty())
                .mapToDouble(profiles -> profiles.stream()
                        .mapToDouble(part -> part.weight() * part.profile().boundaryLayerM())
                        .sum())
                .average()
                .orElse(passage.layerM());
    }

    private static double topM(WindProfile profile, double layerM) {
        return profile.boundaryLayerM() > 0 ? profile.boundaryLayerM() : layerM;
    }

    private List<Reading> read(List<Station> near, Passage passage, double layerM, double depthM) {
        List<Reading> readings = new ArrayList<>();
        double travelS = passage.overflightS() - passage.releaseS();
        int steps = (int) Math.min(24, Math.ceil(travelS / 600));
        for (Station station : near) {
            Wind sum = new Wind(0, 0);
            double stretch = 0;
            double weights = 0;
            for (int step = 0; step <= steps; step++) {
                double timeS = passage.overflightS() - travelS * step / Math.max(1, steps);
                for (Weighted part : around(station.profiles(), timeS)) {
                    Optional<WindProfile.Carried> carried =
                            part.profile().carrying(topM(part.profile(), layerM), depthM, settings.roughnessLengthM());
                    if (carried.isPresent()) {
                        sum = sum.plus(carried.get().wind().times(part.weight()));
                        stretch += part.weight() * carried.get().stretch();
                        weights += part.weight();
                    }
                }
            }
            if (weights > 0) {
                readings.add(new Reading(
                        station,
                        station.distanceM(passage.eastM(), passage.northM()),
                        sum.times(1 / weights),
                        stretch / weights));
            }
        }
        return readings;
    }

    /** The two profiles either side of a time, weighted by their distance from it, or else one that is near enough. */
    private static List<Weighted> around(List<WindProfile> profiles, double timeS) {
        int next = (int)
                profiles.stream().filter(profile -> profile.timeS() < timeS).count();
        List<WindProfile> sides = profiles.subList(Math.max(0, next - 1), Math.min(profiles.size(), next + 1));
        if (sides.size() == 2 && sides.get(1).timeS() - sides.get(0).timeS() <= LONGEST_GAP_S) {
            double share = (timeS - sides.get(0).timeS())
                    / (sides.get(1).timeS() - sides.get(0).timeS());
            return List.of(new Weighted(sides.get(0), 1 - share), new Weighted(sides.get(1), share));
        }
        return sides.stream()
                .filter(profile -> Math.abs(profile.timeS() - timeS) <= HOLDS_FOR_S)
                .map(profile -> new Weighted(profile, 1))
                .toList();
    }

    private static Wind mean(List<Reading> readings) {
        return new Wind(
                weighted(readings, reading -> reading.wind().eastMPerS()),
                weighted(readings, reading -> reading.wind().northMPerS()));
    }

    private static double weighted(List<Reading> readings, ToDoubleFunction<Reading> value) {
        return readings.stream()
                        .mapToDouble(reading -> reading.weight() * value.applyAsDouble(reading))
                        .sum()
                / readings.stream().mapToDouble(Reading::weight).sum();
    }

    private static double halfRange(List<Reading> one, List<Reading> other) {
        return one.isEmpty() || other.isEmpty()
                ? 0
                : mean(one).plus(mean(other).times(-1)).speedMPerS() / 2;
    }

    /** Of the weighted mean as the wind at the plume, from the stations' departures from that mean. */
    private static double error(List<Reading> readings, ToDoubleFunction<Reading> departure, double expected) {
        double squares =
                readings.stream().mapToDouble(departure).map(d -> d * d).sum();
        double variance = (PRIOR_STATIONS * expected * expected + squares) / (PRIOR_STATIONS + readings.size() - 1);
        double ofTheMean = weighted(readings, Reading::weight)
                / readings.stream().mapToDouble(Reading::weight).sum();
        return Math.sqrt(variance * (ofTheMean + WEATHER_SHARE));
    }

    private static TrackWind.Paper paper(List<Reading> readings, double timeS, double layerM) {
        List<Wind> all = new ArrayList<>();
        Wind sum = new Wind(0, 0);
        double weights = 0;
        for (Reading reading : readings) {
            for (Weighted part : around(reading.station().profiles(), timeS)) {
                List<Wind> gates = part.profile().gatesBelow(topM(part.profile(), layerM)).stream()
                        .map(WindProfile.Gate::wind)
                        .toList();
                if (!gates.isEmpty()) {
                    all.addAll(gates);
                    sum = sum.plus(Wind.mean(gates).times(part.weight() * reading.weight()));
                    weights += part.weight() * reading.weight();
                }
            }
        }
        Wind wind = weights > 0 ? sum.times(1 / weights) : mean(readings);
        double[] speeds = all.stream().mapToDouble(Wind::speedMPerS).toArray();
        return new TrackWind.Paper(
                wind, speeds.length > 1 ? new StandardDeviation().evaluate(speeds) : 0, wind.scatterDeg(all));
    }
}
