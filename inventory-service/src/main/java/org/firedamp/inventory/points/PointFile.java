package org.firedamp.inventory.points;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.inventory.facility.PointSources;
import org.jspecify.annotations.Nullable;

/**
 * A table of points that was read to its end.
 *
 * @param annual at most one for each point and year, in the file's order
 * @param hourly each point's rates, in the file's order
 */
record PointFile(List<Annual> annual, Map<PointSources.Point, List<Rate>> hourly, Findings findings) {
    static final int MOST_POINTS = 10_000;

    record Annual(PointSources.Point point, int year, double kgPerYear, long line) {}

    record Rate(long startMillis, long endMillis, double kgPerHour, long line) {}

    /** Tells the layout by the header: a row for each point and year or time, or a column for each year or shaft. */
    static PointFile read(Path file, ReadOptions options, @Nullable Integer givenYear) {
        try (Table table = Table.open(file, options, header(options))) {
            FieldFinder finder = new FieldFinder(table.header(), options);
            boolean inTime = givenYear == null
                    && hasTimes(finder)
                    && AnnualTable.yearColumns(table.header()).isEmpty()
                    && (!finder.has(Field.YEAR) || finder.has(Field.END) || finder.has(Field.TIME));
            return inTime ? HourlyTable.read(table, options) : AnnualTable.read(table, options, givenYear);
        }
    }

    /** Each point's lines; of a series in time, the first. */
    Map<PointSources.Point, List<Long>> lines() {
        Map<PointSources.Point, List<Long>> lines = new LinkedHashMap<>();
        annual.forEach(row ->
                lines.computeIfAbsent(row.point(), point -> new ArrayList<>()).add(row.line()));
        hourly.forEach((point, rates) -> lines.put(point, List.of(rates.get(0).line())));
        return lines;
    }

    private static boolean hasTimes(FieldFinder finder) {
        return finder.has(Field.START) || finder.has(Field.TIME);
    }

    private static HeaderRule header(ReadOptions options) {
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                FieldFinder finder = new FieldFinder(candidate, options);
                return (finder.has(Field.LAT) && finder.has(Field.LON))
                        || (hasTimes(finder)
                                && candidate.names().stream()
                                                .filter(name -> name.chars().anyMatch(Character::isLetter))
                                                .count()
                                        > 1)
                        || (PointColumns.areIn(finder)
                                && (finder.has(Field.CH4_KT_PER_YEAR)
                                        || !AnnualTable.yearColumns(candidate).isEmpty()));
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                FieldFinder finder = new FieldFinder(likeliest, options);
                return finder.missing(finder.has(Field.LAT) ? Field.LON : Field.LAT);
            }
        };
    }
}
