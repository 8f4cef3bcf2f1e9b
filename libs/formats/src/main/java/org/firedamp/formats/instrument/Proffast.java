package org.firedamp.formats.instrument;

import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** The results of PROFFAST, the retrieval for EM27/SUN spectrometers: PROFFASTpylot's CSV, or a day's invparms.dat. */
final class Proffast extends InstrumentTable {
    private static final double JULIAN_DATE_OF_1970 = 2_440_587.5;

    Proffast() {
        super("proffast", Kind.COLUMN_STATION);
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("gndP", "latdeg", "XCH4");
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("gndP") && row.has("latdeg");
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Table table = file.table();
        int utc = dialect.consult("UTC");
        int julian = dialect.consult("JulianDate");
        int air = dialect.consult("XAIR");
        if (utc >= 0) {
            dialect.times(table.times(utc, -1));
        } else if (julian >= 0) {
            dialect.times(() -> RowTimes.ofSeconds(Math.rint((table.number(julian) - JULIAN_DATE_OF_1970) * 86_400)));
        }
        dialect.column(Field.XCH4_PPB, Unit.PPM, "XCH4")
                .column(Field.PRESSURE_HPA, Unit.HECTOPASCAL, "gndP")
                .column(Field.TEMPERATURE_K, Unit.KELVIN, "gndT")
                .column(Field.ALTITUDE_M, Unit.METRE, "altim")
                .flag(
                        () -> Math.abs(table.number(air) - 1) > 0.02,
                        "XAIR is more than 2 % from 1, a sign of a wrong ground pressure, clock or pointing");
    }
}
