package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** Makes a row of each cell of one variable, with whatever the other variables hold for that cell. */
final class CellRows {
    private final Reading reading;
    private final Variable lead;
    private final Quantity cells;
    private final Quantity times;
    private final Map<Field, Quantity> quantities = new EnumMap<>(Field.class);
    /** What tells one row from another, in the order in which the rows come. */
    private final List<Quantity> coordinates = new ArrayList<>();

    private final Set<Field> converted = EnumSet.noneOf(Field.class);
    private final List<Screen> screens = new ArrayList<>();
    private @Nullable Station station;
    private long line;

    CellRows(Reading reading, Field field, Variable lead, Quantity times) {
        this.reading = reading;
        this.lead = lead;
        this.cells = reading.quantity(field, lead);
        this.times = times;
        quantities.put(field, cells);
        coordinates.add(times);
    }

    /** Adds a field from the sender's variable, or else the first of these, if the kind has it and the shape fits. */
    CellRows add(Field field, String... usual) {
        boolean wanted = reading.kind().fields().contains(isComponent(field) ? Field.WIND_SPEED_M_S : field);
        (wanted ? reading.find(field, usual) : Optional.<Variable>empty())
                .filter(variable -> reading.isNamed(field) || fits(variable))
                .ifPresent(variable -> quantities.put(field, reading.quantity(field, variable)));
        return this;
    }

    CellRows add(Field field, Variable variable) {
        quantities.put(field, reading.quantity(field, variable));
        return this;
    }

    /** Adds what is already in the field's own unit, whatever {@code unit.} says of the variable it came from. */
    CellRows addConverted(Field field, Quantity quantity) {
        quantities.put(field, quantity);
        converted.add(field);
        return this;
    }

    /** Declares that these fields, where present, tell the rows apart. */
    CellRows locatedBy(Field... fields) {
        Arrays.stream(fields).map(quantities::get).filter(Objects::nonNull).forEach(coordinates::add);
        return this;
    }

    /** The sender's variable of names, or else the given name unless it is empty. */
    CellRows atStation(String attribute, String name) {
        if (!reading.kind().fields().contains(Field.STATION) || reading.isLeftOut(Field.STATION)) {
            return this;
        }
        Optional<Variable> named = reading.find(Field.STATION, "station_name", "station")
                .filter(variable -> reading.isNamed(Field.STATION) || (variable.isText() && fits(variable)));
        if (named.isPresent()) {
            station = new Station(named.get().name(), named.get()::texts);
            coordinates.add(Quantity.of(named.get()));
        } else if (!name.isEmpty()) {
            station = new Station(attribute, slice -> Collections.nCopies((int) slice.size(), name));
        }
        return this;
    }

    /** Skips and counts the cells that fail, in the order of these calls. */
    CellRows keepIf(Quantity quantity, DoublePredicate test, String otherwise) {
        screens.add(new Screen(quantity, test, otherwise));
        return this;
    }

    /** For a swath, most of which lies outside the box or under cloud: only its retrievals become rows. */
    CellRows ofSoundings() {
        BoundingBox box = reading.options().bbox();
        Quantity lat = quantities.get(Field.LAT);
        Quantity lon = quantities.get(Field.LON);
        if (lat != null && lon != null) {
            Quantity inside = lat.in(Unit.DEGREE)
                    .with(
                            lon.in(Unit.DEGREE),
                            (y, x) -> Double.isNaN(y + x) ? Double.NaN : box == null || box.contains(y, x) ? 1 : 0);
            keepIf(inside, flag -> flag != 0, "the sounding is not inside bbox");
            keepIf(inside, flag -> flag == 1, "the sounding has no position");
        }
        return keepIf(cells, value -> !Double.isNaN(value), "the sounding has no retrieval, as under cloud");
    }

    boolean fits(Variable variable) {
        return Quantity.of(variable).fits(cells);
    }

    void write() {
        List<Slice> parts = GridCut.of(
                Slice.of(axes()),
                quantities.get(Field.LAT),
                quantities.get(Field.LON),
                reading.options().bbox());
        lead.requireWithinLimit((long) parts.stream().mapToDouble(Slice::size).sum());
        if (parts.isEmpty()) {
            reading.samples().findings().skip("no point of the grid is inside bbox", 1);
        }
        Samples samples = reading.samples();
        List<Channel> channels = new ArrayList<>();
        quantities.forEach((field, quantity) -> channels.add(
                converted.contains(field)
                        ? samples.openConverted(field, quantity.header(), field.unit())
                        : samples.open(field, quantity.header(), quantity.unit())));
        Consumer<String> names = station == null ? name -> {} : samples.openText(Field.STATION, station.header());
        parts.forEach(part -> lead.forEachBlock(part, block -> write(block, channels, names)));
        samples.endFile();
    }

    private void write(Slice block, List<Channel> channels, Consumer<String> names) {
        long firstLine = line + 1;
        line += block.size();
        int[] kept = IntStream.range(0, (int) block.size()).toArray();
        for (Screen screen : screens) {
            kept = kept.length == 0 ? kept : passing(kept, screen.quantity().read(block), screen, firstLine);
        }
        if (kept.length == 0) {
            return;
        }
        double[] millis = times.read(block);
        kept = passing(
                kept, millis, new Screen(times, Double::isFinite, "the time is missing or impossible"), firstLine);
        double[][] values = quantities.values().stream()
                .map(quantity -> quantity.read(block))
                .toArray(double[][]::new);
        List<String> stations = station == null ? List.of() : station.names().apply(block);
        for (int cell : kept) {
            for (int field = 0; field < values.length; field++) {
                channels.get(field).set(values[field][cell]);
            }
            if (!stations.isEmpty()) {
                names.accept(stations.get(cell));
            }
            reading.samples().addRow(firstLine + cell, (long) millis[cell]);
        }
    }

    private int[] passing(int[] cells, double[] values, Screen screen, long firstLine) {
        int count = 0;
        for (int cell : cells) {
            if (screen.test().test(values[cell])) {
                cells[count++] = cell;
            } else {
                reading.samples().findings().skip(screen.otherwise(), firstLine + cell);
            }
        }
        return Arrays.copyOf(cells, count);
    }

    private List<Dimension> axes() {
        List<Dimension> left = new ArrayList<>(cells.dimensions());
        List<Dimension> axes = new ArrayList<>();
        for (Quantity coordinate : coordinates) {
            axes.addAll(left.stream().filter(coordinate::runsAlong).toList());
            left.removeIf(coordinate::runsAlong);
        }
        for (Dimension dimension : left) {
            if (dimension.length() > 1) {
                throw new UnusableContentException("It has " + dimension.length() + " values along "
                                + quote(dimension.name()) + " for each time and place, such as ensemble members or"
                                + " model levels. Send one of them, or name their heights with column.height_m.")
                        .inColumn(lead.name());
            }
        }
        axes.addAll(left);
        return axes;
    }

    private static boolean isComponent(Field field) {
        return field == Field.WIND_EAST_M_S || field == Field.WIND_NORTH_M_S;
    }

    private record Screen(Quantity quantity, DoublePredicate test, String otherwise) {}

    private record Station(String header, Function<Slice, List<String>> names) {}
}
