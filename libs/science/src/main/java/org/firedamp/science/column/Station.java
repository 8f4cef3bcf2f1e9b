package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindSeries;

/** A lidar, a mast or a model's grid point, with its profiles in order of time. */
record Station(Position position, LocalPlane.Point place, List<WindProfile> profiles) {
    private static final double BLOCK_S = 600;

    private record Row(double timeS, double heightM, Wind wind, double boundaryLayerM) {}

    /** Rows at one place are one station. Those that lack a time, height, speed or direction are passed over. */
    static List<Station> of(List<WindSeries> winds, LocalPlane plane) {
        Map<Position, List<Row>> byPlace = new LinkedHashMap<>();
        for (WindSeries rows : winds) {
            for (int i = 0; i < rows.timeS().length; i++) {
                if (rows.hasWind(i)) {
                    byPlace.computeIfAbsent(rows.station(i, plane.origin()), key -> new ArrayList<>())
                            .add(new Row(
                                    rows.timeS()[i],
                                    rows.heightM()[i],
                                    Wind.from(rows.windSpeedMPerS()[i], rows.windFromDeg()[i]),
                                    rows.boundaryLayerM()[i]));
                }
            }
        }
        List<Station> stations = new ArrayList<>();
        byPlace.forEach((position, rows) -> {
            LocalPlane.Point place = plane.project(position);
            stations.add(new Station(
                    position,
                    place,
                    rows.stream()
                            .collect(Collectors.groupingBy(
                                    row -> Math.floor(row.timeS() / BLOCK_S), TreeMap::new, Collectors.toList()))
                            .values()
                            .stream()
                            .map(block -> profile(block, place.northDeg()))
                            .toList()));
        });
        stations.sort(Comparator.comparingDouble(
                        (Station station) -> station.position().lat())
                .thenComparingDouble(station -> station.position().lon()));
        return stations;
    }

    double distanceM(double eastM, double northM) {
        return Math.hypot(place.eastM() - eastM, place.northM() - northM);
    }

    private static WindProfile profile(List<Row> rows, double northDeg) {
        // Heights within 2 % are one gate.
        Collection<List<Row>> gates = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Math.round(50 * Math.log(row.heightM())), TreeMap::new, Collectors.toList()))
                .values();
        return new WindProfile(
                rows.stream().mapToDouble(Row::timeS).average().orElseThrow(),
                gates.stream().map(gate -> gate(gate, northDeg)).toList(),
                rows.stream()
                        .mapToDouble(Row::boundaryLayerM)
                        .filter(topM -> topM > 0)
                        .average()
                        .orElse(Double.NaN));
    }

    private static WindProfile.Gate gate(List<Row> rows, double northDeg) {
        Wind mean = Wind.mean(rows.stream().map(Row::wind).toList());
        return new WindProfile.Gate(
                rows.stream().mapToDouble(Row::heightM).average().orElseThrow(),
                Wind.from(mean.speedMPerS(), mean.fromDeg() + northDeg));
    }
}
