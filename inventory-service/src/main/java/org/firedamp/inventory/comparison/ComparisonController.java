package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Comparisons", description = "Does a mine emit what it reports, and how sure is that?")
class ComparisonController {
    private static final String SHAFT_SENSORS = "shaft-sensors";

    record Comparison(
            String against,
            Summary summary,
            List<Pair> pairs,

            @Schema(description = "The path and query of the next page of pairs, or null on the last.") @Nullable
            String next)
            implements Tabular {
        @Override
        public List<Pair> rows() {
            return pairs;
        }
    }

    private final Estimates estimates;
    private final Sites sites;
    private final ShaftRecords records;
    private final AnnualFigures figures;

    ComparisonController(Estimates estimates, Sites sites, ShaftRecords records, AnnualFigures figures) {
        this.estimates = estimates;
        this.sites = sites;
        this.records = records;
        this.figures = figures;
    }

    @GetMapping("/api/v1/comparisons")
    @Operation(summary = "Compare estimates with shaft records or annual figures")
    Comparison compare(
            Caller caller,
            @Parameter(description = "`shaft-sensors`, or an inventory type such as `e-prtr`.") @RequestParam
                    String against,
            @Parameter(description = EstimateFilter.SOURCE) @RequestParam(required = false) @Nullable String source,
            @Parameter(description = EstimateFilter.FACILITY) @RequestParam(required = false) @Nullable String facility,
            @RequestParam(required = false) @Nullable String campaign,
            @Parameter(description = EstimateFilter.FROM) @RequestParam(required = false) @Nullable Instant from,
            @Parameter(description = EstimateFilter.TO) @RequestParam(required = false) @Nullable Instant to,
            @Parameter(description = "Use the annual figures of this year instead of each estimate's own.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer year,
            Paging paging,
            HttpServletResponse response) {
        BiFunction<Estimate, List<Source>, Counterpart> reported = recordsOfKind(against, year, caller);
        Map<String, Source> known = new HashMap<>();
        List<Pair> all = new ArrayList<>();
        for (Estimate estimate :
                estimates.all(new EstimateFilter(source, facility, campaign, from, to, false), caller)) {
            List<Source> sources = estimate.sources().stream()
                    .map(id -> known.computeIfAbsent(id, sites::source))
                    .toList();
            all.add(Pair.of(estimate, reported.apply(estimate, sources)));
        }
        List<Pair> pairs = Counted.once(
                all,
                id -> (source == null || source.equals(id))
                        && (facility == null
                                || facility.equals(
                                        known.computeIfAbsent(id, sites::source).facility())));
        int first = paging.after(id -> indexOf(pairs, UUID.fromString(id)) + 1).orElse(0);
        Page<Pair> page = paging.page(
                pairs.subList(first, pairs.size()), pair -> pair.topDown().estimate());
        if (page.next() != null) {
            response.addHeader(HttpHeaders.LINK, "<" + page.next() + ">; rel=\"next\"");
        }
        return new Comparison(against, Summary.of(pairs), page.items(), page.next());
    }

    private BiFunction<Estimate, List<Source>, Counterpart> recordsOfKind(
            String against, @Nullable Integer year, Caller caller) {
        if (against.equals(SHAFT_SENSORS)) {
            if (year != null) {
                throw Problem.badParameter(
                        "year", "'year' chooses an annual figure. To choose estimates by time, give 'from' and 'to'.");
            }
            return new AgainstShaftRecords(records, caller)::counterpart;
        }
        InventoryType type = InventoryType.withId(against)
                .orElseThrow(() -> Problem.badParameter(
                        "against",
                        "Estimates cannot be compared with '" + against + "'. Give one of: " + SHAFT_SENSORS + ", "
                                + InventoryType.ids() + "."));
        return new AgainstAnnualFigures(type, year == null ? null : Years.require(year), figures, sites)::counterpart;
    }

    private static int indexOf(List<Pair> pairs, UUID estimate) {
        return IntStream.range(0, pairs.size())
                .filter(i -> pairs.get(i).topDown().estimate().equals(estimate))
                .findFirst()
                .orElseThrow();
    }
}
