package org.firedamp.formats.grid;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.jspecify.annotations.Nullable;

/**
 * TNO's layout of CAMS-REG: a list of sources, each with a position, a category, a type and a mass of each gas. Its
 * indices start at 1. An area source is spread over its cell, and a point source keeps its position.
 */
final class SourceList {
    private static final String CATEGORY = "emission_category_index";
    private static final int MOST_POINTS = 1_000_000;

    private record Place(Layer layer, int tileRow, int tileColumn) {}

    private final Group file;
    private final Limits limits;
    private final Gathering gathering;
    private final Labels methane;
    private final Dimension sources;
    private final GridAxis allRows;
    private final GridAxis allColumns;
    private final Lattice whole;
    private final Lattice lattice;
    private final List<String> types;
    private final Map<Place, float[]> tiles = new LinkedHashMap<>();
    private long misplaced;
    private long blank;
    private int points;

    SourceList(Group file, String fileName, Limits limits, Gathering gathering) {
        this.file = file;
        this.limits = limits;
        this.gathering = gathering;
        sources = required(CATEGORY).dimensions().get(0);
        methane = methane(fileName);
        allRows = GridAxis.latitudes(file, gathering.findings);
        allColumns = GridAxis.longitudes(file, true, gathering.findings);
        whole = new Lattice(allRows.edges, allColumns.edges);
        lattice = gathering.lattice(
                allRows.rowsIn(gathering.options.bbox()), allColumns.columnsIn(gathering.options.bbox()));
        types = codes("source_type_code");
        if (!List.of("a", "p").containsAll(types)) {
            throw new UnusableContentException("The types of source are " + quote(String.join(", ", types))
                    + ". Send a file with a for area sources and p for point sources.");
        }
    }

    static boolean recognises(Group file) {
        return file.variable(CATEGORY)
                .filter(index -> index.dimensions().size() == 1)
                .isPresent();
    }

    void read() {
        EmissionUnit unit = EmissionUnit.of(methane.variable(), gathering.options, gathering.findings);
        if (unit.isFlux()) {
            throw new UnusableContentException(
                            "A list of sources holds masses, and no flux for an area. Give unit, such as kg/year.")
                    .settledBy("unit");
        }
        Steps steps = Steps.of(methane, List.of(sources), unit, gathering.options);
        List<String> categories = categories();
        for (int step = 0; step < steps.periods().size(); step++) {
            Period period = steps.periods().get(step);
            List<Layer> wanted = new ArrayList<>();
            // The list holds every sector, so their sum is the inventory's total even if it has few of them.
            for (String sector : withAll(categories)) {
                if (gathering.offer(new Layer(sector, period))) {
                    wanted.add(new Layer(sector, period));
                }
            }
            if (!wanted.isEmpty()) {
                Slice slice = Slice.of(List.of(sources));
                methane.variable()
                        .forEachBlock(
                                steps.dimension() == null ? slice : slice.with(steps.dimension(), step, 1),
                                block -> add(block, categories, period, unit));
                wanted.forEach(gathering::markValued);
                tiles.forEach((place, kgPerHour) -> gathering.cells(place.layer(), windowOf(place), kgPerHour));
                tiles.clear();
            }
        }
        if (blank > 0) {
            gathering.findings.warn(blank + " sources have no value for methane, and add nothing.");
        }
        if (misplaced > 0) {
            gathering.findings.warn(misplaced + " area sources do not lie in the cell that their indices name, counted"
                    + " from 1. They were placed by their positions.");
        }
    }

    private void add(Slice block, List<String> categories, Period period, EmissionUnit unit) {
        double[] amounts = methane.variable().numbers(block);
        double[] lats = required("latitude_source").numbers(block);
        double[] lons = required("longitude_source").numbers(block);
        double[] category = required(CATEGORY).numbers(block);
        double[] type = required("source_type_index").numbers(block);
        double @Nullable [] rowIndex = file.variable("latitude_index")
                .map(index -> index.numbers(block))
                .orElse(null);
        double @Nullable [] columnIndex = file.variable("longitude_index")
                .map(index -> index.numbers(block))
                .orElse(null);
        Layer all = new Layer(Sectors.ALL, period);
        double unitKgPerHour = unit.kgPerHour(period);
        for (int i = 0; i < amounts.length; i++) {
            double kgPerHour = Gathering.checked(amounts[i] * unitKgPerHour, all, lats[i], lons[i]);
            blank += Double.isNaN(kgPerHour) ? 1 : 0;
            if (!(kgPerHour > 0)) {
                continue;
            }
            int number = block.start(sources) + i + 1;
            int row = whole.rowAt(lats[i]);
            int column = whole.columnAt(whole.unwrap(lons[i]));
            if (row < 0 || row >= whole.rows() || column < 0 || column >= whole.columns()) {
                throw new UnusableContentException("Source " + number + " lies at latitude " + lats[i] + ", longitude "
                        + lons[i] + ", outside the file's grid. Mend its position.");
            }
            boolean isPoint = entry(types, type[i], "source_type_index", number).equals("p");
            if (!isPoint && rowIndex != null && columnIndex != null) {
                misplaced += rowIndex[i] == allRows.inFile[row] + 1 && columnIndex[i] == allColumns.inFile[column] + 1
                        ? 0
                        : 1;
            }
            place(all, isPoint, lats[i], lons[i], kgPerHour);
            if (!categories.isEmpty()) {
                place(
                        new Layer(entry(categories, category[i], CATEGORY, number), period),
                        isPoint,
                        lats[i],
                        lons[i],
                        kgPerHour);
            }
        }
    }

    private void place(Layer layer, boolean isPoint, double lat, double lon, double kgPerHour) {
        int row = lattice.rowAt(lat);
        int column = lattice.columnAt(lattice.unwrap(lon));
        if (row < 0 || row >= lattice.rows() || column >= lattice.columns() || !gathering.options.wants(layer)) {
            return;
        }
        if (isPoint) {
            points++;
            gathering.point(layer, lat, lon, kgPerHour);
        } else {
            Place place = new Place(layer, row / Tile.MOST_SIDE, column / Tile.MOST_SIDE);
            Window window = windowOf(place);
            float[] tile = tiles.computeIfAbsent(place, empty -> new float[window.cells()]);
            tile[(row - window.firstRow()) * window.columns() + column - window.firstColumn()] += (float) kgPerHour;
        }
        if (points > MOST_POINTS
                || (long) tiles.size() * Tile.MOST_SIDE * Tile.MOST_SIDE * Float.BYTES > limits.memoryBytes()) {
            throw new LimitExceededException("The list fills over " + limits.memoryBytes() + " bytes of cells, or has"
                    + " over " + MOST_POINTS / 2 + " point sources. Cut it with bbox.");
        }
    }

    private Window windowOf(Place place) {
        int row = place.tileRow() * Tile.MOST_SIDE;
        int column = place.tileColumn() * Tile.MOST_SIDE;
        return new Window(
                row,
                column,
                Math.min(Tile.MOST_SIDE, lattice.rows() - row),
                Math.min(Tile.MOST_SIDE, lattice.columns() - column));
    }

    /** None if an index is 0: the file then does not count from 1, and every source may be in its neighbour's sector. */
    private List<String> categories() {
        Variable index = required(CATEGORY);
        boolean[] hasZero = {false};
        index.forEachBlock(
                index.whole(),
                block -> hasZero[0] |= Arrays.stream(index.numbers(block)).anyMatch(value -> value == 0));
        if (hasZero[0]) {
            gathering.findings.warn("Some sources have the category 0, though categories count from 1. Their sectors"
                    + " cannot be trusted, so only the sum of all was kept.");
            return List.of();
        }
        return codes("emis_cat_code");
    }

    private static List<String> withAll(List<String> categories) {
        List<String> sectors = new ArrayList<>(categories);
        sectors.add(Sectors.ALL);
        return sectors;
    }

    private List<String> codes(String name) {
        Variable variable = required(name);
        return variable.texts(variable.whole()).stream().map(Sectors::code).toList();
    }

    private static String entry(List<String> codes, double index, String name, int source) {
        if (!(index >= 1 && index <= codes.size())) {
            throw new UnusableContentException("Source " + source + " has " + index + " as its " + name
                    + ", which must be from 1 to " + codes.size() + ". Mend the index.");
        }
        return codes.get((int) index - 1);
    }

    private Labels methane(String fileName) {
        return file.variables().stream()
                .filter(variable -> variable.name().equalsIgnoreCase("ch4"))
                .filter(variable -> variable.dimensions().contains(sources))
                .map(variable -> new Labels(file, fileName, variable))
                .findFirst()
                .orElseThrow(() -> Labels.otherGas(file.variables().stream()
                        .filter(variable -> EmissionUnit.parse(variable.units()).isPresent())
                        .map(Variable::name)
                        .toList()));
    }

    private Variable required(String name) {
        return file.variable(name)
                .orElseThrow(() -> new UnusableContentException(
                        "The list of sources lacks the variable " + name + ". Send the file as TNO publishes it."));
    }
}
