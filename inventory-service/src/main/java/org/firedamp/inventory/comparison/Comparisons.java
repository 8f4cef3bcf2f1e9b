package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.region.Regions;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.register.HourlyFigures;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Sets estimates against one kind of record, as a caller may see both. */
@Component
public final class Comparisons {
    public static final String SHAFT_SENSORS = "shaft-sensors";

    private final Sites sites;
    private final Regions regions;
    private final ShaftRecords records;
    private final AnnualFigures figures;
    private final HourlyFigures hourly;
    private final RegionFigures regionFigures;

    Comparisons(
            Sites sites,
            Regions regions,
            ShaftRecords records,
            AnnualFigures figures,
            HourlyFigures hourly,
            RegionFigures regionFigures) {
        this.sites = sites;
        this.regions = regions;
        this.records = records;
        this.figures = figures;
        this.hourly = hourly;
        this.regionFigures = regionFigures;
    }

    /**
     * One verdict on the estimates that a filter found.
     *
     * @param against {@link #SHAFT_SENSORS} or an inventory type's id
     * @param year of the annual figures, where each estimate is not to meet its own
     */
    public Finding overall(
            List<Estimate> found, EstimateFilter filter, String against, @Nullable Integer year, Caller caller) {
        return evidence(found, filter, against, year, caller).overall();
    }

    /** The same against shaft records, and after it the source whose excess that verdict would hide, if there is one. */
    public List<Finding> againstSensors(List<Estimate> found, EstimateFilter filter, Caller caller) {
        Evidence evidence = evidence(found, filter, SHAFT_SENSORS, null, caller);
        Finding overall = evidence.overall();
        return overall.verdict() == Verdict.HIGHER
                ? List.of(overall)
                : Stream.concat(Stream.of(overall), evidence.standingOut().stream())
                        .toList();
    }

    Evidence evidence(
            List<Estimate> found, EstimateFilter filter, String against, @Nullable Integer year, Caller caller) {
        Lookups lookups = new Lookups(sites, regions, figures);
        Records reported = recordsOfKind(against, year, lookups, caller);
        List<Match> matches = new ArrayList<>();
        for (Estimate estimate : found) {
            Subject subject = lookups.subjectOf(estimate);
            matches.add(new Match(
                    estimate,
                    subject,
                    subject.keys().isEmpty()
                            ? Counterpart.none("The plume belongs to no registered source, so no record answers to it.")
                            : reported.counterpart(estimate, subject)
                                    .noting(NearbyDrainage.caveats(estimate, subject, lookups))));
        }
        return new Evidence(matches, found.isEmpty() ? subject -> true : lookups.within(filter));
    }

    private Records recordsOfKind(String against, @Nullable Integer year, Lookups lookups, Caller caller) {
        if (against.equals(SHAFT_SENSORS)) {
            if (year != null) {
                throw Problem.badParameter(
                        "year", "'year' chooses an annual figure. To choose estimates by time, give 'from' and 'to'.");
            }
            return new AgainstShaftRecords(records, lookups, caller);
        }
        InventoryType type = InventoryType.withId(against)
                .orElseThrow(() -> Problem.badParameter(
                        "against",
                        "Estimates cannot be compared with '" + against + "'. Give one of: " + SHAFT_SENSORS + ", "
                                + InventoryType.ids() + "."));
        return new AgainstInventory(
                type,
                year == null ? null : Years.require(year),
                lookups,
                hourly,
                new MineShares(lookups, records, caller),
                new RegionShares(regionFigures, lookups));
    }
}
