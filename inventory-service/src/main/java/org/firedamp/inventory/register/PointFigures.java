package org.firedamp.inventory.register;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.science.geodesy.Position;
import org.springframework.jdbc.core.JdbcTemplate;

/** The rows of a table of points, gathered into shafts. */
final class PointFigures {
    private static final int MOST_LISTED = 1000;

    private final Map<PointSources.Shaft, List<PointTable.Row>> byShaft = new LinkedHashMap<>();

    /** Adds to the file's findings what its sender should check. */
    PointFigures(PointTable.Points points, PointSources.Enrolment enrolment) {
        Map<String, Set<String>> facilitiesByMine = new TreeMap<>();
        for (PointTable.Row row : points.rows()) {
            PointSources.Shaft shaft = Objects.requireNonNull(enrolment.shafts().get(row.point()));
            byShaft.computeIfAbsent(shaft, key -> new ArrayList<>()).add(row);
            facilitiesByMine
                    .computeIfAbsent(row.point().mine(), mine -> new TreeSet<>())
                    .add(shaft.facility());
        }
        Findings findings = points.findings();
        byShaft.forEach((shaft, rows) -> noteJoins(shaft, rows, findings));
        enrolment.doubts().forEach(findings::warn);
        facilitiesByMine.forEach((mine, facilities) -> {
            if (!mine.isEmpty() && facilities.size() > 1) {
                findings.warn(
                        "The shafts of " + UnusableContentException.quote(mine) + " are in the facilities "
                                + String.join(", ", facilities)
                                + ", so none has the mine's whole figure. If they are one mine, PUT the sources into one facility.");
            }
        });
    }

    int facilities() {
        return (int) byShaft.keySet().stream()
                .map(PointSources.Shaft::facility)
                .distinct()
                .count();
    }

    PointReport report() {
        return new PointReport(
                byShaft.size(),
                (int) byShaft.keySet().stream().filter(shaft -> !shaft.known()).count(),
                byShaft.entrySet().stream()
                        .filter(shaft -> shaft.getKey().known()
                                || points(shaft.getValue()).count() > 1)
                        .limit(MOST_LISTED)
                        .map(shaft -> joined(shaft.getKey(), shaft.getValue()))
                        .toList());
    }

    void store(UUID inventory, JdbcTemplate batches) {
        List<Object[]> values = new ArrayList<>();
        byShaft.forEach((shaft, rows) -> byYear(rows).forEach((year, ofYear) -> {
            Position position = ofYear.get(0).point().position();
            values.add(new Object[] {
                inventory,
                year,
                shaft.source(),
                ofYear.stream().mapToDouble(PointTable.Row::kgPerYear).sum(),
                position.lon(),
                position.lat(),
                ofYear.stream().mapToLong(PointTable.Row::line).toArray()
            });
        }));
        batches.batchUpdate("""
                insert into point_figure (inventory_id, year, source_id, kg_per_year, position, lines)
                values (?, ?, ?, ?, st_setsrid(st_makepoint(?, ?), 4326), ?)""", values);
    }

    private static void noteJoins(PointSources.Shaft shaft, List<PointTable.Row> rows, Findings findings) {
        String near = "the point is within " + PointSources.SAME_SHAFT_M + " m of ";
        for (List<PointTable.Row> ofYear : byYear(rows).values()) {
            for (PointTable.Row row : ofYear) {
                if (shaft.known()) {
                    findings.note(near + "a known source, and is taken to be that shaft", row.line());
                }
                if (ofYear.size() > 1) {
                    findings.note(near + "another, so they are one shaft and their figures are added", row.line());
                }
            }
        }
    }

    private static PointReport.Joined joined(PointSources.Shaft shaft, List<PointTable.Row> rows) {
        return new PointReport.Joined(
                shaft.source(),
                shaft.known(),
                points(rows).map(PointSources.Point::name).distinct().toList(),
                rows.stream().map(PointTable.Row::line).toList(),
                Math.round(points(rows)
                        .mapToDouble(point -> point.position().distanceM(shaft.position()))
                        .max()
                        .orElse(0)));
    }

    private static Stream<PointSources.Point> points(List<PointTable.Row> rows) {
        return rows.stream().map(PointTable.Row::point).distinct();
    }

    private static Map<Integer, List<PointTable.Row>> byYear(List<PointTable.Row> rows) {
        return rows.stream().collect(Collectors.groupingBy(PointTable.Row::year, TreeMap::new, Collectors.toList()));
    }
}
