package org.firedamp.science.satellite;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.science.geodesy.Position;

/**
 * A gridded inventory as the prior.
 *
 * @param scaled the cells whose total is to be estimated
 * @param others those whose plumes are taken off at their prior rates
 */
public record GriddedPrior(List<Patch> scaled, List<Patch> others) {

    /** A cell that emits evenly, in degrees. One with no size is a point, and east may run on past 180. */
    public record Patch(double west, double south, double east, double north, double kgPerHour) {
        /** About the size of a satellite's pixel, under which finer pieces would change nothing. */
        private static final double PIECE_M = 5000;

        private static final int MOST_PIECES_A_SIDE = 8;

        double heightM() {
            return (north - south) * Region.METRES_PER_DEG;
        }

        double widthM() {
            return (east - west) * Region.METRES_PER_DEG * Math.cos(Math.toRadians((south + north) / 2));
        }

        List<Position> middle() {
            return pieces(1, 1);
        }

        /** The middles of equal pieces. */
        List<Position> pieces() {
            return pieces(piecesAlong(heightM()), piecesAlong(widthM()));
        }

        private List<Position> pieces(int rows, int columns) {
            List<Position> middles = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    middles.add(new Position(
                            south + (row + 0.5) / rows * (north - south),
                            Math.IEEEremainder(west + (column + 0.5) / columns * (east - west), 360)));
                }
            }
            return middles;
        }

        private static int piecesAlong(double lengthM) {
            return (int) Math.max(1, Math.min(MOST_PIECES_A_SIDE, Math.ceil(lengthM / PIECE_M)));
        }
    }

    public GriddedPrior {
        scaled = scaled.stream().filter(patch -> patch.kgPerHour() > 0).toList();
        others = others.stream().filter(patch -> patch.kgPerHour() > 0).toList();
    }

    static double kgPerHour(List<Patch> patches) {
        return patches.stream().mapToDouble(Patch::kgPerHour).sum();
    }

    /** The longer side of the scaled cells, as a mean weighted by their rates. */
    double cellSideM() {
        return scaled.stream()
                        .mapToDouble(patch -> patch.kgPerHour() * Math.max(patch.heightM(), patch.widthM()))
                        .sum()
                / kgPerHour(scaled);
    }
}
