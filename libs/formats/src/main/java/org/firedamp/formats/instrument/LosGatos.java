package org.firedamp.formats.instrument;

import java.util.regex.Pattern;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;

/** ABB's analysers, formerly Los Gatos Research's. AmbT_C is measured inside the case. */
final class LosGatos extends InstrumentTable {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]");
    private static final int GOOD_FIT = 3;

    LosGatos() {
        super("abb-lgr", Kind.IN_SITU, Kind.ISOTOPES);
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("Time", "GasP_torr") || head.hasLineWith("Time", "[CH4]", "Fit_Flag");
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("GasP_torr", "Fit_Flag");
    }

    /** The lines of the signature that ends a file. */
    @Override
    boolean isNoData(Table table) {
        return table.width() == 1 && !DATE.matcher(table.text(0)).lookingAt();
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Table table = file.table();
        int fit = dialect.consult("Fit_Flag");
        dialect.wet(table.header().find("[CH4]_ppm", "[CH4]_ppb"))
                .withhold(Field.TEMPERATURE_K, Field.PRESSURE_HPA)
                .flag(() -> Math.abs(table.number(fit) - GOOD_FIT) > 0, "Fit_Flag is not 3, so the gases may be off");
        Analysers.watchValve(table, dialect, "MIU_VALVE");
    }
}
