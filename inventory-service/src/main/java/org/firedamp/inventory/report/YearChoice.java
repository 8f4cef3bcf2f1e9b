package org.firedamp.inventory.report;

import java.time.Clock;
import java.time.Year;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.estimate.Estimate;
import org.jspecify.annotations.Nullable;

/** The year that an answer is for, and those that it could be for. */
record YearChoice(int year, List<Integer> years) {
    static final String PARAMETER = "Without it, the latest year with a measurement, or else with a figure.";

    /** Detected plumes seldom give a verdict, so they do not choose the year. */
    record Measured(List<Integer> years, List<Integer> withPlumes) {}

    static YearChoice of(@Nullable Integer asked, Measured measured, Collection<Integer> recorded, Clock clock) {
        List<Integer> years = Stream.of(measured.years(), measured.withPlumes(), recorded)
                .flatMap(Collection::stream)
                .distinct()
                .sorted()
                .toList();
        if (asked != null) {
            return new YearChoice(Years.require(asked), years);
        }
        if (years.isEmpty()) {
            return new YearChoice(Year.now(clock).getValue(), years);
        }
        return new YearChoice(Collections.max(measured.years().isEmpty() ? years : measured.years()), years);
    }

    static Measured measuredIn(List<Estimate> estimates) {
        return new Measured(yearsOf(estimates, false), yearsOf(estimates, true));
    }

    List<Estimate> ofTheYear(List<Estimate> estimates) {
        return estimates.stream()
                .filter(estimate -> Years.of(estimate).containsKey(year))
                .toList();
    }

    private static List<Integer> yearsOf(List<Estimate> estimates, boolean detectedPlumes) {
        return estimates.stream()
                .filter(estimate -> estimate.informed() && estimate.detectedPlume() == detectedPlumes)
                .flatMap(estimate -> Years.of(estimate).keySet().stream())
                .distinct()
                .toList();
    }
}
