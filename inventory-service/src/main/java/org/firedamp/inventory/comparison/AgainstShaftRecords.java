package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.shaft.ShaftMean;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;

/** Sets an estimate against the records of its sources, averaged over its own window. */
final class AgainstShaftRecords {
    private static final double LEAST_COVERAGE = 0.5;
    /** What Krautwurst et al. 2021 give to a mine's hourly rates whose calibration is unknown. */
    private static final double ASSUMED_RELATIVE_SIGMA = 0.2;

    private final ShaftRecords records;
    private final Caller caller;

    AgainstShaftRecords(ShaftRecords records, Caller caller) {
        this.records = records;
        this.caller = caller;
    }

    Counterpart counterpart(Estimate estimate, List<Source> sources) {
        UncertainRate total = UncertainRate.normal(0, 0);
        double coverage = 1;
        boolean sigmaAssumed = false;
        Set<UUID> datasets = new LinkedHashSet<>();
        List<String> caveats = new ArrayList<>();
        for (Source source : sources) {
            ShaftMean mean = records.meanOver(source, estimate.start(), estimate.end(), caller)
                    .orElse(null);
            if (mean == null) {
                // The same words whether there are none or they are closed to the caller.
                return none(
                        null,
                        List.of(),
                        "There are no shaft records of " + source.id() + " for this time that this key may see.");
            }
            String covered =
                    "The records of " + source.id() + " cover " + (int) (mean.coverage() * 100) + " % of the window";
            if (mean.coverage() < LEAST_COVERAGE) {
                return none(
                        mean.coverage(),
                        mean.datasets(),
                        covered + ", and a comparison needs " + Math.round(LEAST_COVERAGE * 100) + " %.");
            }
            if (mean.coverage() < 1) {
                caveats.add(covered + ". Their mean stands for all of it.");
            }
            if (mean.stuck()) {
                caveats.add(
                        "A sensor of " + source.id() + " was stuck in the window, so the reported rate is in doubt.");
            }
            if (mean.sigmaKgPerHour() == null) {
                sigmaAssumed = true;
                caveats.add("The records of " + source.id() + " state no error, so "
                        + Math.round(ASSUMED_RELATIVE_SIGMA * 100) + " % is assumed.");
            }
            double sigma = Objects.requireNonNullElse(
                    mean.sigmaKgPerHour(), ASSUMED_RELATIVE_SIGMA * Math.abs(mean.rateKgPerHour()));
            total = total.plus(UncertainRate.normal(mean.rateKgPerHour(), sigma));
            coverage = Math.min(coverage, mean.coverage());
            datasets.addAll(mean.datasets());
        }
        return new Counterpart(
                BottomUp.of(total, sigmaAssumed, coverage, List.copyOf(datasets), List.of()), "", false, caveats);
    }

    private static Counterpart none(@Nullable Double coverage, List<UUID> datasets, String why) {
        return new Counterpart(BottomUp.of(null, false, coverage, datasets, List.of()), why, false, List.of());
    }
}
