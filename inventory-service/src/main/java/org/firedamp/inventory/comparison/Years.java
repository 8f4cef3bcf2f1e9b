package org.firedamp.inventory.comparison;

import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import org.firedamp.service.problem.Problem;

/** Calendar years in UTC. */
final class Years {
    private Years() {}

    static int require(int year) {
        if (year < 1900 || year > 2999) {
            throw Problem.badParameter("year", "'year' must be a year such as 2022, not " + year + ".");
        }
        return year;
    }

    static Instant startOf(int year) {
        return Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
