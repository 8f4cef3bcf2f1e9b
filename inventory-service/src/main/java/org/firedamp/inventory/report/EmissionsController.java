package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.service.identity.Caller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Facilities")
class EmissionsController {
    record FacilityEmissions(
            String facility,
            int year,
            boolean simulated,

            @Schema(description = "By inventory type. A register without a figure for the year is absent.")
            Map<String, AnnualFigure> bottomUp,

            @Schema(
                    description =
                            "The year's estimates that include a source of the facility, without those that the data did not inform.")
            List<Estimate> topDown) {}

    private final Sites sites;
    private final AnnualFigures figures;
    private final Estimates estimates;

    EmissionsController(Sites sites, AnnualFigures figures, Estimates estimates) {
        this.sites = sites;
        this.figures = figures;
        this.estimates = estimates;
    }

    @GetMapping("/api/v1/facilities/{id}/emissions")
    @Operation(summary = "Get what was reported and what was measured for a facility in a year")
    FacilityEmissions getFacilityEmissions(Caller caller, @PathVariable String id, @RequestParam int year) {
        Facility facility = sites.facility(id);
        EstimateFilter inYear =
                new EstimateFilter(null, id, null, Years.startOf(Years.require(year)), Years.startOf(year + 1), false);
        Map<String, AnnualFigure> reported = new TreeMap<>();
        figures.of(id).stream()
                .filter(figure -> figure.year() == year)
                .forEach(figure -> reported.put(figure.type().id(), figure));
        return new FacilityEmissions(
                id,
                year,
                facility.simulated(),
                reported,
                estimates.all(inYear, caller).stream()
                        .filter(Estimate::informed)
                        .toList());
    }
}
