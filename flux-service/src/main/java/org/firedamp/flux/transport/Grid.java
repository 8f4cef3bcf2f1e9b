package org.firedamp.flux.transport;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;

/** A model's cells, on any map that is nearly flat over a cell's neighbours. They are counted row by row. */
final class Grid {
    private static final double M_PER_DEGREE = 111_195;

    record Offset(double eastM, double northM) {
        double cross(Offset other) {
            return eastM * other.northM - northM * other.eastM;
        }
    }

    /** The four cells around a place, with their bilinear weights. */
    static final class Stencil {
        private final int[] cells;
        private final double[] weights;

        private Stencil(int[] cells, double[] weights) {
            this.cells = cells;
            this.weights = weights;
        }

        double of(IntToDoubleFunction field) {
            return IntStream.range(0, cells.length)
                    .mapToDouble(i -> weights[i] * field.applyAsDouble(cells[i]))
                    .sum();
        }
    }

    private final int columns;
    private final int rows;
    private final double[] lat;
    private final double[] lon;
    private final double[] areaM2;

    Grid(int columns, double[] lat, double[] lon) {
        this.columns = columns;
        this.rows = lat.length / columns;
        this.lat = lat;
        this.lon = lon;
        this.areaM2 = new double[lat.length];
        Arrays.setAll(areaM2, cell -> Math.abs(columnStep(cell).cross(rowStep(cell))));
    }

    static Offset between(double fromLat, double fromLon, double toLat, double toLon) {
        return new Offset(
                M_PER_DEGREE
                        * Math.IEEEremainder(toLon - fromLon, 360)
                        * Math.cos(Math.toRadians((fromLat + toLat) / 2)),
                M_PER_DEGREE * (toLat - fromLat));
    }

    int cell(int row, int column) {
        return row * columns + column;
    }

    double areaM2(int cell) {
        return areaM2[cell];
    }

    Offset offset(Position from, int cell) {
        return between(from.lat(), from.lon(), lat[cell], lon[cell]);
    }

    /** Empty outside the grid. In the outer half of an edge cell, that cell's value holds. */
    Optional<Stencil> at(Position place) {
        int nearest = nearest(place);
        Offset rest = between(lat[nearest], lon[nearest], place.lat(), place.lon());
        Offset across = columnStep(nearest);
        Offset up = rowStep(nearest);
        int nearestRow = nearest / columns;
        double column = nearest % columns + rest.cross(up) / across.cross(up);
        double row = nearestRow + across.cross(rest) / across.cross(up);
        if (!(column >= -0.5 && column <= columns - 0.5 && row >= -0.5 && row <= rows - 0.5)) {
            return Optional.empty();
        }
        int left = Math.min(columns - 2, (int) column);
        int below = Math.min(rows - 2, (int) row);
        double x = Math.max(0, Math.min(1, column - left));
        double y = Math.max(0, Math.min(1, row - below));
        int corner = cell(below, left);
        return Optional.of(new Stencil(
                new int[] {corner, corner + 1, corner + columns, corner + columns + 1},
                new double[] {(1 - x) * (1 - y), x * (1 - y), (1 - x) * y, x * y}));
    }

    private int nearest(Position place) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < lat.length; cell++) {
            Offset offset = offset(place, cell);
            double squared = offset.eastM() * offset.eastM() + offset.northM() * offset.northM();
            if (squared < least) {
                least = squared;
                nearest = cell;
            }
        }
        return nearest;
    }

    private Offset columnStep(int cell) {
        return step(cell % columns == columns - 1 ? cell - 1 : cell, 1);
    }

    private Offset rowStep(int cell) {
        return step(cell / columns == rows - 1 ? cell - columns : cell, columns);
    }

    private Offset step(int from, int stride) {
        return between(lat[from], lon[from], lat[from + stride], lon[from + stride]);
    }
}
