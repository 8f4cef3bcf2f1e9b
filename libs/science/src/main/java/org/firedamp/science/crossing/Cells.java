package org.firedamp.science.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.firedamp.science.curtain.Crossing;
import org.firedamp.science.curtain.CrossingPlane;

/**
 * One plane's samples averaged into cells. Each column of cells is integrated in height: along straight lines between the
 * cells that hold samples, and by the plume's likely shape below the lowest and above the highest. The rate is thus a sum
 * over the pieces of the track, each times an area.
 */
final class Cells {
    /** Cells this many sigmas from the centre of every plume are not drawn. */
    private static final double DRAWN_SIGMAS = 4;

    private static final int MOST_DRAWN = 4000;

    /** A cell at the plume's fringe stands for no more than this many mean heights, lest its noise be blown up. */
    private static final double FURTHEST_CARRIED = 3;

    /**
     * A stretch of a crossing that lies in one cell.
     *
     * @param crossing its index in the plane
     */
    record Piece(int crossing, double crosswindM, double heightM, double lengthM, double kgPerHourPerM2) {}

    /** A piece, the area that it stands for, and that area times the mean plume's share of each metre across the wind. */
    record Weighted(Piece piece, double areaM2, double depthM) {}

    private record Cell(long column, long row, List<Piece> pieces, double lengthM, double heightM) {
        static Cell of(long column, long row, List<Piece> pieces) {
            double lengthM = pieces.stream().mapToDouble(Piece::lengthM).sum();
            return new Cell(
                    column,
                    row,
                    pieces,
                    lengthM,
                    pieces.stream()
                                    .mapToDouble(piece -> piece.lengthM() * piece.heightM())
                                    .sum()
                            / lengthM);
        }

        double kgPerHourPerM2() {
            return pieces.stream()
                            .mapToDouble(piece -> piece.lengthM() * piece.kgPerHourPerM2())
                            .sum()
                    / lengthM;
        }
    }

    final List<Weighted> weighted = new ArrayList<>();
    private final CrossingPlane plane;
    private final double widthM;
    private final double heightM;
    private final List<Cell> cells = new ArrayList<>();
    private double below;
    private double above;
    private double covered;

    Cells(CrossingPlane plane, MeanProfile profile, double widthM, double heightM) {
        this.plane = plane;
        this.widthM = widthM;
        this.heightM = heightM;
        Map<Long, Map<Long, List<Piece>>> columns = new TreeMap<>();
        for (int crossing = 0; crossing < plane.crossings().size(); crossing++) {
            for (Piece piece : pieces(crossing)) {
                columns.computeIfAbsent((long) Math.floor(piece.crosswindM() / widthM), key -> new TreeMap<>())
                        .computeIfAbsent((long) Math.floor(piece.heightM() / heightM), key -> new ArrayList<>())
                        .add(piece);
            }
        }
        columns.forEach((column, rows) -> integrate(
                rows.entrySet().stream()
                        .map(row -> Cell.of(column, row.getKey(), row.getValue()))
                        .toList(),
                profile));
    }

    /** A sample stands for the path halfway to its neighbours, which for a fast aircraft spans several cells. */
    private List<Piece> pieces(int crossing) {
        Crossing.Path path = plane.crossings().get(crossing).path();
        double[] y = path.crosswindM();
        double[] z = path.heightM();
        List<Piece> pieces = new ArrayList<>();
        for (int i = 1; i < y.length; i++) {
            double lengthM = Math.hypot(y[i] - y[i - 1], z[i] - z[i - 1]);
            int parts = 2
                    * (int) Math.ceil(4
                            * Math.max(Math.abs(y[i] - y[i - 1]) / widthM, Math.abs(z[i] - z[i - 1]) / heightM));
            for (int part = 0; part < parts; part++) {
                double along = (part + 0.5) / parts;
                pieces.add(new Piece(
                        crossing,
                        y[i - 1] + along * (y[i] - y[i - 1]),
                        Math.max(0.5, z[i - 1] + along * (z[i] - z[i - 1])),
                        lengthM / parts,
                        path.kgPerHourPerM2()[along < 0.5 ? i - 1 : i]));
            }
        }
        return pieces;
    }

    private void integrate(List<Cell> column, MeanProfile profile) {
        cells.addAll(column);
        int last = column.size() - 1;
        double lowestM = column.get(0).heightM();
        double highestM = column.get(last).heightM();
        double share = 0;
        for (int k = 0; k <= last; k++) {
            Cell cell = column.get(k);
            double depthM = (column.get(Math.min(last, k + 1)).heightM()
                                    - column.get(Math.max(0, k - 1)).heightM())
                            / 2
                    + (k == 0 ? carriedM(profile.below(lowestM), lowestM, profile) : 0)
                    + (k == last ? carriedM(profile.above(highestM), highestM, profile) : 0);
            for (Piece piece : cell.pieces()) {
                double areaM2 = widthM * depthM * piece.lengthM() / cell.lengthM();
                double perM = acrossPerM(piece.crosswindM());
                share = Math.max(share, perM);
                if (perM > 0 || piece.kgPerHourPerM2() != 0) {
                    weighted.add(new Weighted(piece, areaM2, areaM2 * perM));
                }
            }
        }
        below += share * profile.below(lowestM);
        above += share * profile.above(highestM);
        covered += share;
    }

    private static double carriedM(double share, double fromM, MeanProfile profile) {
        return share <= 0 ? 0 : Math.min(FURTHEST_CARRIED * profile.meanHeightM, share / (profile.perM(fromM) + 1e-30));
    }

    /** The mean plume across the wind, with a sum of one. */
    private double acrossPerM(double crosswindM) {
        double sum = 0;
        for (CrossingPlane.Plume plume : plane.plumes()) {
            double sigmas = (crosswindM - plume.centreM()) / plume.sigmaM();
            sum += Math.abs(sigmas) > DRAWN_SIGMAS ? 0 : Math.exp(-sigmas * sigmas / 2) / plume.sigmaM();
        }
        return sum / (Math.sqrt(2 * Math.PI) * plane.plumes().size());
    }

    double kgPerHour() {
        return weighted.stream()
                .mapToDouble(part -> part.areaM2() * part.piece().kgPerHourPerM2())
                .sum();
    }

    /** The share of the rate that is extrapolated below the lowest cells. */
    double below() {
        return below / covered;
    }

    double above() {
        return above / covered;
    }

    double extrapolated() {
        return below() + above();
    }

    CrossingDiagnostics.Grid grid() {
        List<Cell> near = cells.stream()
                .filter(cell -> cell.pieces().stream().anyMatch(piece -> acrossPerM(piece.crosswindM()) > 0))
                .toList();
        int step = near.size() / MOST_DRAWN + 1;
        List<Cell> drawn = IntStream.iterate(0, i -> i < near.size(), i -> i + step)
                .mapToObj(near::get)
                .toList();
        return new CrossingDiagnostics.Grid(
                kgPerHour(),
                widthM,
                heightM,
                drawn.stream()
                        .mapToDouble(cell -> (cell.column() + 0.5) * widthM)
                        .toArray(),
                drawn.stream().mapToDouble(cell -> (cell.row() + 0.5) * heightM).toArray(),
                drawn.stream().mapToDouble(Cell::kgPerHourPerM2).toArray());
    }
}
