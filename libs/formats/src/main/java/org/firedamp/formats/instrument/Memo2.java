package org.firedamp.formats.instrument;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** The exchange format of the MEMO2 project: notes that give the unit and the fill value, then a table in UTC. */
final class Memo2 extends InstrumentTable {
    private static final Pattern UNIT = Pattern.compile("(?i)^\\W{0,3}units?\\s*=\\s*([^\\s;,\"]+)");
    private static final Pattern FILL =
            Pattern.compile("(?i)^\\W{0,3}invalid.data\\s*=\\s*(-?\\d{1,15}(?:\\.\\d{1,15})?)");
    /** The letters of the ICOS network. */
    private static final Set<String> VALID = Set.of("", "o", "u", "r");

    private static final Set<String> INVALID = Set.of("k", "n", "h");

    Memo2() {
        super("memo2", Kind.IN_SITU, Kind.ISOTOPES, Kind.POSITIONS, Kind.WIND);
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("Date_UTC", "Time_UTC")
                && (head.hasLineWith("MEMO2") || head.find(FILL).isPresent());
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("Date_UTC") && row.has("Time_UTC");
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Table table = file.table();
        Header header = table.header();
        dialect.times(table.times(dialect.consult("Date_UTC"), dialect.consult("Time_UTC")));
        dialect.consult("Date_Loc");
        dialect.consult("Time_Loc");
        Variables.choose(
                file.table(),
                file.options(),
                dialect,
                Field.CH4_PPM,
                column -> Variables.isOf("ch4", header.label(column)),
                true);
        file.head()
                .find(UNIT)
                .map(unit -> Unit.PPM.alternative(unit.group(1)))
                .ifPresent(unit -> dialect.unit(Field.CH4_PPM, unit));
        double fill = file.head()
                .find(FILL)
                .map(value -> Double.valueOf(value.group(1)))
                .orElse(Double.NaN);
        dialect.coding((column, stored) -> stored == fill ? Double.NaN : stored);

        int flag = dialect.consult("Flag");
        Supplier<String> letter = () -> table.text(flag).toLowerCase(Locale.ROOT);
        Analysers.invalidWhere(dialect, () -> INVALID.contains(letter.get()), "Flag marks the measurement as invalid");
        dialect.flag(
                () -> !VALID.contains(letter.get()) && !INVALID.contains(letter.get()),
                "Flag is not a known letter, and the values were kept");
        if (header.has("Altitude")
                && file.options().header(Field.HEIGHT_M) == null
                && file.options().header(Field.ALTITUDE_M) == null) {
            table.findings()
                    .warn("Column \"Altitude\" was read as above the sea. In some MEMO2 files it is above the ground:"
                            + " then give column.height_m=Altitude.");
        }
    }
}
