package org.firedamp.flux.transport;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.jspecify.annotations.Nullable;

/** A dispersion model's output: first the cells of its grid, then for each output and release its age and its plume. */
final class GriddedRun implements ModelRun {
    private final String label;
    private final List<Position> centres = new ArrayList<>();
    private final Map<String, Release> releases = new LinkedHashMap<>();
    private final Map<String, List<Plume>> plumes = new HashMap<>();
    private final Map<Position, Optional<Grid.Stencil>> places = new HashMap<>();
    private int columns;
    private @Nullable Grid grid;

    GriddedRun(String label) {
        this.label = label;
    }

    void add(Observations rows) {
        for (int row = 0; row < rows.size(); row++) {
            String release = rows.text(Column.SOURCE, row);
            double ageS = rows.number(Column.RELEASE_AGE_S, row);
            int column = (int) rows.number(Column.GRID_COLUMN, row);
            if (release.isEmpty()) {
                centres.add(Objects.requireNonNull(position(rows, row)));
                columns = Math.max(columns, column + 1);
            } else if (!Double.isNaN(ageS)) {
                releases.putIfAbsent(release, new Release(release, position(rows, row)));
                plumesOf(release).add(new Plume(rows.epochMillis(row) / 1000.0, ageS));
            } else {
                List<Plume> outputs = plumesOf(release);
                outputs.get(outputs.size() - 1)
                        .add(
                                grid().cell((int) rows.number(Column.GRID_ROW, row), column),
                                rows.number(Column.SENSITIVITY_PPB_PER_KG_H, row));
            }
        }
    }

    @Override
    public String origin() {
        return "FLEXPART";
    }

    @Override
    public List<Release> releases() {
        return List.copyOf(releases.values());
    }

    @Override
    public Series series(Release release, Source source, Receptor receptor) {
        List<Plume> outputs = plumesOf(release.name());
        Grid.Stencil origin = place(source.position())
                .orElseThrow(
                        () -> new MethodFailure("The source " + source.id() + " lies outside the grid of the transport "
                                + label + ". Send a run whose grid holds the sources and the stations."));
        if (outputs.stream().noneMatch(plume -> plume.at(origin) > 0)) {
            throw new MethodFailure("In the transport " + label + ", the release " + release.describe()
                    + " has no methane at the source " + source.id()
                    + ", so it starts elsewhere. Check the release's name and position.");
        }
        Grid.Stencil station = place(receptor.position()).orElse(null);
        if (station == null) {
            return Series.none("the station lies outside the run's grid");
        }
        double thinnerAir = Plume.STANDARD_HPA / receptor.pressureHpa();
        return new Series(
                outputs.stream().mapToDouble(plume -> plume.timeS).toArray(),
                outputs.stream()
                        .mapToDouble(plume -> plume.hasSettledAt(receptor.position(), source.position(), grid())
                                ? thinnerAir * plume.at(station)
                                : Double.NaN)
                        .toArray(),
                "a release began too late for its methane to have come that far");
    }

    private List<Plume> plumesOf(String release) {
        return plumes.computeIfAbsent(release, name -> new ArrayList<>());
    }

    private Optional<Grid.Stencil> place(Position position) {
        return places.computeIfAbsent(position, grid()::at);
    }

    private Grid grid() {
        if (grid == null) {
            grid = new Grid(
                    columns,
                    centres.stream().mapToDouble(Position::lat).toArray(),
                    centres.stream().mapToDouble(Position::lon).toArray());
        }
        return grid;
    }

    private static @Nullable Position position(Observations rows, int row) {
        double lat = rows.number(Column.LAT, row);
        return Double.isNaN(lat) ? null : new Position(lat, rows.number(Column.LON, row));
    }
}
