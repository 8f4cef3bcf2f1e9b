package org.firedamp.inventory.estimate;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.rates.RateTable;
import org.firedamp.formats.rates.StatedEstimate;
import org.firedamp.formats.rates.StatedEstimate.Labels;
import org.firedamp.formats.rates.StatedEstimate.Scope;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Regions;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Checks a table of estimates against the sources, facilities and regions, and drops the rows that it repeats. */
@Component
final class TableImport {
    private record Window(String subject, Instant start, Instant end, Labels labels) {}

    private record Figure(
            Window window, double rateKgPerHour, @Nullable UncertainRate error) {}

    /** @param key the same for any order or spelling of the ids */
    private record Subject(String key, List<Source> sources) {}

    private final Sites sites;
    private final Regions regions;
    private final ImportedEstimates imported;

    TableImport(Sites sites, Regions regions, ImportedEstimates imported) {
        this.sites = sites;
        this.regions = regions;
        this.imported = imported;
    }

    List<ImportedEstimates.Row> rowsOf(RateTable table, ImportRequest request) {
        Findings findings = table.findings();
        Map<Scope, Subject> subjects = new HashMap<>();
        Set<Figure> figures = new HashSet<>();
        Set<Window> windows = new HashSet<>();
        List<ImportedEstimates.Row> rows = new ArrayList<>();
        for (StatedEstimate stated : table.estimates()) {
            Subject subject = subjects.computeIfAbsent(stated.scope(), scope -> subjectOf(scope, stated.line()));
            Window window = new Window(subject.key(), stated.start(), stated.end(), stated.labels());
            if (!figures.add(new Figure(window, stated.rateKgPerHour(), stated.error()))) {
                findings.skip("an earlier row gives the same estimate", stated.line());
                continue;
            }
            if (!windows.add(window)) {
                findings.note("the source and time are those of an earlier row, and both are kept", stated.line());
            }
            if (!subject.sources().stream().allMatch(source -> source.activeDuring(stated.start(), stated.end()))) {
                findings.note("a source is registered as not in use at that time", stated.line());
            }
            String lineage = imported.hash(
                    "file",
                    request.owner(),
                    request.campaign(),
                    subject.key(),
                    stated.start().toEpochMilli(),
                    stated.end().toEpochMilli());
            rows.add(new ImportedEstimates.Row(lineage, stated, null, null));
        }
        return rows;
    }

    private Subject subjectOf(Scope scope, long line) {
        String facility = scope.facility();
        if (facility != null) {
            return new Subject(
                    "facility:"
                            + known(() -> sites.mine(facility), "facility", "facilities", facility, line)
                                    .id(),
                    List.of());
        }
        String region = scope.region();
        if (region != null) {
            return new Subject(
                    "region:"
                            + known(() -> regions.get(region), "region", "regions", region, line)
                                    .id(),
                    List.of());
        }
        List<Source> sources = scope.sources().stream()
                .map(id -> known(() -> sites.source(id), "source", "sources", id, line))
                .toList();
        if (sources.stream().map(Source::simulated).distinct().count() > 1) {
            throw Problem.unusable(
                            "Line " + line
                                    + ": the row joins simulated and real sources, so nothing was imported. Name sources of one kind.")
                    .at(line, null);
        }
        return new Subject(
                sources.stream().map(Source::id).distinct().sorted().collect(Collectors.joining("+")), sources);
    }

    private static <T> T known(Supplier<T> lookUp, String kind, String list, String id, long line) {
        try {
            return lookUp.get();
        } catch (Problem problem) {
            if (problem.status() != HttpStatus.NOT_FOUND) {
                throw problem;
            }
            throw Problem.unusable("Line " + line + ": there is no " + kind + " " + quote(id)
                            + ", so nothing was imported. Use an id from GET /api/v1/" + list
                            + ", or have an admin add the " + kind + ".")
                    .at(line, null)
                    .causedBy(problem);
        }
    }
}
