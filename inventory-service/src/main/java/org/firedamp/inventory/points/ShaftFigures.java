package org.firedamp.inventory.points;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Duration;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** A table's figures, gathered into shafts. The figures of points that are one shaft are added. */
final class ShaftFigures {
    /** Rates that cover less of a year say too little about the rest of it. */
    private static final double WHOLE_YEAR_SHARE = 0.99;

    private static final double MILLIS_PER_HOUR = 3.6e6;
    private static final String UNKNOWN = "there is no position, and the name is not that of exactly one known source";
    private static final String ADDED = "points that lie together are one shaft and their figures are added";

    record Annual(
            String source,
            int year,
            double kgPerYear,
            @Nullable Position position,
            List<Long> lines,
            @Nullable String note) {}

    private final Findings findings;
    private final List<Annual> annual = new ArrayList<>();
    private final Map<String, List<PointFile.Rate>> hourly = new LinkedHashMap<>();
    private final Set<Long> usedLines = new HashSet<>();

    /** Adds to the file's findings what its sender should check, and refuses it if nothing is left. */
    ShaftFigures(PointFile file, Map<PointSources.Point, PointSources.Shaft> shafts) {
        findings = file.findings();
        Set<Long> unknown = new TreeSet<>();
        Map<String, Map<Integer, List<PointFile.Annual>>> years = new LinkedHashMap<>();
        for (PointFile.Annual row : file.annual()) {
            PointSources.Shaft shaft = shafts.get(row.point());
            if (shaft == null) {
                unknown.add(row.line());
            } else {
                years.computeIfAbsent(shaft.source(), id -> new TreeMap<>())
                        .computeIfAbsent(row.year(), year -> new ArrayList<>())
                        .add(row);
            }
        }
        years.forEach((source, byYear) -> byYear.forEach((year, rows) -> addAnnual(source, year, rows)));

        Map<String, Map<PointSources.Point, List<PointFile.Rate>>> series = new LinkedHashMap<>();
        file.hourly().forEach((point, rates) -> {
            PointSources.Shaft shaft = shafts.get(point);
            if (shaft == null) {
                findings.warn(quote(point.name()) + " is left out: " + UNKNOWN + ".");
                rates.forEach(rate -> unknown.add(rate.line()));
            } else {
                series.computeIfAbsent(shaft.source(), id -> new LinkedHashMap<>())
                        .put(point, rates);
            }
        });
        series.forEach(this::addHourly);
        unknown.stream().filter(line -> !usedLines.contains(line)).forEach(line -> findings.skip(UNKNOWN, line));
        if (annual.isEmpty() && hourly.isEmpty()) {
            throw findings.nothingUsable()
                    .adding(" Give the points' lat and lon, or name them by the ids of registered sources.");
        }
    }

    List<Annual> annual() {
        return annual;
    }

    /** By source, in order of time and without overlaps. */
    Map<String, List<PointFile.Rate>> hourly() {
        return hourly;
    }

    long rows() {
        return usedLines.size();
    }

    private void addAnnual(String source, int year, List<PointFile.Annual> rows) {
        for (PointFile.Annual row : rows) {
            requireOnceIfUnplaced(row.point(), rows.size(), source, row.line());
            usedLines.add(row.line());
            if (rows.size() > 1) {
                findings.note(ADDED, row.line());
            }
        }
        annual.add(new Annual(
                source,
                year,
                rows.stream().mapToDouble(PointFile.Annual::kgPerYear).sum(),
                rows.get(0).point().position(),
                rows.stream().map(PointFile.Annual::line).toList(),
                null));
    }

    /** A shaft of several points has a rate only where all of them have one. */
    private void addHourly(String source, Map<PointSources.Point, List<PointFile.Rate>> byPoint) {
        byPoint.forEach((point, rates) -> requireOnceIfUnplaced(
                point, byPoint.size(), source, rates.get(0).line()));
        Map<List<Long>, List<PointFile.Rate>> byInterval = new LinkedHashMap<>();
        byPoint.forEach((point, rates) -> inOrder(point.name(), rates)
                .forEach(rate -> byInterval
                        .computeIfAbsent(List.of(rate.startMillis(), rate.endMillis()), key -> new ArrayList<>())
                        .add(rate)));
        List<PointFile.Rate> sums = new ArrayList<>();
        for (List<PointFile.Rate> parts : byInterval.values()) {
            PointFile.Rate first = parts.get(0);
            if (parts.size() < byPoint.size()) {
                findings.note(
                        "another point of the same shaft has no rate for this time, so the shaft has none",
                        first.line());
            } else {
                parts.forEach(part -> usedLines.add(part.line()));
                sums.add(new PointFile.Rate(
                        first.startMillis(),
                        first.endMillis(),
                        parts.stream().mapToDouble(PointFile.Rate::kgPerHour).sum(),
                        first.line()));
            }
        }
        if (!sums.isEmpty()) {
            if (byPoint.size() > 1) {
                findings.note(ADDED, sums.get(0).line());
            }
            hourly.put(source, sums);
            IntStream.rangeClosed(
                            HourlyTable.yearOf(sums.get(0).startMillis()),
                            HourlyTable.yearOf(sums.get(sums.size() - 1).endMillis() - 1))
                    .forEach(year -> addYearOfRates(source, year, sums));
        }
    }

    /** Only a position shows that two rows are two outlets of a shaft, and not one that is given twice. */
    private static void requireOnceIfUnplaced(PointSources.Point point, int points, String source, long line) {
        if (points > 1 && point.position() == null) {
            throw new UnusableContentException(
                            quote(point.name()) + " has no position and names the source " + source
                                    + ", which the file gives more than once. Give each its position, or one figure for the shaft.")
                    .atLine(line);
        }
    }

    private List<PointFile.Rate> inOrder(String name, List<PointFile.Rate> rates) {
        List<PointFile.Rate> ordered = new ArrayList<>();
        for (PointFile.Rate rate : rates.stream()
                .sorted(Comparator.comparingLong(PointFile.Rate::startMillis))
                .toList()) {
            PointFile.Rate last = ordered.isEmpty() ? null : ordered.get(ordered.size() - 1);
            if (last == null || last.endMillis() <= rate.startMillis()) {
                ordered.add(rate);
            } else if (last.startMillis() == rate.startMillis()
                    && last.endMillis() == rate.endMillis()
                    && last.kgPerHour() == rate.kgPerHour()) {
                findings.note("a rate is repeated, and counts once", rate.line());
            } else {
                throw new UnusableContentException(
                                "Line " + last.line() + " gives " + quote(name)
                                        + " another rate for the same time. Keep one, or check timezone if the clocks changed then.")
                        .atLine(rate.line());
            }
        }
        return ordered;
    }

    private void addYearOfRates(String source, int year, List<PointFile.Rate> rates) {
        long from =
                Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC).toEpochMilli();
        long length = Duration.ofDays(Year.of(year).length()).toMillis();
        double kg = 0;
        double covered = 0;
        for (PointFile.Rate rate : rates) {
            long millis = Math.max(0, Math.min(rate.endMillis(), from + length) - Math.max(rate.startMillis(), from));
            kg += rate.kgPerHour() * (millis / MILLIS_PER_HOUR);
            covered += millis;
        }
        double share = covered / length;
        if (share >= WHOLE_YEAR_SHARE) {
            annual.add(new Annual(
                    source,
                    year,
                    kg / share,
                    null,
                    List.of(rates.get(0).line()),
                    String.format(Locale.ROOT, "From rates that cover %.1f %% of the year.", 100 * share)));
        } else if (share > 0) {
            findings.warn(
                    "Some shafts' rates cover only a part of " + year + ", so they give no annual figure for it.");
        }
    }
}
