package org.firedamp.science.particle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;

/** A lidar, a mast or a node of a grid: a profile for each half hour that has rows, interpolated between them. */
final class WindSite {
    static final double SLOT_S = 1800;

    /** A reanalysis may come every six hours. */
    private static final double LONGEST_GAP_S = 6.5 * 3600;

    private static final double HELD_S = 3600;

    record Row(WindSeries series, int index) {
        double of(Function<WindSeries, double[]> column) {
            return column.apply(series)[index];
        }

        long slot() {
            return Math.round(of(WindSeries::timeS) / SLOT_S);
        }
    }

    private record Key(double timeS, double deeperM) {}

    private final LocalPlane plane;
    private final LocalPlane.Point place;
    private final double roughnessLengthM;
    private final DoubleUnaryOperator layerMElsewhere;
    private final TreeMap<Double, List<Row>> slots = new TreeMap<>();
    private final Map<Key, Profile> profiles = new HashMap<>();

    /** The operator gives the boundary layer at a time when the site's own rows do not. */
    WindSite(
            List<Row> rows,
            LocalPlane plane,
            LocalPlane.Point place,
            double roughnessLengthM,
            DoubleUnaryOperator layerMElsewhere) {
        this.plane = plane;
        this.place = place;
        this.roughnessLengthM = roughnessLengthM;
        this.layerMElsewhere = layerMElsewhere;
        Map<Long, List<Row>> bySlot = new TreeMap<>();
        rows.forEach(row ->
                bySlot.computeIfAbsent(row.slot(), slot -> new ArrayList<>()).add(row));
        bySlot.values().forEach(slot -> slots.put(mean(slot, WindSeries::timeS), slot));
    }

    double distanceM(double eastM, double northM) {
        return Math.hypot(place.eastM() - eastM, place.northM() - northM);
    }

    Optional<Profile> at(double timeS, double deeperM) {
        Double before = slots.floorKey(timeS);
        Double after = slots.higherKey(timeS);
        if (before != null && after != null && after - before <= LONGEST_GAP_S) {
            return Optional.of(Profile.blend(
                    List.of(profile(before, deeperM), profile(after, deeperM)),
                    new double[] {after - timeS, timeS - before}));
        }
        if (before != null && timeS - before <= HELD_S) {
            return Optional.of(profile(before, deeperM));
        }
        return after != null && after - timeS <= HELD_S ? Optional.of(profile(after, deeperM)) : Optional.empty();
    }

    /** The highest gate in the hours around a time; 0 if there is none. */
    double reachM(double timeS) {
        return slots.subMap(timeS - LONGEST_GAP_S / 2, timeS + LONGEST_GAP_S / 2).values().stream()
                .flatMap(List::stream)
                .mapToDouble(row -> row.of(WindSeries::heightM))
                .max()
                .orElse(0);
    }

    private Profile profile(double middleS, double deeperM) {
        return profiles.computeIfAbsent(new Key(middleS, deeperM), this::measure);
    }

    private Profile measure(Key key) {
        List<Row> rows = slots.getOrDefault(key.timeS(), List.of());
        double ownM = mean(rows, WindSeries::boundaryLayerM);
        double layerM =
                Meteorology.deepened(ownM > 0 ? ownM : layerMElsewhere.applyAsDouble(key.timeS()), key.deeperM());
        double[] heightM = column(rows, WindSeries::heightM);
        WindField field = new WindField(
                List.of(new WindSeries(
                        "",
                        column(rows, WindSeries::timeS),
                        column(rows, WindSeries::lat),
                        column(rows, WindSeries::lon),
                        heightM,
                        column(rows, WindSeries::windSpeedMPerS),
                        column(rows, WindSeries::windFromDeg),
                        new double[0])),
                plane,
                roughnessLengthM);
        // A layer too shallow to hold a gate takes the lowest one above it.
        double gatesUpToM = Math.max(layerM, Arrays.stream(heightM).min().orElseThrow());
        return Profile.of(
                IntStream.range(0, Profile.LEVELS)
                        .mapToObj(level -> field.at(
                                        key.timeS() - SLOT_S,
                                        key.timeS() + SLOT_S,
                                        place,
                                        (level + 0.5) / Profile.LEVELS * layerM,
                                        gatesUpToM)
                                .orElseThrow()
                                .wind())
                        .toList(),
                layerM);
    }

    private static double[] column(List<Row> rows, Function<WindSeries, double[]> column) {
        return rows.stream().mapToDouble(row -> row.of(column)).toArray();
    }

    static double mean(List<Row> rows, Function<WindSeries, double[]> column) {
        return rows.stream()
                .mapToDouble(row -> row.of(column))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
