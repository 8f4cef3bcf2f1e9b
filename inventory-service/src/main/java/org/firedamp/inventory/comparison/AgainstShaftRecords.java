package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.shaft.ShaftMean;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.science.comparison.CorrelatedRate;
import org.firedamp.service.identity.Caller;

/** Sets an estimate against the records of its sources, averaged over its own window. */
final class AgainstShaftRecords implements Records {
    private final ShaftRecords records;
    private final Lookups lookups;
    private final Caller caller;

    AgainstShaftRecords(ShaftRecords records, Lookups lookups, Caller caller) {
        this.records = records;
        this.lookups = lookups;
        this.caller = caller;
    }

    @Override
    public Counterpart counterpart(Estimate estimate, Subject subject) {
        Set<Source> sources = new LinkedHashSet<>(subject.sources());
        List<Facility> whole = subject.region() != null && sources.isEmpty()
                ? lookups.coalMinesIn(subject.region())
                : Stream.ofNullable(subject.mine()).toList();
        for (Facility mine : whole) {
            Outlets outlets = Outlets.of(mine, lookups.sourcesOf(mine.id()), estimate.start(), estimate.end());
            if (outlets.unregisteredShafts() > 0 || lookups.sourcesOf(mine.id()).isEmpty()) {
                return Counterpart.none(
                        "The estimate takes in all of " + mine.id() + ", whose shafts are not all registered.");
            }
            sources.addAll(outlets.all());
        }
        List<Counterpart> parts = new ArrayList<>();
        for (Source source : sources) {
            Optional<ShaftMean> mean = records.meanOver(source, estimate.start(), estimate.end(), caller);
            if (mean.isPresent()) {
                parts.add(of(source, mean.get()));
            } else if (source.activeDuring(estimate.start(), estimate.end())) {
                // The same words whether there are none or they are closed to the caller.
                return Counterpart.none(
                        "There are no shaft records of " + source.id() + " for this time that this key may see.");
            }
        }
        if (parts.isEmpty()) {
            return Counterpart.none("None of the estimate's sources was in use at this time.");
        }
        return Counterpart.sum(parts)
                .noting(
                        parts.size() == sources.size()
                                ? List.of()
                                : List.of("A source that was not in use adds nothing to the reported rate."));
    }

    private static Counterpart of(Source source, ShaftMean mean) {
        String covered =
                "The records of " + source.id() + " cover " + Sentences.percent(mean.coverage()) + " of the window";
        if (mean.coverage() < RecordRules.LEAST_COVERAGE) {
            return Counterpart.none(
                    covered + ", and a comparison needs " + Sentences.percent(RecordRules.LEAST_COVERAGE) + ".",
                    Grounds.ofRecords(false, mean.coverage(), mean.datasets()));
        }
        List<String> caveats = new ArrayList<>();
        if (mean.coverage() < 1) {
            caveats.add(covered + ". Their mean stands for all of it.");
        }
        if (mean.stuck()) {
            caveats.add("A sensor of " + source.id() + " was stuck in the window, so the reported rate is in doubt.");
        }
        if (mean.sigmaKgPerHour() == null) {
            caveats.add(RecordRules.errorAssumed("The records of " + source.id()));
        }
        return Counterpart.of(
                CorrelatedRate.systematic(
                        source.id(),
                        mean.rateKgPerHour(),
                        RecordRules.sigma(mean.rateKgPerHour(), mean.sigmaKgPerHour())),
                Grounds.ofRecords(mean.sigmaKgPerHour() == null, mean.coverage(), mean.datasets()),
                false,
                caveats);
    }
}
