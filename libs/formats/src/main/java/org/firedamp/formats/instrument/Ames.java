package org.firedamp.formats.instrument;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.SampleTable;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** ICARTT and NASA Ames files of one time series. They differ in their separator and in how they name variables. */
record Ames(String name, boolean isIcartt) implements Format {
    static final Format ICARTT = new Ames("icartt", true);
    static final Format NASA_AMES = new Ames("nasa-ames", false);

    private static final Pattern FIRST_LINE =
            Pattern.compile("[\\s\"]*\\d{1,5}([,;\\s\"]+)(1001|1010|1020|2010|2110|2160|2310|3010|4010)(?![\\d.]).*");

    /** How the names of a field's variables begin, then its standard name in ICARTT 2.0. */
    private static final Map<Field, String> BEGINNINGS = new EnumMap<>(Map.ofEntries(
            Map.entry(Field.CH4_PPM, "ch4|methane|Gas_CH4_InSitu"),
            Map.entry(Field.CO2_PPM, "co2|carbon.dioxide|Gas_CO2_InSitu"),
            Map.entry(Field.H2O_PPM, "h2o|Gas_H2O_InSitu"),
            Map.entry(Field.D13C_PERMIL, "ch4c13|d13ch4|d13c.ch4"),
            Map.entry(Field.LAT, "(g|gg|gps).?lat|lat|latitude|Platform_Latitude"),
            Map.entry(Field.LON, "(g|gg|gps).?long?|long?|longitude|Platform_Longitude"),
            Map.entry(Field.HEIGHT_M, "(altitude|alt|height).agl|radar.?alt(itude)?|Platform_AltitudeAGL"),
            Map.entry(Field.ALTITUDE_M, "(g|gg|gps|msl.gps).?alt(itude)?|Platform_AltitudeMSL"),
            Map.entry(Field.WIND_SPEED_M_S, "wns|wind.?speed|Met_WindSpeed"),
            Map.entry(Field.WIND_FROM_DEG, "wnd|wind.?dir(ection)?|Met_WindDirection"),
            Map.entry(Field.TEMPERATURE_K, "static.?air.?temp(erature)?|amb(ient)?.?temp|Met_StaticAirTemperature"),
            Map.entry(Field.PRESSURE_HPA, "static.?(prs|pressure)|Met_StaticPressure")));

    @Override
    public boolean recognises(Content content) {
        Matcher first = FIRST_LINE.matcher(Head.of(content).firstLine());
        return first.matches()
                && isIcartt == (first.group(1).contains(",") || first.group(1).contains(";"));
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        TextFormats.requireKind(
                this,
                Stream.of(Kind.values()).filter(kind -> !kind.isShaftData()).toList(),
                samples);
        AmesHeader header = new AmesHeader(content, isIcartt, options.limits());
        List<String> names =
                header.variables.stream().map(AmesHeader.Variable::name).toList();
        List<String> units =
                header.variables.stream().map(AmesHeader.Variable::unit).toList();
        try (Table table = Table.declared(content, options, names, units, header.lineCount, samples.findings())) {
            table.ignore(() -> isShort(table, header.lineCount));
            Dialect.Coding coding = coding(header, table);
            Dialect dialect = new Dialect(table).coding(coding);
            if (options.timeScale() != null) {
                dialect.times(table.times(dialect.consult(0), -1));
            } else if (options.header(Field.TIME) == null) {
                dialect.times(new AmesTimes(header, isIcartt, table, dialect, coding));
                if (options.timezone() != null
                        && !ZoneOffset.UTC.equals(options.timezone().normalized())) {
                    samples.findings().warn("The format defines its times as UTC, so timezone was not used.");
                }
            }
            BEGINNINGS.forEach((field, words) -> {
                if (samples.kind().fields().contains(field)) {
                    Variables.choose(
                            table,
                            options,
                            dialect,
                            field,
                            column -> fits(header.variables.get(column), field, words),
                            samples.kind().required().contains(field));
                }
            });
            SampleTable.read(table, options, samples, dialect);
        }
    }

    /** Every record is whole in these formats, so a short one is damaged, or is the header of a second file. */
    private static boolean isShort(Table table, int headerLines) {
        if (table.width() <= 3 && table.text(1).equals("1001") && Math.abs(table.number(0) - headerLines) < 50) {
            throw new UnusableContentException(
                            "A second file begins here, with a date of its own. Send the files in a zip.")
                    .atLine(table.line());
        }
        boolean isShort = table.width() < table.header().names().size();
        if (isShort) {
            table.skip("the row has fewer cells than the header has variables");
        }
        return isShort;
    }

    private static boolean fits(AmesHeader.Variable variable, Field field, String words) {
        String standardName = variable.description().split(",", 2)[0];
        Unit unit = field.unit().alternative(variable.unit());
        // Water in per cent is as likely a relative humidity.
        return unit != null
                && !(field == Field.H2O_PPM && unit == Unit.PERCENT)
                && (Variables.isOf(words, variable.name())
                        || (standardName.matches("(Gas|Met|Platform)_\\w+")
                                && Variables.isOf(words, standardName)
                                && Variables.isOf("\\w+", variable.name())));
    }

    private Dialect.Coding coding(AmesHeader header, Table table) {
        double above = header.keyword("ULOD_FLAG");
        double below = header.keyword("LLOD_FLAG");
        return (column, stored) -> {
            AmesHeader.Variable variable = header.variables.get(column);
            boolean isAbove = stored == above || (isIcartt && isRunOf(7, stored));
            if (stored == variable.missing()) {
                return Double.NaN;
            } else if (isAbove || stored == below || (isIcartt && isRunOf(8, stored))) {
                table.findings()
                        .note(
                                "column " + quote(variable.name()) + " is " + (isAbove ? "above" : "below")
                                        + " its limit of detection and is read as missing, which biases its mean",
                                table.line());
                return Double.NaN;
            }
            return stored * variable.scale();
        };
    }

    /** The flags are -7777 and -8888, with as many more digits as a variable's missing value has. */
    private static boolean isRunOf(int digit, double stored) {
        for (double run = 1111 * digit; run <= -stored && run < 1e15; run = 10 * run + digit) {
            if (run == -stored) {
                return true;
            }
        }
        return false;
    }
}
