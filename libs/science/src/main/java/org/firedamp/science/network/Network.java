package org.firedamp.science.network;

import java.util.List;
import java.util.Map;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;

/**
 * The spectrometers and the sources between them.
 *
 * @param neighbours other registered sources, which are fitted too and left out of the total
 * @param priorKgPerHour by source id; it may lack some or all
 */
public record Network(
        List<Source> sources, List<Source> neighbours, Map<String, Double> priorKgPerHour, List<ColumnSeries> series) {

    public Network {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("A network needs at least one source.");
        }
        sources = List.copyOf(sources);
        neighbours = List.copyOf(neighbours);
        priorKgPerHour = Map.copyOf(priorKgPerHour);
        series = List.copyOf(series);
    }

    /** The middle of the sources. */
    public Position centre() {
        LocalPlane plane = new LocalPlane(sources.get(0).position());
        List<LocalPlane.Point> places =
                sources.stream().map(source -> plane.project(source.position())).toList();
        return plane.position(
                places.stream().mapToDouble(LocalPlane.Point::eastM).average().orElseThrow(),
                places.stream().mapToDouble(LocalPlane.Point::northM).average().orElseThrow());
    }
}
