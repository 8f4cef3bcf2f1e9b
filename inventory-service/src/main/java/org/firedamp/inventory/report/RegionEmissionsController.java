package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.comparison.Finding;
import org.firedamp.inventory.comparison.RegionFigure;
import org.firedamp.inventory.comparison.RegionFigures;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.statedtotal.StatedTotal;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Tabular;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reports")
class RegionEmissionsController {
    record RegionEmissions(
            String region,
            String name,
            int year,

            @Schema(description = "The years with a total or an estimate of the whole region.")
            List<Integer> years,

            boolean simulated,

            @Schema(description = "Inventories and estimates side by side. These are the rows of the CSV.")
            List<RegionTotal> totals,

            @Schema(
                    description =
                            "By inventory type, with what each left out. One without a figure for the year is absent.")
            Map<String, RegionFigure> bottomUp,

            @Schema(description = "Totals as publications print them.")
            List<StatedTotal> stated,

            @Schema(description = "The year's estimates of the whole region.")
            List<Estimate> topDown,

            @Schema(description = "Those estimates together, against each inventory type that has a total.")
            Map<String, Finding> comparisons,

            @Schema(
                    description =
                            "Plumes that were detected in the region. They overstate the mean, and are in no total.")
            int detectedPlumes)
            implements Tabular {
        @Override
        public List<RegionTotal> rows() {
            return totals;
        }
    }

    private final Regions regions;
    private final RegionFigures figures;
    private final Estimates estimates;
    private final Comparisons comparisons;
    private final Clock clock;

    RegionEmissionsController(
            Regions regions, RegionFigures figures, Estimates estimates, Comparisons comparisons, Clock clock) {
        this.regions = regions;
        this.figures = figures;
        this.estimates = estimates;
        this.comparisons = comparisons;
        this.clock = clock;
    }

    @GetMapping("/api/v1/regions/{id}/emissions")
    @Operation(summary = "Get every inventory's total for a region beside its top-down estimates")
    RegionEmissions getRegionEmissions(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = YearChoice.PARAMETER) @RequestParam(required = false) @Nullable Integer year) {
        Region region = regions.get(id);
        List<Estimate> inside = estimates.all(new EstimateFilter(List.of(), null, id, null, null, null, false), caller);
        List<Estimate> ofRegion = inside.stream()
                .filter(estimate -> id.equals(estimate.region()) && estimate.informed())
                .toList();
        SortedMap<String, NavigableSet<Integer>> held = figures.years(region);
        YearChoice choice = YearChoice.of(
                year,
                YearChoice.measuredIn(ofRegion),
                held.values().stream().flatMap(Set::stream).toList(),
                clock);
        int chosen = choice.year();
        List<Estimate> topDown = choice.ofTheYear(ofRegion);
        List<StatedTotal> stated = figures.stated(region, chosen);
        Map<String, RegionFigure> bottomUp = new LinkedHashMap<>();
        figures.of(region, chosen).forEach(figure -> bottomUp.put(figure.type().id(), figure));

        List<RegionTotal> totals = new ArrayList<>();
        Map<String, Finding> findings = new LinkedHashMap<>();
        for (InventoryType type : InventoryType.values()) {
            RegionFigure figure = bottomUp.get(type.id());
            boolean printed = stated.stream().anyMatch(total -> type.id().equals(total.type()) && total.covers(chosen));
            if (figure != null) {
                totals.add(RegionTotal.of(region, figure));
            } else if (!printed) {
                totals.add(RegionTotal.missing(region, chosen, type, held.getOrDefault(type.id(), new TreeSet<>())));
            }
            if (!topDown.isEmpty() && (figure != null || printed)) {
                findings.put(
                        type.id(),
                        comparisons.overall(topDown, MineYear.filter(null, id, chosen), type.id(), chosen, caller));
            }
        }
        stated.forEach(total -> totals.add(RegionTotal.of(region, chosen, total)));
        topDown.forEach(estimate -> totals.add(RegionTotal.of(region, chosen, estimate)));
        int plumes = (int) choice.ofTheYear(inside).stream()
                .filter(Estimate::detectedPlume)
                .count();
        return new RegionEmissions(
                id,
                region.name(),
                chosen,
                choice.years(),
                region.simulated(),
                totals,
                bottomUp,
                stated,
                topDown,
                findings,
                plumes);
    }
}
