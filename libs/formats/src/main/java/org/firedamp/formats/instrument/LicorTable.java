package org.firedamp.formats.instrument;

import java.util.Locale;
import java.util.Set;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;

/** LI-COR's logs, in which each line begins with a word for what it is: DATAH for the header, DATA for a sample. */
abstract class LicorTable extends InstrumentTable {
    private static final Set<String> OTHER_LINES = Set.of("DATAU", "DATADIAGH", "DATADIAG", "DATASTATH", "DATASTAT");

    LicorTable(String name) {
        super(name, Kind.IN_SITU);
    }

    /** Tells the dialect the columns and flags of one model. */
    abstract void describeModel(Table table, Dialect dialect);

    @Override
    final boolean isHeader(Header row) {
        return row.has("DATAH");
    }

    @Override
    final boolean isNoData(Table table) {
        String word = table.text(0).toUpperCase(Locale.ROOT);
        return word.endsWith(":") || OTHER_LINES.contains(word);
    }

    @Override
    final void describe(OpenFile file, Dialect dialect) {
        Table table = file.table();
        dialect.consult("DATAH");
        int seconds = dialect.consult("SECONDS");
        int nanoseconds = dialect.consult("NANOSECONDS");
        if (seconds >= 0) {
            RowTimes whole = table.times(seconds, -1);
            dialect.times(() -> {
                long time = whole.epochMillis();
                double fraction = nanoseconds < 0 ? 0 : table.number(nanoseconds);
                return time != TimeColumn.MISSING && fraction >= 0 && fraction < 1e9
                        ? time + Math.round(fraction / 1e6)
                        : TimeColumn.MISSING;
            });
        }
        describeModel(table, dialect);
    }
}
