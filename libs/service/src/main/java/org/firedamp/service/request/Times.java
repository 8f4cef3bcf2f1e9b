package org.firedamp.service.request;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Times in requests: ISO 8601 with a zone. One without is refused, since a guess could shift it by hours. */
public final class Times {
    private static final int LAST_YEAR = 9999;

    private Times() {}

    /** A date alone means its first instant in UTC. */
    public static Instant parse(String text) {
        // In a query, the plus of an offset arrives as a space.
        String time = text.strip().replaceFirst(" (?=\\d\\d:?\\d\\d$)(?<=:\\d\\d(\\.\\d{1,9})? )", "+");
        OffsetDateTime parsed = time.length() == "2022-06-14".length()
                ? LocalDate.parse(time).atStartOfDay().atOffset(ZoneOffset.UTC)
                : OffsetDateTime.parse(time);
        if (parsed.getYear() < 1 || parsed.getYear() > LAST_YEAR) {
            throw new DateTimeException("the year of " + text + " is out of range");
        }
        return parsed.toInstant();
    }

    /** Refuses a range that ends before it starts. */
    public static void requireInOrder(@Nullable Instant from, @Nullable Instant to) {
        if (from != null && to != null && to.isBefore(from)) {
            throw Problem.badParameter("to", "'to' (" + to + ") lies before 'from' (" + from + "). Swap them.");
        }
    }
}
