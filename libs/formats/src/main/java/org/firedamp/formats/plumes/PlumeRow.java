package org.firedamp.formats.plumes;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.firedamp.formats.table.Table;
import org.jspecify.annotations.Nullable;

/** A row of a table or a feature of GeoJSON. A column that is absent reads as blank. */
interface PlumeRow {
    long line();

    boolean has(String column);

    String text(String column);

    /** NaN for what is no number. */
    double number(String column);

    @Nullable
    Instant time(String column);

    /** The point that a feature has beside its columns, or NaN. */
    default double pointLat() {
        return Double.NaN;
    }

    default double pointLon() {
        return Double.NaN;
    }

    /** Whichever row the table is at. */
    record InTable(Table table, Map<String, Integer> found) implements PlumeRow {
        InTable(Table table) {
            this(table, new HashMap<>());
        }

        @Override
        public long line() {
            return table.line();
        }

        @Override
        public boolean has(String column) {
            return index(column) >= 0;
        }

        @Override
        public String text(String column) {
            return table.text(index(column));
        }

        @Override
        public double number(String column) {
            return table.number(index(column));
        }

        @Override
        public @Nullable Instant time(String column) {
            return table.time(index(column));
        }

        private int index(String column) {
            return found.computeIfAbsent(column, name -> table.header().find(name));
        }
    }
}
