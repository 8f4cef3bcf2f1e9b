package org.firedamp.formats.grid;

import java.util.Arrays;

/**
 * The cells of a grid, by their edges in degrees. Rows run north and columns east. The western edge lies from -180 to
 * under 180, and the others run on past 180, for at most a full turn.
 */
public final class Lattice {
    /** The sphere on which a flux is turned into a mass. */
    private static final double EARTH_RADIUS_M = 6_371_000;

    private final double[] latEdges;
    private final double[] lonEdges;

    public Lattice(double[] latEdges, double[] lonEdges) {
        double turns = Math.floor((lonEdges[0] + 180) / 360);
        this.latEdges = latEdges.clone();
        this.lonEdges = Arrays.stream(lonEdges).map(lon -> lon - 360 * turns).toArray();
    }

    public int rows() {
        return latEdges.length - 1;
    }

    public int columns() {
        return lonEdges.length - 1;
    }

    /** The southern edge of a row, or for {@link #rows} the northern edge of the last. */
    public double lat(int row) {
        return latEdges[row];
    }

    /** The western edge of a column, or for {@link #columns} the eastern edge of the last. */
    public double lon(int column) {
        return lonEdges[column];
    }

    /** The row that holds a latitude, with its southern edge; -1 or {@link #rows} beyond the grid. */
    public int rowAt(double lat) {
        return stepAt(latEdges, lat);
    }

    /** As {@link #rowAt}, for a longitude that is counted as the edges are. */
    public int columnAt(double lon) {
        return stepAt(lonEdges, lon);
    }

    /** The same meridian, counted as the edges are. */
    public double unwrap(double lon) {
        return lon - 360 * Math.floor((lon - lonEdges[0]) / 360);
    }

    /** Times a column's {@link #widthDeg}, this is a cell's area. */
    public double rowM2PerDeg(int row) {
        double rise = Math.sin(Math.toRadians(latEdges[row + 1])) - Math.sin(Math.toRadians(latEdges[row]));
        return EARTH_RADIUS_M * EARTH_RADIUS_M * Math.toRadians(rise);
    }

    public double widthDeg(int column) {
        return lonEdges[column + 1] - lonEdges[column];
    }

    boolean matches(Lattice other) {
        return isClose(latEdges, other.latEdges) && isClose(lonEdges, other.lonEdges);
    }

    private static boolean isClose(double[] one, double[] other) {
        boolean close = one.length == other.length;
        for (int i = 0; close && i < one.length; i++) {
            close = Math.abs(one[i] - other[i]) < GridAxis.SLACK_DEG;
        }
        return close;
    }

    private static int stepAt(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value);
        return found >= 0 ? found : -found - 2;
    }
}
