package org.firedamp.formats.instrument;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;

/** The statistics (.sta) of a Windcube profiling lidar: a row for each interval, with columns for each height. */
final class Windcube implements Format {
    private static final Pattern SPEED_AT_HEIGHT = Pattern.compile("(\\d{1,5})mwindspeedms");
    /** The first generation numbers its gates, and lists their heights above the table. */
    private static final Pattern SPEED_AT_GATE = Pattern.compile("vhm(\\d{1,3})");

    private static final Pattern HEIGHTS = Pattern.compile("(?i)^\"?Altitudes ?\\(m\\) ?=(.*)");
    private static final Pattern SYSTEM = Pattern.compile("(?i)^\"?ID System=([\\w -]{1,60})");
    private static final Pattern ZONE = Pattern.compile("(?i)^\"?timezone=([^\\s\",;]+)");
    private static final String ANGLE =
            "(-?\\d{1,3}(?:\\.\\d+)?)(?:[^\\d.NSEW]{1,3}(\\d\\d?)'\\s?(\\d\\d?(?:\\.\\d+)?))?[\"°\\s]*";
    private static final Pattern PLACE =
            Pattern.compile("(?i)^\"?GPS Loca\\w+=\\D*?" + ANGLE + "([NS])\\D*?" + ANGLE + "([EW])");
    private static final long USUAL_INTERVAL_MS = 600_000;
    private static final double LOW_AVAILABILITY_PERCENT = 50;

    private record Gate(double heightM, int speed, int direction, int cnr, int availability) {}

    @Override
    public String name() {
        return "windcube-sta";
    }

    @Override
    public boolean recognises(Content content) {
        Head head = Head.of(content);
        return head.hasLineWith("Timestamp (end of interval)", "m Wind Speed") || head.hasLineWith("Vhm1", "Azim1");
    }

    @Override
    public void read(Content content, ReadOptions given, Samples samples) {
        TextFormats.requireKind(this, List.of(Kind.WIND), samples);
        Head head = Head.of(content);
        ReadOptions options = withZone(head, given, samples.findings());
        HeaderRule rule = row -> row.has("Timestamp (end of interval)", "Vhm1");
        try (OpenFile file = new OpenFile(head, options, samples, findings -> {
            Table table = Table.open(content, options, rule.needing("a Windcube's columns"), findings);
            table.ignore(() -> table.text(0).contains("=") || table.text(0).startsWith("*"));
            return table;
        })) {
            read(file, samples);
        }
    }

    private static void read(OpenFile file, Samples samples) {
        Table table = file.table();
        List<Gate> gates = gates(table.header(), file.head());
        RowTimes times = file.timesOfAverages(
                Math.max(0, table.header().find("Timestamp (end of interval)", "Date")), USUAL_INTERVAL_MS);
        Runnable place = place(file, samples);
        Channel height = samples.open(Field.HEIGHT_M, "the gates' heights", Unit.METRE);
        Channel speed = samples.open(Field.WIND_SPEED_M_S, "Wind Speed", Unit.METRE_PER_SECOND);
        Channel direction = samples.open(Field.WIND_FROM_DEG, "Wind Direction", Unit.DEGREE);
        Channel cnr = samples.open(Field.CNR_DB, "CNR", Unit.DECIBEL);
        while (table.next()) {
            long time = times.epochMillis();
            if (time == TimeColumn.MISSING) {
                table.skip(times.whyMissing());
                continue;
            }
            for (Gate gate : gates) {
                double speedMPerS = table.number(gate.speed());
                if (speedMPerS >= 0 && table.number(gate.availability()) < LOW_AVAILABILITY_PERCENT) {
                    table.findings().note("a gate had a wind for less than half of its interval", table.line());
                }
                place.run();
                height.set(gate.heightM());
                speed.set(speedMPerS);
                direction.set(table.number(gate.direction()));
                cnr.set(table.number(gate.cnr()));
                samples.addRow(table.line(), time);
            }
        }
    }

    private static ReadOptions withZone(Head head, ReadOptions options, Findings findings) {
        String stated = head.find(ZONE)
                .map(zone -> zone.group(1).toUpperCase(Locale.ROOT))
                .orElse("");
        ZoneId given = options.timezone();
        try {
            ZoneId zone = ZoneId.of(stated).normalized();
            if (given != null && !given.normalized().equals(zone)) {
                findings.warn(
                        "The file says timezone=" + stated + ", but was read in " + given + ", as the option says.");
            }
            return options.withDefault("timezone", zone.getId());
        } catch (DateTimeException noZone) {
            return options;
        }
    }

    private static List<Gate> gates(Header header, Head head) {
        List<Double> heights = head.find(HEIGHTS).stream()
                .flatMap(line ->
                        Pattern.compile("\\d+(\\.\\d+)?").matcher(line.group(1)).results())
                .map(number -> Double.valueOf(number.group()))
                .toList();
        List<String> keys = header.names().stream().map(Names::key).toList();
        List<Gate> gates = new ArrayList<>();
        for (int column = 0; column < keys.size(); column++) {
            Matcher named = SPEED_AT_HEIGHT.matcher(keys.get(column));
            Matcher numbered = SPEED_AT_GATE.matcher(keys.get(column));
            if (named.matches()) {
                String at = named.group(1) + "m ";
                gates.add(new Gate(
                        Double.parseDouble(named.group(1)),
                        column,
                        startingWith(keys, Names.key(at + "Wind Direction")),
                        header.find(at + "CNR (dB)"),
                        header.find(at + "Data Availability (%)")));
            } else if (numbered.matches()) {
                int gate = Integer.parseInt(numbered.group(1));
                if (gate < 1 || gate > heights.size()) {
                    throw new UnusableContentException(
                                    "The line Altitudes(m) gives no height for this gate. Send the file with its whole header.")
                            .inColumn(header.label(column));
                }
                int cnr = keys.subList(column, keys.size()).indexOf("cnrm");
                gates.add(new Gate(
                        heights.get(gate - 1),
                        column,
                        header.find("Azim" + gate),
                        cnr < 0 ? -1 : column + cnr,
                        header.find("Avail." + gate)));
            }
        }
        if (gates.isEmpty()) {
            throw new UnusableContentException(
                            "No column is a wind speed at a height, such as \"40m Wind Speed (m/s)\". Send the file as the lidar wrote it.")
                    .atLine(header.line());
        }
        return gates;
    }

    /** A degree sign does not survive every encoding. */
    private static int startingWith(List<String> keys, String start) {
        return IntStream.range(0, keys.size())
                .filter(column -> keys.get(column).startsWith(start))
                .findFirst()
                .orElse(-1);
    }

    /** Gives what sets the lidar's name and position in a row. The sender's position replaces the lidar's own fix. */
    private static Runnable place(OpenFile file, Samples samples) {
        List<Runnable> setters = new ArrayList<>();
        file.head().find(SYSTEM).ifPresent(system -> {
            Consumer<String> station = samples.openText(Field.STATION, "ID System");
            String name = system.group(1).strip();
            setters.add(() -> station.accept(name));
        });
        file.head().find(PLACE).filter(fix -> file.options().lat() == null).ifPresent(fix -> {
            Channel lat = samples.open(Field.LAT, "GPS Location", Unit.DEGREE);
            Channel lon = samples.open(Field.LON, "GPS Location", Unit.DEGREE);
            double latDeg = degrees(fix, 1);
            double lonDeg = degrees(fix, 5);
            setters.add(() -> lat.set(latDeg));
            setters.add(() -> lon.set(lonDeg));
        });
        return () -> setters.forEach(Runnable::run);
    }

    /** From four groups: degrees, perhaps minutes and seconds, and the hemisphere. */
    private static double degrees(MatchResult fix, int first) {
        double degrees = Math.abs(Double.parseDouble(fix.group(first)));
        if (fix.group(first + 1) != null) {
            degrees += Double.parseDouble(fix.group(first + 1)) / 60 + Double.parseDouble(fix.group(first + 2)) / 3600;
        }
        return fix.group(first).startsWith("-") || "SWsw".contains(fix.group(first + 3)) ? -degrees : degrees;
    }
}
