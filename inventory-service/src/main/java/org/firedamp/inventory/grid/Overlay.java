package org.firedamp.inventory.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Window;
import org.firedamp.inventory.region.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * An area laid over a grid: the share of each cell that lies inside, exact on the sphere. By Green's theorem an area is
 * the integral of -sin(lat) dlon round its outline, so each piece of an edge adds to its own cell and to those south of
 * it.
 */
final class Overlay {
    private static final Lattice EARTH = new Lattice(new double[] {-90, 90}, new double[] {-180, 180});
    private static final Window ONE_CELL = new Window(0, 0, 1, 1);

    /** What is left of edges that cancel. */
    private static final double ROUNDING = 1e-9;

    /** Coordinates in single precision leave a sliver this large, of an area that was meant to be covered. */
    private static final double SLIVER = 1e-4;

    /** About a centimetre, which puts a point on a border into exactly one of the two areas. */
    private static final double NUDGE_DEG = 1e-7;

    /** From west to east. The sign is +1 where the inside lies south of it. */
    private record Edge(double west, double westLat, double east, double eastLat, int sign) {
        double latAt(double lon) {
            return westLat + (eastLat - westLat) * (lon - west) / (east - west);
        }
    }

    private final Lattice lattice;
    private final List<Edge> edges = new ArrayList<>();
    private final BitSet rows = new BitSet();
    private final BitSet columns = new BitSet();
    private final IndexedPointInAreaLocator locator;
    private final double areaM2;
    private final double coveredM2;

    Overlay(Area area, Lattice lattice) {
        this.lattice = lattice;
        locator = new IndexedPointInAreaLocator(area.shape());
        for (int part = 0; part < area.shape().getNumGeometries(); part++) {
            Polygon polygon = (Polygon) area.shape().getGeometryN(part);
            add(polygon.getExteriorRing(), 1);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                add(polygon.getInteriorRingN(hole), -1);
            }
            touch(polygon.getEnvelopeInternal());
        }
        areaM2 = insideM2(EARTH);
        coveredM2 = insideM2(new Lattice(
                new double[] {lattice.lat(0), lattice.lat(lattice.rows())},
                new double[] {lattice.lon(0), lattice.lon(lattice.columns())}));
    }

    double areaM2() {
        return areaM2;
    }

    /** The share of the area that lies within the grid. */
    double coveredShare() {
        double share = areaM2 > 0 ? coveredM2 / areaM2 : 0;
        return share > 1 - SLIVER ? 1 : share < ROUNDING ? 0 : share;
    }

    /** Holds every cell that has a share. */
    Window bounds() {
        int row = Math.max(0, rows.nextSetBit(0));
        int column = Math.max(0, columns.nextSetBit(0));
        return new Window(row, column, rows.length() - row, columns.length() - column);
    }

    /** How many blocks of so many cells a side the area may touch. */
    long blocks(int side) {
        return rows.stream().map(row -> row / side).distinct().count()
                * columns.stream().map(column -> column / side).distinct().count();
    }

    boolean touches(Window window) {
        return !rows.get(window.firstRow(), window.firstRow() + window.rows()).isEmpty()
                && !columns.get(window.firstColumn(), window.firstColumn() + window.columns())
                        .isEmpty();
    }

    boolean holds(double lat, double lon) {
        Coordinate nudged = new Coordinate(Math.IEEEremainder(lon + NUDGE_DEG, 360), lat + NUDGE_DEG / Math.PI);
        return locator.locate(nudged) != Location.EXTERIOR;
    }

    /** From 0 to 1, for each of the window's cells. */
    double[] shares(Window window) {
        double[] shares = rawShares(lattice, window);
        Arrays.setAll(shares, i -> shares[i] < ROUNDING ? 0 : shares[i] > 1 - ROUNDING ? 1 : shares[i]);
        return shares;
    }

    private double insideM2(Lattice oneCell) {
        return rawShares(oneCell, ONE_CELL)[0] * oneCell.rowM2PerDeg(0) * oneCell.widthDeg(0);
    }

    private double[] rawShares(Lattice cells, Window window) {
        int width = window.columns();
        double[] own = new double[window.cells()];
        // At a row: the degrees of edge that pass north of all of it, less those that the row above has.
        double[] passing = new double[window.cells()];
        double west = cells.lon(window.firstColumn());
        double east = cells.lon(window.firstColumn() + width);
        for (int turn = 0; turn <= 360; turn += 360) {
            for (Edge edge : edges) {
                if (edge.east() + turn <= west || edge.west() + turn >= east) {
                    continue;
                }
                int first = Math.max(window.firstColumn(), cells.columnAt(edge.west() + turn));
                int last = Math.min(window.firstColumn() + width - 1, cells.columnAt(edge.east() + turn));
                for (int column = first; column <= last; column++) {
                    double from = Math.max(edge.west(), cells.lon(column) - turn);
                    double to = Math.min(edge.east(), cells.lon(column + 1) - turn);
                    double across = edge.sign() * Math.max(0, to - from) / cells.widthDeg(column);
                    addPiece(cells, window, column, edge.latAt(from), edge.latAt(to), across, own, passing);
                }
            }
        }
        for (int cell = own.length - 1; cell >= 0; cell--) {
            passing[cell] += cell + width < own.length ? passing[cell + width] : 0;
            own[cell] += passing[cell];
        }
        return own;
    }

    /** @param across the signed share of the column's width that the piece spans */
    private static void addPiece(
            Lattice cells,
            Window window,
            int column,
            double oneLat,
            double otherLat,
            double across,
            double[] own,
            double[] passing) {
        double low = Math.min(oneLat, otherLat);
        double high = Math.max(oneLat, otherLat);
        int lastRow = window.firstRow() + window.rows() - 1;
        int offset = column - window.firstColumn() - window.firstRow() * window.columns();
        int lowRow = cells.rowAt(low);
        if (lowRow > window.firstRow()) {
            passing[offset + Math.min(lowRow - 1, lastRow) * window.columns()] += across;
        }
        for (int row = Math.max(lowRow, window.firstRow()); row <= Math.min(cells.rowAt(high), lastRow); row++) {
            double south = cells.lat(row);
            double north = cells.lat(row + 1);
            double from = Math.max(low, south);
            double to = Math.min(high, north);
            double within = high > low ? (to - from) / (high - low) : 1;
            double beyond = high > north ? (high - north) / (high - low) : 0;
            double height = (meanSine(from, to) - sine(south)) / (sine(north) - sine(south));
            own[offset + row * window.columns()] += across * (within * height + beyond);
        }
    }

    private static double sine(double deg) {
        return Math.sin(Math.toRadians(deg));
    }

    private static double meanSine(double fromDeg, double toDeg) {
        double half = Math.toRadians(toDeg - fromDeg) / 2;
        return sine((fromDeg + toDeg) / 2) * (half == 0 ? 1 : Math.sin(half) / half);
    }

    private void add(LinearRing ring, int sign) {
        Coordinate[] corners = ring.getCoordinates();
        int eastwards = Orientation.isCCWArea(corners) ? -sign : sign;
        for (int i = 1; i < corners.length; i++) {
            Coordinate from = corners[i - 1];
            Coordinate to = corners[i];
            if (from.x < to.x) {
                edges.add(new Edge(from.x, from.y, to.x, to.y, eastwards));
            } else if (from.x > to.x) {
                edges.add(new Edge(to.x, to.y, from.x, from.y, -eastwards));
            }
        }
    }

    private void touch(Envelope part) {
        set(rows, lattice.rowAt(part.getMinY()), lattice.rowAt(part.getMaxY()), lattice.rows());
        for (int turn = 0; turn <= 360; turn += 360) {
            set(
                    columns,
                    lattice.columnAt(part.getMinX() + turn),
                    lattice.columnAt(part.getMaxX() + turn),
                    lattice.columns());
        }
    }

    private static void set(BitSet steps, int first, int last, int count) {
        if (last >= 0 && first < count) {
            steps.set(Math.max(0, first), Math.min(last + 1, count));
        }
    }
}
