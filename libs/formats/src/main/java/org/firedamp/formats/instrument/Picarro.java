package org.firedamp.formats.instrument;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** The data logs of Picarro's cavity ring-down analysers. DATE and TIME may be in any zone; EPOCH_TIME is in UTC. */
final class Picarro extends InstrumentTable {
    /** Bits of INST_STATUS: the cavity's pressure and temperature, and the warm box's temperature. */
    private static final int LOCKED = 0x0380;

    private static final int SYSTEM_ERROR = 0x4000;
    /** The top of the specified range of an isotopic analyser's high-precision mode. */
    private static final double HIGH_PRECISION_LIMIT_PPM = 12;

    private static final Pattern ZERO_WHEN_UNMEASURED = Pattern.compile("(?i)CH4|CO2|H2O|GPS_ALT");
    private static final List<String> DRY_CH4 = List.of("CH4_dry", "CH4_dry_sync");
    private static final List<String> WET_CH4 = List.of("CH4", "CH4_sync");
    private static final List<String> CO2 = List.of("CO2_dry", "CO2_dry_sync", "CO2", "CO2_sync");

    Picarro() {
        super("picarro", Kind.IN_SITU, Kind.ISOTOPES);
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("FRAC_DAYS_SINCE_JAN1")
                || Stream.of("ALARM_STATUS", "INST_STATUS", "CavityPressure", "GPS_ABS_LAT")
                        .anyMatch(name -> head.hasLineWith("EPOCH_TIME", name));
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("EPOCH_TIME", "FRAC_DAYS_SINCE_JAN1");
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Table table = file.table();
        Header header = table.header();
        int epoch = dialect.consult("EPOCH_TIME");
        if (epoch >= 0) {
            dialect.times(table.times(epoch, -1));
        }
        Set<Integer> filled = file.filledColumns(
                Stream.of(DRY_CH4, WET_CH4, CO2).flatMap(List::stream).toList());
        boolean[] zeroIsNone = new boolean[header.names().size()];
        for (int column = 0; column < zeroIsNone.length; column++) {
            zeroIsNone[column] =
                    ZERO_WHEN_UNMEASURED.matcher(header.label(column)).find();
        }
        int dry = first(header, DRY_CH4, filled);
        int wet = first(header, WET_CH4, filled);
        dialect.unit(Field.CH4_PPM, Unit.PPM)
                .column(Field.CH4_PPM, dry >= 0 ? dry : wet)
                .wet(wet)
                .unit(Field.CO2_PPM, Unit.PPM)
                .column(Field.CO2_PPM, first(header, CO2, filled))
                .column(Field.H2O_PPM, Unit.PERCENT, "H2O", "H2O_sync")
                .column(Field.D13C_PERMIL, Unit.PERMIL, "HP_Delta_iCH4_Raw", "Delta_iCH4_Raw")
                .column(Field.LAT, Unit.DEGREE, "GPS_ABS_LAT")
                .column(Field.LON, Unit.DEGREE, "GPS_ABS_LONG")
                .column(Field.ALTITUDE_M, Unit.METRE, "GPS_ALTITUDE")
                .withhold(Field.TEMPERATURE_K, Field.PRESSURE_HPA)
                .coding((column, stored) -> stored == 0 && zeroIsNone[column] ? Double.NaN : stored);
        if (dry < 0) {
            addIsotopologues(table, dialect);
        }
        addFlags(table, dialect);
    }

    private static int first(Header header, List<String> names, Set<Integer> filled) {
        return names.stream()
                .map(header::find)
                .filter(filled::contains)
                .findFirst()
                .orElse(-1);
    }

    /** An isotopic analyser logs 12CH4 and 13CH4 apart, once for each of its two ranges. Its 13CH4 is in dry air. */
    private static void addIsotopologues(Table table, Dialect dialect) {
        Range precise = new Range(table, dialect, "HP_");
        Range wide = new Range(table, dialect, "HR_");
        if (precise.isLogged() || wide.isLogged()) {
            Supplier<Range> range =
                    () -> wide.totalPpm() > HIGH_PRECISION_LIMIT_PPM || !(precise.totalPpm() > 0) ? wide : precise;
            Range usual = precise.isLogged() ? precise : wide;
            dialect.derive(
                    Field.CH4_PPM, Unit.PPM, usual.sum(), () -> range.get().totalPpm());
            if (usual.delta >= 0) {
                dialect.derive(
                        Field.D13C_PERMIL,
                        Unit.PERMIL,
                        table.header().label(usual.delta),
                        () -> range.get().deltaPermil());
            }
            dialect.flag(
                    () -> precise.isLogged() && wide.totalPpm() > HIGH_PRECISION_LIMIT_PPM,
                    "methane is above 12 ppm, where the analyser's high-range columns hold");
        }
        int light = dialect.consult("12CO2_dry");
        int heavy = dialect.consult("13CO2_dry", "13CO2");
        if (light >= 0 && heavy >= 0) {
            dialect.derive(
                    Field.CO2_PPM,
                    Unit.PPM,
                    table.header().label(light) + " + " + table.header().label(heavy),
                    () -> table.number(light) == 0 ? Double.NaN : table.number(light) + table.number(heavy));
        }
    }

    private static void addFlags(Table table, Dialect dialect) {
        int status = dialect.consult("INST_STATUS");
        int alarm = dialect.consult("ALARM_STATUS");
        int fix = dialect.consult("GPS_FIT");
        Analysers.invalidWhere(
                dialect, () -> Analysers.hasAny(table, status, SYSTEM_ERROR), "INST_STATUS reports a system error");
        dialect.flag(
                        () -> table.number(status) > 0 && ((long) table.number(status) & LOCKED) != LOCKED,
                        "INST_STATUS says that the cavity's pressure or temperature is not steady, so the gases may be off")
                .flag(() -> table.number(alarm) > 0, "ALARM_STATUS reports an alarm")
                .flag(
                        () -> table.number(fix) == 0,
                        "GPS_FIT reports no fix, so the position is read as missing",
                        Field.LAT,
                        Field.LON,
                        Field.ALTITUDE_M);
        Analysers.watchValve(table, dialect, "MPVPosition");
        Analysers.watchValve(table, dialect, "solenoid_valves");
        Analysers.watchValve(table, dialect, "ValveMask");
    }

    private static final class Range {
        private final Table table;
        private final int light;
        private final int heavy;
        private final int delta;

        Range(Table table, Dialect dialect, String prefix) {
            this.table = table;
            this.light = dialect.consult(prefix + "12CH4_dry");
            this.heavy = dialect.consult(prefix + "13CH4");
            this.delta = dialect.consult(prefix + "Delta_iCH4_Raw");
        }

        boolean isLogged() {
            return light >= 0 && heavy >= 0;
        }

        String sum() {
            return table.header().label(light) + " + " + table.header().label(heavy);
        }

        double totalPpm() {
            return table.number(light) == 0 ? Double.NaN : table.number(light) + table.number(heavy);
        }

        double deltaPermil() {
            return table.number(delta) == 0 ? Double.NaN : table.number(delta);
        }
    }
}
