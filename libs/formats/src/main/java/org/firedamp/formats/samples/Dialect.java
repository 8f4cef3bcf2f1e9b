package org.firedamp.formats.samples;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a format knows of one open table, beyond what its header says. The sender's options override it, and a field
 * that it leaves open is found by its usual names. A column of -1 is one that the file lacks.
 */
public final class Dialect {
    /** How a format stores numbers. */
    @FunctionalInterface
    public interface Coding {
        /** The value that a cell's number stands for, or NaN for none. */
        double decode(int column, double stored);
    }

    record Derived(String header, DoubleSupplier value) {}

    record Flag(BooleanSupplier isRaised, String flaw, List<Field> spoils) {}

    final Map<Field, Integer> columns = new EnumMap<>(Field.class);
    final Map<Field, Unit> units = new EnumMap<>(Field.class);
    final Map<Field, Derived> derived = new EnumMap<>(Field.class);
    final List<Flag> flags = new ArrayList<>();
    final Set<Integer> consulted = new HashSet<>();
    final Set<Integer> wet = new HashSet<>();

    @Nullable
    RowTimes times;

    @Nullable
    Coding coding;

    /** A row may hold several samples, whose derived fields differ by the index of the one being read. */
    int samplesPerRow = 1;

    int sampleInRow;

    private final Table table;

    public Dialect(Table table) {
        this.table = table;
    }

    /** The column of the first name that is present, for the format's own use, so it is not reported as unread. */
    public int consult(String... names) {
        return consult(table.header().find(names));
    }

    public int consult(int column) {
        consulted.add(column);
        return column;
    }

    /** The first name that is present holds the field, in this unit unless its header gives one. */
    public Dialect column(Field field, Unit unit, String... names) {
        return unit(field, unit).column(field, table.header().find(names));
    }

    public Dialect column(Field field, int column) {
        if (column >= 0) {
            columns.put(field, column);
        }
        return this;
    }

    /** The unit of the field's column, whichever that is, unless its header gives one. */
    public Dialect unit(Field field, Unit unit) {
        units.put(field, unit);
        return this;
    }

    /** Whatever has the usual name of these is something else here, such as the pressure in an analyser's cell. */
    public Dialect withhold(Field... fields) {
        for (Field field : fields) {
            columns.putIfAbsent(field, table.header().names().indexOf(field.id()));
        }
        return this;
    }

    /** A field that is worked out from several cells of the current row. */
    public Dialect derive(Field field, Unit unit, String header, DoubleSupplier value) {
        derived.put(field, new Derived(header, value));
        return unit(field, unit);
    }

    /** Marks a column as methane in moist air. */
    public Dialect wet(int column) {
        wet.add(column);
        return this;
    }

    public Dialect times(RowTimes times) {
        this.times = times;
        return this;
    }

    public Dialect coding(Coding coding) {
        this.coding = coding;
        return this;
    }

    /** Warns of the rows in which a flag is raised, and makes the given fields missing there. */
    public Dialect flag(BooleanSupplier isRaised, String flaw, Field... spoils) {
        flags.add(new Flag(isRaised, flaw, List.of(spoils)));
        return this;
    }
}
