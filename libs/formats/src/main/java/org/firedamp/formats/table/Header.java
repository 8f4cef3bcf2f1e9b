package org.firedamp.formats.table;

import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.formats.vocabulary.Names;

/** The names of a table's columns, with the row of units under them if there is one. Columns count from 0. */
public final class Header {
    private final long line;
    private final List<String> names;
    private final List<String> keys;
    private final List<String> units;

    Header(long line, List<String> names, List<String> units) {
        this.line = line;
        this.names = List.copyOf(names);
        this.keys = names.stream().map(Names::key).toList();
        this.units = List.copyOf(units);
    }

    public long line() {
        return line;
    }

    /** As the file spells them; a column without a name has an empty one. */
    public List<String> names() {
        return names;
    }

    /** The column of the first name that is present, whatever its case, accents, spacing and punctuation; or -1. */
    public int find(String... candidates) {
        for (String candidate : candidates) {
            int column = keys.indexOf(Names.key(candidate));
            if (column >= 0) {
                return column;
            }
        }
        return -1;
    }

    /** Whether any of the names is present. */
    public boolean has(String... candidates) {
        return find(candidates) >= 0;
    }

    /** The column's cell in the row of units, or else empty. */
    public String unit(int column) {
        return column >= 0 && column < units.size() ? units.get(column) : "";
    }

    /** The name for a message; the position where there is none. */
    public String label(int column) {
        return column >= names.size() || names.get(column).isEmpty() ? "#" + (column + 1) : names.get(column);
    }

    /** What a {@code column.} option would say: the name, or the position where the name is not the only one. */
    String choice(int column) {
        return names.indexOf(label(column)) == names.lastIndexOf(label(column)) ? label(column) : "#" + (column + 1);
    }

    String key(int column) {
        return keys.get(column);
    }

    IntStream columns() {
        return IntStream.range(0, names.size());
    }

    long namedCount() {
        return keys.stream().filter(key -> !key.isEmpty()).count();
    }
}
