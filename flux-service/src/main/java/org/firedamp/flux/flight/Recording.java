package org.firedamp.flux.flight;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.geodesy.Position;

/** What one instrument recorded, in one dataset or in several that follow each other. It has at least one row. */
record Recording(List<MethodData.Dataset> datasets, Observations rows) {

    String label() {
        return datasets.stream().map(MethodData.Dataset::label).collect(Collectors.joining(" + "));
    }

    List<UUID> ids() {
        return datasets.stream().map(MethodData.Dataset::id).toList();
    }

    Instant start() {
        return rows.time(0);
    }

    Instant end() {
        return rows.time(rows.size() - 1);
    }

    String labelWithTimes() {
        return label() + ", from " + start() + " to " + end();
    }

    boolean hasPositions() {
        return rows.has(Column.LAT) && rows.has(Column.LON);
    }

    /** Files that only share the second in which one ends and the next starts do not overlap. */
    boolean overlaps(Recording other) {
        return start().plusSeconds(1).isBefore(other.end())
                && other.start().plusSeconds(1).isBefore(end());
    }

    /** Whether the later recording begins with rows that this one has too, as exports that overlap do. */
    boolean isRepeatedBy(Recording later) {
        Observations theirs = later.rows.between(null, end());
        Observations ours = rows.between(later.start(), later.end());
        return theirs.size() > 0
                && Arrays.equals(ours.epochMillis(), theirs.epochMillis())
                && rows.columns().stream()
                        .filter(column -> !column.isText())
                        .allMatch(column -> Arrays.equals(ours.numbers(column), theirs.numbers(column)));
    }

    Recording followedBy(Recording next) {
        Observations fresh = isRepeatedBy(next) ? next.rows.between(end().plusMillis(1), null) : next.rows;
        return new Recording(
                Stream.concat(datasets.stream(), next.datasets.stream()).toList(),
                Observations.merge(List.of(rows, fresh)));
    }

    /** The median distance between two recordings at the same moments, where both have positions then. */
    OptionalDouble separationM(Recording other) {
        long[] times = rows.epochMillis();
        double[] lat = Resampling.at(times, other.rows, Column.LAT);
        double[] lon = Resampling.at(times, other.rows, Column.LON);
        int stride = Math.max(1, times.length / 2000);
        double[] distances = IntStream.iterate(0, row -> row < times.length, row -> row + stride)
                .filter(row ->
                        !Double.isNaN(lat[row] + lon[row]) && positionAt(row).isPresent())
                .mapToDouble(row -> positionAt(row).orElseThrow().distanceM(new Position(lat[row], lon[row])))
                .sorted()
                .toArray();
        return distances.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(distances[distances.length / 2]);
    }

    Optional<Position> positionAt(int row) {
        double lat = rows.number(Column.LAT, row);
        double lon = rows.number(Column.LON, row);
        return Double.isNaN(lat + lon) ? Optional.empty() : Optional.of(new Position(lat, lon));
    }
}
