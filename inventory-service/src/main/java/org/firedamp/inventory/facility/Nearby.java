package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.firedamp.science.geodesy.Position;

/** Finds the things within a short distance of a place. */
final class Nearby<T> {
    /** Less than a degree of latitude anywhere. */
    private static final double LEAST_M_PER_DEGREE = 110_000;

    private final NavigableMap<Double, List<T>> byLat = new TreeMap<>();
    private final Function<T, Position> position;

    Nearby(Collection<T> things, Function<T, Position> position) {
        this.position = position;
        for (T thing : things) {
            byLat.computeIfAbsent(position.apply(thing).lat(), lat -> new ArrayList<>())
                    .add(thing);
        }
    }

    /** Nearest first. Of things in one place, the one that was given first. */
    List<T> within(double radiusM, Position centre, Predicate<T> wanted) {
        double degrees = radiusM / LEAST_M_PER_DEGREE;
        double shrink = Math.cos(Math.toRadians(Math.min(90, Math.abs(centre.lat()) + degrees)));
        return byLat.subMap(centre.lat() - degrees, true, centre.lat() + degrees, true).values().stream()
                .flatMap(List::stream)
                .filter(wanted)
                .filter(thing ->
                        Math.abs(Math.IEEEremainder(position.apply(thing).lon() - centre.lon(), 360)) * shrink
                                <= degrees)
                .map(thing -> Map.entry(thing, centre.distanceM(position.apply(thing))))
                .filter(found -> found.getValue() <= radiusM)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
