package org.firedamp.inventory.comparison;

import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.problem.Problem;

/** Calendar years in UTC. */
public final class Years {
    private Years() {}

    public static int require(int year) {
        if (year < 1900 || year > 2999) {
            throw Problem.badParameter("year", "'year' must be a year such as 2022, not " + year + ".");
        }
        return year;
    }

    public static Instant startOf(int year) {
        return Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    public static double kgPerHour(double kt, int year) {
        return kt * AnnualFigure.KG_PER_KT / (24 * Year.of(year).length());
    }

    public static double kt(double kgPerHour, int year) {
        return kgPerHour / kgPerHour(1, year);
    }

    /** The share of the estimate's window that falls in each year. */
    public static SortedMap<Integer, Double> of(Estimate estimate) {
        long start = estimate.start().toEpochMilli();
        long end = Math.max(start + 1, estimate.end().toEpochMilli());
        SortedMap<Integer, Double> years = new TreeMap<>();
        long from = start;
        for (int year = estimate.start().atOffset(ZoneOffset.UTC).getYear(); from < end; year++) {
            long to = Math.min(end, startOf(year + 1).toEpochMilli());
            years.put(year, (double) (to - from) / (end - start));
            from = to;
        }
        return years;
    }

    /** The share of the year's days on which the source was in use. */
    static double activeShare(Source source, int year) {
        long first = Year.of(year).atDay(1).toEpochDay();
        int days = Year.of(year).length();
        long from = source.activeFrom() == null
                ? first
                : Math.max(first, source.activeFrom().toEpochDay());
        long to = source.activeTo() == null
                ? first + days
                : Math.min(first + days, source.activeTo().toEpochDay() + 1);
        return Math.max(0, to - from) / (double) days;
    }

    public static String list(Collection<Integer> years) {
        return years.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
