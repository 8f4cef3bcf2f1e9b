package org.firedamp.formats.instrument;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Channel;
import org.firedamp.formats.samples.Format;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.Samples;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** The track points of a GPX 1.0 or 1.1 file. Waypoints and routes are plans, not where something was. */
final class Gpx implements Format {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?gpx(\\s|>|$)");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][+-]?\\d{1,3})?");

    @Override
    public String name() {
        return "gpx";
    }

    @Override
    public boolean recognises(Content content) {
        Head head = Head.of(content);
        return !content.isWorkbook() && head.find(ROOT).isPresent();
    }

    @Override
    public void read(Content content, ReadOptions options, Samples samples) {
        TextFormats.requireKind(this, List.of(Kind.POSITIONS), samples);
        try (Reader text = Head.reader(content, options)) {
            readPoints(new BoundedXml(text, options.limits()), options, samples);
        } catch (XMLStreamException e) {
            UnusableContentException refusal =
                    new UnusableContentException("The GPX file is cut or is not well-formed XML. Export it again.", e);
            throw e.getLocation() == null
                    ? refusal
                    : refusal.atLine(Math.max(1, e.getLocation().getLineNumber()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void readPoints(BoundedXml xml, ReadOptions options, Samples samples) throws XMLStreamException {
        boolean aboveGround = "ele".equalsIgnoreCase(options.header(Field.HEIGHT_M));
        Channel lat = samples.open(Field.LAT, "lat", Unit.DEGREE);
        Channel lon = samples.open(Field.LON, "lon", Unit.DEGREE);
        Channel ele = !aboveGround && "".equals(options.header(Field.ALTITUDE_M))
                ? null
                : samples.open(aboveGround ? Field.HEIGHT_M : Field.ALTITUDE_M, "ele", Unit.METRE);
        boolean anyPoint = false;
        while (xml.nextElementBelow(0)) {
            if (!xml.name().equals("trkpt")) {
                continue;
            }
            anyPoint = true;
            long line = xml.line();
            double latDeg = number(xml.attribute("lat"));
            double lonDeg = number(xml.attribute("lon"));
            Map<String, String> parts = xml.children(Set.of("time", "ele", "fix"));
            long time = time(parts.getOrDefault("time", ""));
            if (time == TimeColumn.MISSING) {
                samples.findings().skip("the point has no time such as 2022-06-14T08:10:00Z", line);
            } else if ("none".equals(parts.get("fix")) || Double.isNaN(latDeg + lonDeg)) {
                samples.findings().skip("the point has no fix", line);
            } else {
                lat.set(latDeg);
                lon.set(lonDeg);
                if (ele != null) {
                    ele.set(number(parts.getOrDefault("ele", "")));
                }
                samples.addRow(line, time);
            }
        }
        if (!anyPoint) {
            throw new UnusableContentException(
                    "The GPX file has no track points. Export the recorded track, not waypoints or a route.");
        }
    }

    private static double number(String text) {
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** GPX defines a time without a zone as UTC. */
    private static long time(String text) {
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"), OffsetDateTime::from, LocalDateTime::from);
            Instant instant =
                    time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
            return RowTimes.ofSeconds(instant.getEpochSecond() + instant.getNano() / 1e9);
        } catch (DateTimeException notATime) {
            return TimeColumn.MISSING;
        }
    }
}
