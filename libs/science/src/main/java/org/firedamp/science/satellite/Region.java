package org.firedamp.science.satellite;

import java.util.DoubleSummaryStatistics;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.Position;

/**
 * The box of whole cells around the sources. Its longitudes run on past 180°, so that it may span the antimeridian.
 *
 * @param firstRow the southern edge, in cells from the equator
 * @param firstColumn the western edge, in cells from Greenwich
 */
record Region(Position centre, double cellDeg, int firstRow, int firstColumn, int rows, int columns) {
    static final double METRES_PER_DEG = 111_200;
    private static final int MOST_CELLS = 10_000;

    static Region around(Basin basin, AnomalySettings settings) {
        Position centre = basin.plane().origin();
        DoubleSummaryStatistics lat = new DoubleSummaryStatistics();
        DoubleSummaryStatistics lon = new DoubleSummaryStatistics();
        basin.sources().forEach(source -> {
            lat.accept(source.position().lat());
            lon.accept(nearest(source.position().lon(), centre.lon()));
        });
        double cellDeg = settings.cellDeg();
        double latMargin = settings.marginM() / METRES_PER_DEG;
        double lonMargin = Math.min(45, latMargin / Math.cos(Math.toRadians(centre.lat())));
        int firstRow = (int) Math.floor((lat.getMin() - latMargin) / cellDeg);
        int firstColumn = (int) Math.floor((lon.getMin() - lonMargin) / cellDeg);
        int rows = (int) Math.ceil((lat.getMax() + latMargin) / cellDeg) - firstRow;
        int columns = (int) Math.ceil((lon.getMax() + lonMargin) / cellDeg) - firstColumn;
        if (rows * columns > MOST_CELLS) {
            throw new MethodFailure("The region has " + rows * columns + " cells, and may have " + MOST_CELLS
                    + ". Raise cellDeg or lower marginM.");
        }
        return new Region(centre, cellDeg, firstRow, firstColumn, rows, columns);
    }

    private static double nearest(double lon, double referenceLon) {
        return Math.abs(lon - referenceLon) <= 180 ? lon : lon + Math.copySign(360, referenceLon - lon);
    }

    double unwrap(double lon) {
        return nearest(lon, centre.lon());
    }

    int cells() {
        return rows * columns;
    }

    double south() {
        return firstRow * cellDeg;
    }

    double west() {
        return firstColumn * cellDeg;
    }

    double metresPerDegEast() {
        return METRES_PER_DEG * Math.cos(Math.toRadians(centre.lat()));
    }

    /** The side of a square as large as a cell. */
    double cellSideM() {
        return cellDeg * Math.sqrt(METRES_PER_DEG * metresPerDegEast());
    }
}
