package org.firedamp.inventory.ogc;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.firedamp.service.problem.Problem;

/** The standard's {@code datetime}: an instant, or an interval that holds both its ends. */
record Span(Instant first, Instant last) {
    private static final Span ALWAYS = new Span(Instant.MIN, Instant.MAX);

    static Span parse(String text) {
        String[] ends = text.split("/", -1);
        try {
            Span span = new Span(
                    endOf(ends[0]).first(), endOf(ends[ends.length - 1]).last());
            if (ends.length > 2 || span.equals(ALWAYS) || span.last().isBefore(span.first())) {
                throw malformed(text);
            }
            return span;
        } catch (DateTimeException e) {
            throw malformed(text).causedBy(e);
        }
    }

    /** In UTC. */
    static Span ofDay(LocalDate day) {
        return new Span(
                day.atStartOfDay().toInstant(ZoneOffset.UTC),
                day.atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC));
    }

    boolean matches(Spot spot) {
        return (spot.start() == null || !spot.start().isAfter(last))
                && (spot.end() == null || !spot.end().isBefore(first));
    }

    /** Unlike the API's times it may lie in the year 0, which is how QGIS writes an open start. */
    private static Span endOf(String text) {
        if (text.isEmpty() || text.equals("..")) {
            return ALWAYS;
        }
        if (text.length() == "2022-06-14".length()) {
            return ofDay(LocalDate.parse(text));
        }
        // In a query, the plus of an offset arrives as a space.
        Instant instant = OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
        return new Span(instant, instant);
    }

    private static Problem malformed(String text) {
        return Problem.badParameter(
                "datetime",
                "'datetime' must be a time with its zone, such as 2022-06-14T10:00:00Z, or START/END in that order"
                        + " with '..' for one open end, not '" + text + "'.");
    }
}
