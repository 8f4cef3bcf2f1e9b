package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.inventory.register.RegisterTotals;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.paging.Tabular;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reports")
class RankingController {
    private static final int MOST_MINES = 10_000;
    private static final double CHANCE_OF_A_FALSE_EXCESS = 0.025;

    record Ranking(
            int year,

            @Schema(description = "The years in which there is an estimate or a figure.")
            List<Integer> years,

            @Schema(description = "On all pages.") int mines,

            @Schema(description = "The mines with a verdict.")
            int tested,

            int higher,

            @Schema(description = "How many of the tested mines one test would call higher if all reported truly.")
            double higherByChance,

            List<RankedMine> items,

            @Schema(description = "The path and query of the next page, or null on the last.") @Nullable
            String next)
            implements Tabular {
        @Override
        public List<RankedMine> rows() {
            return items;
        }
    }

    private final Sites sites;
    private final Regions regions;
    private final Estimates estimates;
    private final RegisterTotals totals;
    private final Rankings rankings;
    private final Clock clock;

    RankingController(
            Sites sites, Regions regions, Estimates estimates, RegisterTotals totals, Rankings rankings, Clock clock) {
        this.sites = sites;
        this.regions = regions;
        this.estimates = estimates;
        this.totals = totals;
        this.rankings = rankings;
        this.clock = clock;
    }

    @GetMapping("/api/v1/regions/{id}/ranking")
    @Operation(summary = "Rank a region's coal mines by the evidence of under-reporting")
    Ranking rankRegion(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = YearChoice.PARAMETER) @RequestParam(required = false) @Nullable Integer year,
            Paging paging,
            HttpServletResponse response) {
        Region region = regions.get(id);
        return rank(
                region.area(),
                sites.minesIn(region.area(), region.simulated()),
                region.simulated(),
                year,
                caller,
                paging,
                response);
    }

    @GetMapping("/api/v1/ranking")
    @Operation(summary = "Rank the coal mines in a box, or all of them, by the evidence of under-reporting")
    Ranking rankMines(
            Caller caller,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            @Parameter(description = "Rank the simulated mines in place of the real ones.")
                    @RequestParam(defaultValue = "false")
                    boolean simulated,
            @Parameter(description = YearChoice.PARAMETER) @RequestParam(required = false) @Nullable Integer year,
            Paging paging,
            HttpServletResponse response) {
        Area area = Area.of(bbox == null ? new BoundingBox(-180, -90, 180, 90) : Places.box(bbox));
        return rank(
                area,
                bbox == null ? sites.mines(simulated) : sites.minesIn(area, simulated),
                simulated,
                year,
                caller,
                paging,
                response);
    }

    private Ranking rank(
            Area area,
            List<Facility> facilities,
            boolean simulated,
            @Nullable Integer year,
            Caller caller,
            Paging paging,
            HttpServletResponse response) {
        List<Facility> mines = facilities.stream().filter(Facility::coalMine).toList();
        if (mines.size() > MOST_MINES) {
            throw Problem.unusable("There are " + mines.size() + " mines, and a ranking takes " + MOST_MINES
                    + ". Ask for a smaller area.");
        }
        Set<String> ids = mines.stream().map(Facility::id).collect(Collectors.toSet());
        List<Estimate> ofMines =
                estimates.all(new EstimateFilter(List.of(), null, null, null, null, null, false), caller).stream()
                        .filter(estimate -> estimate.region() == null && estimate.simulated() == simulated)
                        .toList();
        Map<String, String> mineBySource = new HashMap<>();
        List<Estimate> here = ofMines.stream()
                .filter(estimate -> ids.contains(estimate.facility())
                        || estimate.sources().stream()
                                .anyMatch(source -> ids.contains(mineBySource.computeIfAbsent(
                                        source, id -> sites.source(id).facility()))))
                .toList();
        YearChoice choice = YearChoice.of(
                year,
                YearChoice.measuredIn(here),
                totals.years(area, simulated).values().stream()
                        .flatMap(List::stream)
                        .toList(),
                clock);
        List<RankedMine> ranked = rankings.of(mines, choice.year(), choice.ofTheYear(here), caller);
        Page<RankedMine> page = paging.within(ranked, RankedMine::facility);
        if (page.next() != null) {
            response.addHeader(HttpHeaders.LINK, "<" + page.next() + ">; rel=\"next\"");
        }
        int tested = (int) ranked.stream().filter(mine -> mine.rank() != null).count();
        int higher = (int)
                ranked.stream().filter(mine -> mine.verdict() == Verdict.HIGHER).count();
        return new Ranking(
                choice.year(),
                choice.years(),
                ranked.size(),
                tested,
                higher,
                CHANCE_OF_A_FALSE_EXCESS * tested,
                page.items(),
                page.next());
    }
}
