package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.BoundingBox;
import org.jspecify.annotations.Nullable;

/** A file's latitudes or longitudes as rising cell edges, cut to a box, and where in the file each cell lies. */
final class GridAxis {
    /** Single precision blurs a coordinate by up to a third of this. */
    static final double SLACK_DEG = 1e-4;

    private static final int MOST_STEPS = 100_000;

    /** A step so much longer than its neighbour is a gap between two parts, and no wide cell. */
    private static final double GAP_RATIO = 5;

    /** Cells that follow each other on the axis. */
    record Run(int first, int length) {}

    final Dimension dimension;
    final double[] edges;

    /** For each cell, its index in the file. */
    final int[] inFile;

    private GridAxis(Dimension dimension, double[] edges, int[] inFile) {
        this.dimension = dimension;
        this.edges = edges;
        this.inFile = inFile;
    }

    static GridAxis latitudes(Group file, Findings findings) {
        Variable variable = coordinate(file, "latitude", "lat", "north");
        double[] centres = degrees(variable, -90, 90);
        GridAxis axis = rising(file, variable, centres, findings);
        Arrays.setAll(axis.edges, i -> Math.max(-90, Math.min(90, axis.edges[i])));
        return axis;
    }

    /** @param holdsAmounts whether a cell's value is a mass, which a repeated meridian would count twice */
    static GridAxis longitudes(Group file, boolean holdsAmounts, Findings findings) {
        Variable variable = coordinate(file, "longitude", "lon", "east");
        double[] centres = degrees(variable, -360, 720);
        for (int i = 1; i < centres.length; i++) {
            centres[i] -= 360 * Math.rint((centres[i] - centres[i - 1]) / 360);
        }
        double spanDeg = Arrays.stream(centres).max().orElseThrow()
                - Arrays.stream(centres).min().orElseThrow();
        if (spanDeg > 360 + (holdsAmounts ? -SLACK_DEG : SLACK_DEG)) {
            throw refusal(variable, "holds some meridians twice. Remove the repeated columns.");
        }
        GridAxis axis = rising(file, variable, centres, findings);
        int last = axis.edges.length - 1;
        double overlapDeg = axis.edges[last] - axis.edges[0] - 360;
        if (overlapDeg > -SLACK_DEG) {
            axis.edges[0] += overlapDeg / 2;
            axis.edges[last] = axis.edges[0] + 360;
        }
        return axis;
    }

    /** The whole rows that the box touches. */
    GridAxis rowsIn(@Nullable BoundingBox box) {
        return box == null ? this : cut(box.south(), box.north(), inFile.length);
    }

    /** The whole columns that the box touches. On a grid round the earth they may run over its seam. */
    GridAxis columnsIn(@Nullable BoundingBox box) {
        if (box == null) {
            return this;
        }
        int cells = inFile.length;
        double widthDeg = box.east() - box.west() + (box.west() > box.east() ? 360 : 0);
        double west = box.west() - 360 * Math.floor((box.west() - edges[0]) / 360);
        if (edges[cells] - edges[0] > 360 - SLACK_DEG) {
            return cut(west, west + widthDeg, 2 * cells);
        }
        boolean startsInside = west < edges[cells] - SLACK_DEG;
        if (startsInside && west + widthDeg - 360 > edges[0] + SLACK_DEG) {
            return this;
        }
        double from = startsInside ? west : west - 360;
        return cut(from, from + widthDeg, cells);
    }

    int firstInFile() {
        return Arrays.stream(inFile).min().orElseThrow();
    }

    int countInFile() {
        return Arrays.stream(inFile).max().orElseThrow() - firstInFile() + 1;
    }

    /** The cells that lie in a range of the file, in runs that fit a tile. */
    List<Run> runs(int fileStart, int fileCount) {
        List<Run> runs = new ArrayList<>();
        int length = 0;
        for (int cell = 0; cell <= inFile.length; cell++) {
            boolean inside = cell < inFile.length && inFile[cell] >= fileStart && inFile[cell] < fileStart + fileCount;
            if (length > 0 && (!inside || length == Tile.MOST_SIDE)) {
                runs.add(new Run(cell - length, length));
                length = 0;
            }
            length += inside ? 1 : 0;
        }
        return runs;
    }

    private GridAxis cut(double from, double to, int candidates) {
        int cells = inFile.length;
        int[] kept = IntStream.range(0, candidates)
                .filter(cell -> edge(cell + 1) > from + SLACK_DEG && edge(cell) < to - SLACK_DEG)
                .limit(cells)
                .toArray();
        if (kept.length == 0) {
            throw new UnusableContentException(String.format(
                            Locale.ROOT,
                            "The bbox holds no cell: the file's %s runs from %.2f to %.2f. Give west,south,east,north"
                                    + " of a box that overlaps it.",
                            quote(dimension.name()),
                            edges[0],
                            edges[cells]))
                    .settledBy("bbox");
        }
        return new GridAxis(
                dimension,
                IntStream.rangeClosed(kept[0], kept[0] + kept.length)
                        .mapToDouble(this::edge)
                        .toArray(),
                Arrays.stream(kept).map(cell -> inFile[cell % cells]).toArray());
    }

    /** Goes on into a second turn. */
    private double edge(int index) {
        return index < edges.length ? edges[index] : edges[index - inFile.length] + 360;
    }

    private static Variable coordinate(Group file, String name, String shortName, String direction) {
        List<Variable> lines = file.variables().stream()
                .filter(variable -> !variable.isText() && variable.dimensions().size() == 1)
                .toList();
        return lines.stream()
                .filter(line ->
                        line.name().equalsIgnoreCase(name) || line.name().equalsIgnoreCase(shortName))
                .findFirst()
                .or(() -> lines.stream()
                        .filter(line ->
                                line.name().equals(line.dimensions().get(0).name()))
                        .filter(line -> line.units().matches("degrees?_" + direction))
                        .findFirst())
                .orElseThrow(() -> new UnusableContentException("The file has no axis of " + name
                        + ". Send a grid on latitudes and longitudes; regrid a projected one first."));
    }

    private static double[] degrees(Variable variable, double least, double most) {
        int steps = variable.dimensions().get(0).length();
        if (steps == 0 || steps > MOST_STEPS) {
            throw refusal(variable, "has " + steps + " steps. Send a grid with 1 to " + MOST_STEPS + ".");
        }
        double[] values = decimals(variable);
        if (!Arrays.stream(values).allMatch(value -> value >= least && value <= most)) {
            throw refusal(variable, "has values that are missing or no degrees. Send a grid in degrees.");
        }
        return values;
    }

    /** The single-precision 48.55 means 48.55. */
    private static double[] decimals(Variable variable) {
        return Arrays.stream(variable.numbers(variable.whole()))
                .map(value -> (float) value == value ? Double.parseDouble(Float.toString((float) value)) : value)
                .toArray();
    }

    private static GridAxis rising(Group file, Variable variable, double[] inFileOrder, Findings findings) {
        int cells = inFileOrder.length;
        int[] inFile = IntStream.range(0, cells)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> inFileOrder[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] centres =
                Arrays.stream(inFile).mapToDouble(i -> inFileOrder[i]).toArray();
        if (IntStream.range(1, cells).anyMatch(i -> centres[i] - centres[i - 1] < SLACK_DEG)) {
            throw refusal(variable, "holds a value twice. Send a grid with each cell once.");
        }
        double[] edges = file.variable(variable.attributes().text("bounds"))
                .or(() -> file.variable(variable.name() + "_bounds"))
                .or(() -> file.variable(variable.name() + "_bnds"))
                .flatMap(bounds -> stated(bounds, variable, inFile, centres))
                .orElseGet(() -> between(variable, centres, findings));
        return new GridAxis(
                variable.dimensions().get(0),
                Arrays.stream(edges).map(edge -> Math.rint(edge * 1e9) / 1e9).toArray(),
                inFile);
    }

    private static Optional<double[]> stated(Variable bounds, Variable axis, int[] inFile, double[] centres) {
        int cells = inFile.length;
        if (bounds.dimensions().size() != 2 || bounds.whole().size() != 2L * cells) {
            return Optional.empty();
        }
        boolean inPairs = bounds.dimensions().get(0).equals(axis.dimensions().get(0));
        double[] values = decimals(bounds);
        double[] edges = new double[cells + 1];
        for (int cell = 0; cell < cells; cell++) {
            int at = inFile[cell];
            double one = Math.IEEEremainder(values[inPairs ? 2 * at : at] - centres[cell], 360);
            double other = Math.IEEEremainder(values[inPairs ? 2 * at + 1 : cells + at] - centres[cell], 360);
            double low = centres[cell] + Math.min(one, other);
            if (!(Math.abs(one - other) > SLACK_DEG) || (cell > 0 && Math.abs(low - edges[cell]) > 10 * SLACK_DEG)) {
                throw refusal(bounds, "gives cells that overlap or leave gaps. Mend or remove it.");
            }
            edges[cell] = low;
            edges[cell + 1] = centres[cell] + Math.max(one, other);
        }
        return Optional.of(edges);
    }

    private static double[] between(Variable variable, double[] centres, Findings findings) {
        int cells = centres.length;
        if (cells == 1) {
            throw refusal(variable, "has one step and no bounds, so its cells have no size. Send a wider grid.");
        }
        double step = (centres[cells - 1] - centres[0]) / (cells - 1);
        if (IntStream.range(0, cells).allMatch(i -> Math.abs(centres[0] + i * step - centres[i]) < SLACK_DEG)) {
            return IntStream.rangeClosed(0, cells)
                    .mapToDouble(i -> centres[0] + (i - 0.5) * step)
                    .toArray();
        }
        double[] edges = new double[cells + 1];
        for (int i = 1; i < cells; i++) {
            double ratio = i == 1 ? 1 : (centres[i] - centres[i - 1]) / (centres[i - 1] - centres[i - 2]);
            if (ratio > GAP_RATIO || ratio < 1 / GAP_RATIO) {
                throw refusal(
                        variable,
                        "has a gap beside " + centres[i - 1]
                                + ". Send the grid in one piece, or add the cells' bounds.");
            }
            edges[i] = (centres[i - 1] + centres[i]) / 2;
        }
        edges[0] = 2 * centres[0] - edges[1];
        edges[cells] = 2 * centres[cells - 1] - edges[cells - 1];
        findings.warn("The steps of " + quote(variable.name()) + " are uneven. Each cell reaches halfway to the next.");
        return edges;
    }

    private static UnusableContentException refusal(Variable variable, String fault) {
        return new UnusableContentException("The axis " + quote(variable.name()) + " " + fault);
    }
}
