package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.coal.CoalYear;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reports", description = "The answer for a mine or a region and a year.")
class ReportController {
    private final Sites sites;
    private final Estimates estimates;
    private final MineYears mineYears;
    private final Checks checks;
    private final CoalOutputs coal;
    private final Limits limits;
    private final VentingIndicators venting;
    private final Clock clock;

    ReportController(
            Sites sites,
            Estimates estimates,
            MineYears mineYears,
            Checks checks,
            CoalOutputs coal,
            Limits limits,
            VentingIndicators venting,
            Clock clock) {
        this.sites = sites;
        this.estimates = estimates;
        this.mineYears = mineYears;
        this.checks = checks;
        this.coal = coal;
        this.limits = limits;
        this.venting = venting;
        this.clock = clock;
    }

    @GetMapping("/api/v1/facilities/{id}/report")
    @Operation(
            summary = "Get a mine's annual report",
            description = "It holds only what the key may see, so two keys can get different verdicts.")
    FacilityReport getFacilityReport(
            Caller caller,
            @PathVariable String id,
            @Parameter(description = YearChoice.PARAMETER) @RequestParam(required = false) @Nullable Integer year) {
        Facility facility = sites.mine(id);
        List<Estimate> ofAllYears =
                estimates
                        .all(new EstimateFilter(List.of(), facility.id(), null, null, null, null, false), caller)
                        .stream()
                        .filter(estimate -> estimate.region() == null)
                        .toList();
        YearChoice choice =
                YearChoice.of(year, YearChoice.measuredIn(ofAllYears), mineYears.yearsOf(facility, caller), clock);
        MineYear mine = mineYears.of(facility, choice.year(), choice.ofTheYear(ofAllYears), caller);
        List<Check> checked = checks.of(mine, mine.figures(), caller);
        CoalYear ownCoal = coal.of(facility.id(), mine.year());
        Map<String, AnnualFigure> figures = new LinkedHashMap<>();
        mine.figures().forEach(figure -> figures.put(figure.type().id(), figure));
        return new FacilityReport(
                facility,
                mine.year(),
                choice.years(),
                facility.simulated(),
                Judgement.of(mine, checked),
                checked,
                mine.sources(),
                mine.unregisteredShafts(),
                mine.sensors().orElse(null),
                figures,
                mine.estimates(),
                ownCoal,
                Stream.concat(
                                new MeasuringIndicators(limits, mine).all().stream(),
                                venting.all(mine, ownCoal, caller).stream())
                        .toList(),
                notes(mine, caller));
    }

    private List<String> notes(MineYear mine, Caller caller) {
        List<String> notes = new ArrayList<>();
        notes.add(
                "The indicators follow " + limits.title()
                        + ", which binds mines in the EU. They describe the data at hand, and are no finding of legal conformity.");
        notes.add("An atmospheric measurement can show a discrepancy. It cannot certify a report to 5 %.");
        if (!caller.readsEverything()) {
            notes.add(
                    "This report rests on what this key may see. A regulator's may rest on more, and come to another verdict.");
        }
        SetAside.note(
                        mine.mine().id(),
                        estimates.setAside(MineYear.filter(mine.mine().id(), null, mine.year()), caller))
                .ifPresent(notes::add);
        if (mine.running()) {
            notes.add("The year has not ended. The records' totals reach up to now.");
        }
        if (mine.estimates().stream().anyMatch(Estimate::detectedPlume)) {
            notes.add(
                    "Detected plumes overstate the mean. They are listed, and are not tested against annual figures.");
        }
        if (mine.mine().positionDoubt() != null) {
            notes.add("The position is in doubt. " + mine.mine().positionDoubt().reason());
        }
        return notes;
    }
}
