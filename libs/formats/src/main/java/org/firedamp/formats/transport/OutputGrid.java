package org.firedamp.formats.transport;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.science.geodesy.Position;

/** The cells and layers of a model's output. Cells are counted row by row. */
final class OutputGrid {
    /** A plume mixes through a boundary layer, which on a summer's day is deeper than this. */
    private static final int LOWEST_TOP_M = 1000;
    /** In a thick layer the plume lies near the bottom, so the air's density is taken no higher above it than this. */
    private static final double PLUME_DEPTH_M = 500;

    final int columns;
    final double[] lat;
    final double[] lon;
    private final double[] groundM;
    private final double[] topsM;

    /** @param topsM of the layers, above the ground */
    OutputGrid(int columns, double[] lat, double[] lon, double[] groundM, double[] topsM) {
        this.columns = columns;
        this.lat = lat;
        this.lon = Arrays.stream(lon)
                .map(degrees -> Math.IEEEremainder(degrees, 360))
                .toArray();
        this.groundM = groundM;
        this.topsM = topsM;
        if (columns < 2
                || lat.length < 2 * columns
                || !IntStream.range(0, lat.length)
                        .allMatch(cell -> Math.abs(lat[cell]) <= 90 && Double.isFinite(lon[cell] + groundM[cell]))) {
            throw new UnusableContentException(
                    "The output grid needs at least two by two cells, each with its position.");
        }
        if (topsM.length == 0 || !IntStream.range(0, topsM.length).allMatch(layer -> thicknessM(layer) > 0)) {
            throw new UnusableContentException(
                    "The tops of the output layers do not rise from the ground. Send the file as the model wrote it.");
        }
        if (topM() < LOWEST_TOP_M) {
            throw new UnusableContentException(
                    "The output ends " + Math.round(topM())
                            + " m above the ground, so it cannot give a column. Run it again with layers that reach above the boundary layer.");
        }
    }

    int cells() {
        return lat.length;
    }

    int layers() {
        return topsM.length;
    }

    double topM() {
        return topsM[topsM.length - 1];
    }

    double thicknessM(int layer) {
        return topsM[layer] - (layer == 0 ? 0 : topsM[layer - 1]);
    }

    /** In the troposphere of the standard atmosphere. The models do not write their own. */
    double airKgPerM3(int cell, int layer) {
        double thickness = thicknessM(layer);
        double altitudeM = groundM[cell] + topsM[layer] - thickness + Math.min(thickness / 2, PLUME_DEPTH_M);
        return 1.225 * Math.pow(Math.max(0, 1 - altitudeM / 44_331), 4.2559);
    }

    /** Whether a place is within the range of the cells' centres. */
    boolean spans(Position position) {
        return spans(lat, position.lat()) && spans(lon, position.lon());
    }

    private static boolean spans(double[] centres, double degrees) {
        DoubleSummaryStatistics range = Arrays.stream(centres).summaryStatistics();
        return degrees >= range.getMin() && degrees <= range.getMax();
    }
}
