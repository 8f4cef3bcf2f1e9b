package org.firedamp.formats.table;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A column that gives each row's zone: CEST, Europe/Warsaw, +02:00, UTC+2, or the hours ahead of UTC. */
final class ZoneColumn {
    private static final Pattern SURE_NAME = Pattern.compile(
            "tz|timezone|strefaczasowa|strefaczasu|(utc|gmt|tz|timezone)offset(h|hr|hrs|hours)?|offset(from)?utc");
    /** As likely a zone of the mine or of a map, or a sensor's offset. */
    private static final Pattern LIKELY_NAME = Pattern.compile("|zone|strefa|offset");

    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)? ?([+-])(\\d\\d?)(?::?([0-5]\\d))?");
    private static final Pattern HOURS = Pattern.compile("[+-]?\\d\\d?([.,](0|00|5|50|75))?");

    private final int column;
    private String text = "";
    private @Nullable ZoneId zone;

    ZoneColumn(int column) {
        this.column = column;
    }

    static boolean isZones(Table table, int column) {
        String key = table.header().key(column);
        if (SURE_NAME.matcher(key).matches()) {
            return table.firstRows().mostly(column, text -> parse(text) != null);
        }
        return LIKELY_NAME.matcher(key).matches()
                && table.firstRows()
                        .mostly(
                                column,
                                text -> text.length() > 1
                                        && !HOURS.matcher(text).matches()
                                        && parse(text) != null);
    }

    /** Null if the row's cell is blank or is no zone. */
    @Nullable
    ZoneId of(Cells cells) {
        String next = cells.text(column);
        if (!next.equals(text)) {
            text = next;
            zone = parse(next);
        }
        return zone;
    }

    private static @Nullable ZoneId parse(String text) {
        int named = text.equals("Z") ? 0 : Timestamp.offsetOfName(text.toLowerCase(Locale.ROOT));
        Matcher offset = OFFSET.matcher(text.toUpperCase(Locale.ROOT));
        try {
            if (named != Timestamp.NONE) {
                return ZoneOffset.ofTotalSeconds(named / 1000);
            }
            if (offset.matches()) {
                int minutes = Integer.parseInt(offset.group(2)) * 60
                        + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
                return ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60) * minutes);
            }
            if (HOURS.matcher(text).matches()) {
                return ZoneOffset.ofTotalSeconds((int) (Double.parseDouble(text.replace(',', '.')) * 3600));
            }
            return text.contains("/") ? ZoneId.of(text) : null;
        } catch (DateTimeException noZone) {
            return null;
        }
    }
}
