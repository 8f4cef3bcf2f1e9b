package org.firedamp.inventory.comparison;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Comparisons", description = "Does a mine emit what it reports, and how sure is that?")
class ComparisonController {
    record Comparison(
            String against,
            Per per,

            @Schema(description = "One verdict on all that the filter asks about, whatever `per` is.")
            Finding overall,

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
    private final Comparisons comparisons;

    ComparisonController(Estimates estimates, Comparisons comparisons) {
        this.estimates = estimates;
        this.comparisons = comparisons;
    }

    @GetMapping("/api/v1/comparisons")
    @Operation(summary = "Compare estimates with shaft records or an inventory")
    Comparison compare(
            Caller caller,
            @Parameter(description = "`shaft-sensors`, or an inventory type such as `e-prtr`.") @RequestParam
                    String against,
            @Parameter(description = "What a pair stands for: `estimate`, `flight`, `day`, `shaft` or `facility`.")
                    @RequestParam(defaultValue = "estimate")
                    String per,
            @Parameter(description = EstimateFilter.SOURCE) @RequestParam(required = false) @Nullable
                    List<String> source,
            @Parameter(description = EstimateFilter.FACILITY) @RequestParam(required = false) @Nullable String facility,
            @Parameter(description = EstimateFilter.REGION) @RequestParam(required = false) @Nullable String region,
            @RequestParam(required = false) @Nullable String campaign,
            @Parameter(description = EstimateFilter.FROM) @RequestParam(required = false) @Nullable Instant from,
            @Parameter(description = EstimateFilter.TO) @RequestParam(required = false) @Nullable Instant to,
            @Parameter(description = "Use the annual figures of this year instead of each estimate's own.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer year,
            Paging paging,
            HttpServletResponse response) {
        Per level = Per.parse(per);
        EstimateFilter filter = new EstimateFilter(
                Objects.requireNonNullElse(source, List.of()), facility, region, campaign, from, to, false);
        Evidence evidence = comparisons.evidence(estimates.all(filter, caller), filter, against, year, caller);
        List<Pair> pairs = evidence.pairs(level);
        Page<Pair> page = paging.within(pairs, pair -> pair.measured().estimate());
        if (page.next() != null) {
            response.addHeader(HttpHeaders.LINK, "<" + page.next() + ">; rel=\"next\"");
        }
        Summary summary = Summary.of(pairs, level == Per.ESTIMATE ? evidence.pairs(Per.FLIGHT) : pairs);
        return new Comparison(against, level, evidence.overall(), summary, page.items(), page.next());
    }
}
