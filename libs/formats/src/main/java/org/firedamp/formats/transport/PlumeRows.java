package org.firedamp.formats.transport;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run as three sorts of row. First each cell of the grid, without a source. Then, for each output and release,
 * one row with the release's age, and one for each cell that its methane has reached.
 */
final class PlumeRows {
    private static final double PPB_PER_KG_M2 = Receptor.ppbPerKgPerM2(Gas.STANDARD_PRESSURE_PA / 100);
    private static final double KG_PER_NG = 1e-12;
    private static final int DEEP_ENOUGH_M = 3000;
    private static final double MOST_IN_TOP_LAYER = 0.05;

    /** What a model calls the axes of its field. */
    record Axes(String time, String age, String layer, String row, String column) {}

    /** A plume's concentrations: the variable, cut to one release and species. */
    record Concentrations(Variable variable, Slice part) {}

    private final Run run;
    private final Axes axes;
    private final Samples samples;

    PlumeRows(Run run, Axes axes, Samples samples) {
        this.run = run;
        this.axes = axes;
        this.samples = samples;
    }

    static void writeGrid(Run run, Samples samples) {
        Cells cells = new Cells(run.grid(), samples);
        for (int cell = 0; cell < run.grid().cells(); cell++) {
            cells.set(cell);
            samples.addRow(cell + 1L, run.startMillis());
        }
        samples.endFile();
    }

    /** @param endsMillis of the outputs' intervals */
    void write(List<Run.Plume> plumes, long[] endsMillis, Function<Run.Plume, Concentrations> fields) {
        Cells cells = new Cells(run.grid(), samples);
        Consumer<String> source = samples.openText(Field.SOURCE, "release");
        Channel age = samples.open(Field.RELEASE_AGE_S, "release", null);
        Channel sensitivity = samples.open(
                Field.SENSITIVITY_PPB_PER_KG_H,
                fields.apply(plumes.get(0)).variable().name(),
                Unit.PPB_PER_KG_H);
        for (int step = 0; step < endsMillis.length; step++) {
            long start = endsMillis[step] - run.averagingMillis();
            long middle = start + run.averagingMillis() / 2;
            if (start < run.startMillis() || run.averagingMillis() < 2) {
                throw Output.altered("has an output that is no mean over a time of the run");
            }
            if (step > 0 && endsMillis[step] <= endsMillis[step - 1]) {
                throw Output.altered("has times that do not rise");
            }
            for (Run.Plume plume : plumes) {
                Release release = plume.release();
                if (start < release.startMillis() || endsMillis[step] > release.endMillis()) {
                    samples.findings().skip("the release does not last through the output's interval", step + 1L);
                    continue;
                }
                source.accept(release.name());
                age.set(Math.min(run.oldestS(), (start - release.startMillis()) / 1000.0));
                cells.place(release.position());
                samples.addRow(step + 1L, middle);
                double[] kgPerM2 = columnsKgPerM2(fields.apply(plume), step);
                for (int cell = 0; cell < kgPerM2.length; cell++) {
                    if (kgPerM2[cell] > 0) {
                        source.accept(release.name());
                        cells.set(cell);
                        sensitivity.set(kgPerM2[cell] * PPB_PER_KG_M2 / release.kgPerHour(plume.species()));
                        samples.addRow(step + 1L, middle);
                    }
                }
            }
        }
    }

    /** Summed over the layers and the age classes. */
    private double[] columnsKgPerM2(Concentrations field, int step) {
        Variable variable = field.variable();
        OutputGrid grid = run.grid();
        boolean perKgOfAir = isPerKgOfAir(variable);
        Dimension ages = Output.axis(variable, axes.age());
        Slice box =
                field.part().with(Output.axis(variable, axes.time()), step, 1).with(ages, 0, 0);
        for (var axis : List.of(
                Map.entry(axes.layer(), grid.layers()),
                Map.entry(axes.row(), grid.cells() / grid.columns),
                Map.entry(axes.column(), grid.columns))) {
            Dimension along = Output.axis(variable, axis.getKey());
            if (along.length() != axis.getValue()) {
                throw Output.altered("has another grid than its header");
            }
            box = box.with(along, 0, along.length());
        }
        double[] columns = new double[grid.cells()];
        double inTopLayer = 0;
        for (int ageClass = 0; ageClass < ages.length(); ageClass++) {
            double[] values = variable.numbers(box.with(ages, ageClass, 1));
            for (int at = 0; at < values.length; at++) {
                if (!(values[at] >= 0 && values[at] < Double.POSITIVE_INFINITY)) {
                    throw Output.altered("has missing or impossible values in " + variable.name() + " at output "
                            + (step + 1) + ", as from a run that was cut short");
                } else if (values[at] > 0) {
                    int cell = at % columns.length;
                    int layer = at / columns.length;
                    double kgPerM2 = values[at]
                            * KG_PER_NG
                            * grid.thicknessM(layer)
                            * (perKgOfAir ? grid.airKgPerM3(cell, layer) : 1);
                    columns[cell] += kgPerM2;
                    inTopLayer += layer == grid.layers() - 1 ? kgPerM2 : 0;
                }
            }
        }
        if (grid.topM() < DEEP_ENOUGH_M
                && inTopLayer > MOST_IN_TOP_LAYER * Arrays.stream(columns).sum()) {
            samples.findings()
                    .warn("Plumes reach the highest layer, which ends " + Math.round(grid.topM())
                            + " m above the ground. If methane rose above it, rates will come out too high.");
        }
        return columns;
    }

    private boolean isPerKgOfAir(Variable variable) {
        return switch (Names.key(variable.units())) {
            case "ngm3" -> false;
            case "ngkg1", "pptbymass" -> {
                samples.findings()
                        .warn(
                                "The output is a mixing ratio by mass, and was turned into columns with the standard atmosphere's density."
                                        + " Air that is 15 K warmer makes rates 5 % too low. A run with IND_RECEPTOR=1 needs no such step.");
                yield true;
            }
            default ->
                throw Output.altered(
                        "gives " + variable.name() + " in " + quote(variable.units()) + ", not in ng m-3 or ng kg-1");
        };
    }

    private static final class Cells {
        private final OutputGrid grid;
        private final Channel row;
        private final Channel column;
        private final Channel lat;
        private final Channel lon;

        Cells(OutputGrid grid, Samples samples) {
            this.grid = grid;
            row = samples.open(Field.GRID_ROW, "grid", null);
            column = samples.open(Field.GRID_COLUMN, "grid", null);
            lat = samples.open(Field.LAT, "grid", Unit.DEGREE);
            lon = samples.open(Field.LON, "grid", Unit.DEGREE);
        }

        void set(int cell) {
            int rowsBefore = cell / grid.columns;
            row.set(rowsBefore);
            column.set(cell % grid.columns);
            lat.set(grid.lat[cell]);
            lon.set(grid.lon[cell]);
        }

        void place(@Nullable Position position) {
            if (position != null) {
                lat.set(position.lat());
                lon.set(position.lon());
            }
        }
    }
}
