package org.firedamp.formats.instrument;

import java.util.regex.Pattern;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;

/** A Campbell Scientific logger's table: a line about the logger, then names, units, and how each was processed. */
final class Toa5 extends InstrumentTable {
    private static final Pattern MARK = Pattern.compile("(?i)^[\"\\s]*(TOA5|TS[\",;\\s]+RN)\\b");
    private static final Pattern AVERAGES = Pattern.compile("(?i)^[\"\\s]*[,;\\t][a-z\",;\\s]*\\b(avg|wvc)\\b");

    Toa5() {
        super("toa5", Kind.WIND, Kind.IN_SITU, Kind.POSITIONS, Kind.SHAFT_SENSORS, Kind.ISOTOPES);
    }

    @Override
    boolean recognises(Head head) {
        return head.find(MARK).isPresent();
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("TIMESTAMP");
    }

    @Override
    boolean isNoData(Table table) {
        String first = table.text(0);
        return first.equalsIgnoreCase("TS")
                || first.equalsIgnoreCase("TOA5")
                || (first.isEmpty() && table.text(table.width() - 1).matches("[A-Za-z]{3}"));
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Header header = file.table().header();
        dialect.column(Field.WIND_SPEED_M_S, header.find("WS_ms_S_WVT", "wnd_spd"))
                .column(Field.WIND_FROM_DEG, header.find("WindDir_D1_WVT", "wnd_dir_compass"));
        if (file.head().find(AVERAGES).isPresent()) {
            dialect.times(file.timesOfAverages(dialect.consult("TIMESTAMP"), 0));
        }
    }
}
