package org.firedamp.formats.options;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a time written as a bare number counts.
 *
 * @param isLocal whether the origin has no zone, so that the result is a reading of a local clock
 */
public record TimeScale(long stepMillis, long originMillis, boolean isLocal) {
    public static final TimeScale EPOCH_SECONDS = new TimeScale(1000, 0, false);
    public static final TimeScale EPOCH_MILLIS = new TimeScale(1, 0, false);
    /** Days since 30 December 1899, as spreadsheets count. */
    public static final TimeScale SERIAL = new TimeScale(86_400_000, -25_569 * 86_400_000L, true);

    private static final Map<String, Long> STEPS =
            Map.of("milliseconds", 1L, "seconds", 1000L, "minutes", 60_000L, "hours", 3_600_000L, "days", 86_400_000L);

    /** Reads "s", "ms", "serial" or such as "seconds since 2022-06-14T00:00Z". Null for anything else. */
    static @Nullable TimeScale parse(String text) {
        String unit = text.strip().toLowerCase(Locale.ROOT);
        return switch (unit) {
            case "s" -> EPOCH_SECONDS;
            case "ms" -> EPOCH_MILLIS;
            case "serial" -> SERIAL;
            default -> since(unit.split(" since ", 2));
        };
    }

    private static @Nullable TimeScale since(String[] parts) {
        Long step = STEPS.get(parts[0]);
        if (step == null || parts.length < 2) {
            return null;
        }
        String origin = parts[1].toUpperCase(Locale.ROOT).replace(" UTC", "Z").replace(' ', 'T');
        try {
            var time = origin.contains("T")
                    ? DateTimeFormatter.ISO_DATE_TIME.parseBest(origin, OffsetDateTime::from, LocalDateTime::from)
                    : LocalDate.parse(origin).atStartOfDay();
            boolean local = time instanceof LocalDateTime;
            OffsetDateTime zoned =
                    local ? LocalDateTime.from(time).atOffset(ZoneOffset.UTC) : OffsetDateTime.from(time);
            return new TimeScale(step, zoned.toInstant().toEpochMilli(), local);
        } catch (DateTimeParseException | ArithmeticException e) {
            return null;
        }
    }
}
