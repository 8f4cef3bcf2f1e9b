package org.firedamp.science.wind;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;

/**
 * The wind at a time, place and height from masts and lidars. Each station's gates inside the boundary layer are
 * averaged in time as vectors and interpolated in height, with the log law beyond the lowest and highest. Stations are
 * then weighted by inverse distance.
 */
public final class WindField {
    private static final double NEAR_S = 300;
    private static final double FAR_S = 3600;
    private static final double NEAREST_STATION_M = 100;

    /**
     * The wind on the plane's axes.
     *
     * @param scatterDeg root mean square of the rows' directions around the mean, at the nearest gate
     * @param logStretch the logarithm of the ratio of heights that the log law bridged; 0 between gates
     */
    public record Reading(Wind wind, double scatterDeg, double logStretch) {}

    private record Row(double timeS, double heightM, Wind wind) {}

    private record Gate(double heightM, Wind wind, double scatterDeg) {}

    private final Map<LocalPlane.Point, List<Row>> stations = new LinkedHashMap<>();
    private final double roughnessLengthM;

    /** Rows that lack a time, height, speed or direction are passed over. */
    public WindField(List<WindSeries> series, LocalPlane plane, double roughnessLengthM) {
        this.roughnessLengthM = roughnessLengthM;
        Map<Position, LocalPlane.Point> places = new HashMap<>();
        for (WindSeries rows : series) {
            for (int i = 0; i < rows.timeS().length; i++) {
                if (!rows.hasWind(i)) {
                    continue;
                }
                double speed = rows.windSpeedMPerS()[i];
                LocalPlane.Point place = places.computeIfAbsent(rows.station(i, plane.origin()), plane::project);
                stations.computeIfAbsent(place, key -> new ArrayList<>())
                        .add(new Row(
                                rows.timeS()[i],
                                rows.heightM()[i],
                                Wind.from(speed, rows.windFromDeg()[i] + place.northDeg())));
            }
        }
    }

    /** The speed at one height over that at another in a neutral surface layer, written so that it is 0 at the ground. */
    public static double logLaw(double heightM, double referenceM, double roughnessLengthM) {
        return Math.log1p(heightM / roughnessLengthM) / Math.log1p(referenceM / roughnessLengthM);
    }

    /**
     * The mean wind over a span, or nothing if no station has a row within an hour of it.
     *
     * @param boundaryLayerM infinite if unknown
     */
    public Optional<Reading> at(
            double startS, double endS, LocalPlane.Point place, double heightM, double boundaryLayerM) {
        Wind sum = new Wind(0, 0);
        double scatter = 0;
        double stretch = 0;
        double weights = 0;
        for (Map.Entry<LocalPlane.Point, List<Row>> station : stations.entrySet()) {
            List<Gate> gates = gates(station.getValue(), startS, endS, boundaryLayerM);
            if (gates.isEmpty()) {
                continue;
            }
            Reading reading = atHeight(gates, heightM);
            double distanceM = Math.hypot(
                    station.getKey().eastM() - place.eastM(), station.getKey().northM() - place.northM());
            double weight = 1 / Math.max(NEAREST_STATION_M, distanceM);
            sum = sum.plus(reading.wind().times(weight));
            scatter += weight * reading.scatterDeg();
            stretch += weight * reading.logStretch();
            weights += weight;
        }
        return weights == 0
                ? Optional.empty()
                : Optional.of(new Reading(sum.times(1 / weights), scatter / weights, stretch / weights));
    }

    private static List<Gate> gates(List<Row> rows, double startS, double endS, double boundaryLayerM) {
        ToDoubleFunction<Row> awayS = row -> Math.max(startS - row.timeS(), row.timeS() - endS);
        List<Row> usable = rows.stream()
                .filter(row -> row.heightM() <= boundaryLayerM && awayS.applyAsDouble(row) <= FAR_S)
                .toList();
        List<Row> near = usable.stream()
                .filter(row -> awayS.applyAsDouble(row) <= NEAR_S)
                .toList();
        // Heights within 2 % are one gate.
        Map<Long, List<Row>> byHeight = (near.isEmpty() ? usable : near)
                .stream()
                        .collect(Collectors.groupingBy(
                                row -> Math.round(50 * Math.log(row.heightM())), TreeMap::new, Collectors.toList()));
        List<Gate> gates = new ArrayList<>();
        for (List<Row> gate : byHeight.values()) {
            Wind sum = new Wind(0, 0);
            double weights = 0;
            for (Row row : gate) {
                double weight = 1 / Math.max(NEAR_S, awayS.applyAsDouble(row));
                sum = sum.plus(row.wind().times(weight));
                weights += weight;
            }
            gates.add(new Gate(
                    gate.stream().mapToDouble(Row::heightM).average().orElseThrow(),
                    sum.times(1 / weights),
                    sum.scatterDeg(gate.stream().map(Row::wind).toList())));
        }
        return gates;
    }

    private Reading atHeight(List<Gate> gates, double heightM) {
        int above =
                (int) gates.stream().filter(gate -> gate.heightM() < heightM).count();
        if (above == 0 || above == gates.size()) {
            Gate nearest = gates.get(Math.max(0, above - 1));
            return new Reading(
                    nearest.wind().times(logLaw(heightM, nearest.heightM(), roughnessLengthM)),
                    nearest.scatterDeg(),
                    Math.abs(Math.log(heightM / nearest.heightM())));
        }
        Gate lower = gates.get(above - 1);
        Gate upper = gates.get(above);
        double share = Math.log(heightM / lower.heightM()) / Math.log(upper.heightM() / lower.heightM());
        return new Reading(
                lower.wind().times(1 - share).plus(upper.wind().times(share)),
                (share < 0.5 ? lower : upper).scatterDeg(),
                0);
    }
}
