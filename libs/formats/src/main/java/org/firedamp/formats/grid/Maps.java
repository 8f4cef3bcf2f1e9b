package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;

/** A file with a variable over latitude and longitude for each sector: CAMS-GLOB-ANT and EDGAR. */
final class Maps {
    private static final Pattern NO_EMISSION =
            Pattern.compile("(?i)(.*_)?((grid|cell|gridcell)?area|mask|country|uncertainty)(_.*)?");
    private static final Pattern STATED_TOTAL = Pattern.compile("(\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d{1,3})?)\\s*(.+)");
    private static final double TOTAL_TOLERANCE = 0.02;

    private final Gathering gathering;
    private final GridAxis rows;
    private final GridAxis columns;
    private final Lattice lattice;

    private Maps(Gathering gathering, GridAxis rows, GridAxis columns) {
        this.gathering = gathering;
        this.rows = rows;
        this.columns = columns;
        lattice = gathering.lattice(rows, columns);
    }

    static void read(Group file, String fileName, Gathering gathering) {
        Findings findings = gathering.findings;
        GridOptions options = gathering.options;
        GridAxis rows = GridAxis.latitudes(file, findings);
        List<Dimension> spatial = List.of(rows.dimension, GridAxis.longitudes(file, false, findings).dimension);
        if (spatial.get(0).equals(spatial.get(1))) {
            throw new UnusableContentException("The file is a list of places and no grid. Send an emission grid.");
        }
        List<Labels> maps = methane(file, fileName, spatial, findings);
        List<EmissionUnit> units = maps.stream()
                .map(map -> EmissionUnit.of(map.variable(), options, findings))
                .toList();
        GridAxis columns = GridAxis.longitudes(file, !units.stream().allMatch(EmissionUnit::isFlux), findings);
        Maps reader = new Maps(gathering, rows.rowsIn(options.bbox()), columns.columnsIn(options.bbox()));
        for (int i = 0; i < maps.size(); i++) {
            Labels map = maps.get(i);
            Steps steps = Steps.of(map, spatial, units.get(i), options);
            reader.read(map.variable(), sectorOf(map, gathering), units.get(i), steps);
        }
    }

    private static List<Labels> methane(Group file, String fileName, List<Dimension> spatial, Findings findings) {
        List<Labels> all = file.variables().stream()
                .filter(variable -> !variable.isText() && variable.dimensions().containsAll(spatial))
                .filter(variable -> !NO_EMISSION.matcher(variable.name()).matches())
                .map(variable -> new Labels(file, fileName, variable))
                .toList();
        if (all.isEmpty()) {
            throw new UnusableContentException(
                    "The file has no emissions over its latitudes and longitudes. Send an emission grid.");
        }
        List<Labels> named = all.stream()
                .filter(map -> map.gas().filter(Labels::isMethane).isPresent())
                .toList();
        List<String> others = all.stream()
                .flatMap(map -> map.gas().stream())
                .filter(gas -> !Labels.isMethane(gas))
                .distinct()
                .toList();
        if (named.isEmpty() && !others.isEmpty()) {
            throw Labels.otherGas(others);
        } else if (named.isEmpty()) {
            findings.warn("The file does not name its gas. It was read as methane.");
        } else if (!others.isEmpty()) {
            findings.warn("Only the variables that name methane were read, and not " + quote(String.join(", ", others))
                    + ".");
        }
        return others.isEmpty() ? all : named;
    }

    private static String sectorOf(Labels map, Gathering gathering) {
        String sector = map.sector().orElse(Objects.requireNonNullElse(gathering.options.sector(), Sectors.UNSTATED));
        if (sector.equals(Sectors.UNSTATED)) {
            gathering.findings.warn("The file does not say which sector it holds, so it will not stand for a region's"
                    + " total. Import it with sector=TOTALS, or with its sector's code, such as PRO_COAL.");
        }
        return sector;
    }

    private void read(Variable variable, String sector, EmissionUnit unit, Steps steps) {
        List<Layer> layers = steps.periods().stream()
                .map(period -> new Layer(sector, period))
                .toList();
        List<Integer> wanted = new ArrayList<>();
        for (int step = 0; step < layers.size(); step++) {
            if (gathering.offer(layers.get(step))) {
                wanted.add(step);
            }
        }
        if (wanted.isEmpty()) {
            return;
        }
        Dimension time = steps.dimension();
        Slice slice = Slice.of(List.of());
        if (time != null) {
            slice = slice.with(time, wanted.get(0), wanted.get(wanted.size() - 1) - wanted.get(0) + 1);
        }
        slice = slice.with(rows.dimension, rows.firstInFile(), rows.countInFile())
                .with(columns.dimension, columns.firstInFile(), columns.countInFile());
        try {
            variable.requireWithinLimit(slice.size());
        } catch (LimitExceededException e) {
            throw new LimitExceededException(e.getMessage() + " The option year takes one year of several.");
        }
        variable.forEachBlock(slice, block -> {
            double[] values = variable.numbers(block);
            for (int i = 0; i < (time == null ? 1 : block.count(time)); i++) {
                Layer layer = layers.get(time == null ? 0 : block.start(time) + i);
                if (gathering.options.wants(layer)) {
                    cut(values, block, i, layer, unit);
                }
            }
        });
        if (gathering.options.bbox() == null
                && layers.size() == 1
                && layers.get(0).period().isYear()) {
            compareWithStatedTotal(variable, layers.get(0));
        }
    }

    /** Cuts one step of a block into tiles. */
    private void cut(double[] values, Slice block, int step, Layer layer, EmissionUnit unit) {
        int height = block.count(rows.dimension);
        int width = block.count(columns.dimension);
        int top = block.start(rows.dimension);
        int left = block.start(columns.dimension);
        double unitKgPerHour = unit.kgPerHour(layer.period());
        List<GridAxis.Run> acrossRuns = columns.runs(left, width);
        for (GridAxis.Run up : rows.runs(top, height)) {
            for (GridAxis.Run across : acrossRuns) {
                Window window = new Window(up.first(), across.first(), up.length(), across.length());
                float[] kgPerHour = new float[window.cells()];
                int cell = 0;
                for (int row = up.first(); row < up.first() + up.length(); row++) {
                    int start = (step * height + rows.inFile[row] - top) * width - left;
                    double scale = unitKgPerHour * (unit.isFlux() ? lattice.rowM2PerDeg(row) : 1);
                    for (int column = across.first(); column < across.first() + across.length(); column++) {
                        double rate = scale * values[start + columns.inFile[column]];
                        if (rate != 0) {
                            rate *= unit.isFlux() ? lattice.widthDeg(column) : 1;
                            kgPerHour[cell] =
                                    (float) Gathering.checked(rate, layer, lattice.lat(row), lattice.lon(column));
                        }
                        cell++;
                    }
                }
                gathering.cells(layer, window, kgPerHour);
            }
        }
    }

    /** EDGAR notes the world's total. A global grid that misses it was thinned out, or has another unit. */
    private void compareWithStatedTotal(Variable variable, Layer layer) {
        String stated = (variable.attributes().text("total_" + variable.name())
                        + variable.attributes().text("global_total"))
                .strip();
        Matcher parts = STATED_TOTAL.matcher(stated);
        if (!parts.matches() || lattice.lon(lattice.columns()) - lattice.lon(0) < 360 - GridAxis.SLACK_DEG) {
            return;
        }
        EmissionUnit.parse(parts.group(2)).ifPresent(unit -> {
            Period year = layer.period();
            double statedKg = Double.parseDouble(parts.group(1)) * unit.kgPerHour(year) * year.hours();
            double foundKg = gathering.cellsKg(layer);
            if (Math.abs(foundKg - statedKg) > TOTAL_TOLERANCE * statedKg) {
                gathering.findings.warn(String.format(
                        Locale.ROOT,
                        "The file states a total of %.0f kt, and its cells add up to %.0f kt. If it was thinned out or"
                                + " interpolated, its regional totals are not the inventory's.",
                        statedKg / 1e6,
                        foundKg / 1e6));
            }
        });
    }
}
