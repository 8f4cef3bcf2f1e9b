package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Region;
import org.firedamp.science.comparison.CorrelatedRate;
import org.firedamp.science.comparison.Discrepancy;
import org.firedamp.science.comparison.FlightWeights;
import org.firedamp.science.comparison.Pooled;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** Judges measurements together, with each source counted once however often it was flown. */
final class Pool {
    private final List<Measurement> used;
    private final int unused;
    private final int nested;
    private final boolean unevenWeights;
    private final Match.Standing standing;
    private final List<Estimate> estimates;
    private final Counterpart counterpart;
    private final double kgPerHour;
    private final @Nullable UncertainRate topDown;
    private final @Nullable Pooled pooled;

    Pool(List<Measurement> all) {
        standing = Collections.min(all.stream().map(Measurement::standing).toList());
        List<Measurement> best = all.stream()
                .filter(measurement -> measurement.standing() == standing)
                .toList();
        double[] ofBest = FlightWeights.of(
                best.stream().map(Measurement::keys).toList(),
                best.stream()
                        .map(one -> one.topDown()
                                .map(CorrelatedRate::rate)
                                .orElseGet(() -> UncertainRate.normal(one.kgPerHour(), 0)))
                        .toList());
        used = IntStream.range(0, ofBest.length)
                .filter(i -> ofBest[i] > 0)
                .mapToObj(best::get)
                .toList();
        double[] weights = DoubleStream.of(ofBest).filter(weight -> weight > 0).toArray();
        unused = all.size() - best.size();
        nested = best.size() - used.size();
        unevenWeights = IntStream.range(0, weights.length)
                        .mapToObj(i -> List.of(used.get(i).keys(), weights[i]))
                        .distinct()
                        .count()
                > used.stream().map(Measurement::keys).distinct().count();
        estimates = used.stream()
                .flatMap(measurement -> measurement.used().stream())
                .map(Match::estimate)
                .toList();
        List<Counterpart> reported = new ArrayList<>();
        List<CorrelatedRate> measured = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            sum += weight * used.get(i).kgPerHour();
            reported.add(used.get(i).counterpart().times(weight));
            used.get(i).topDown().ifPresent(rate -> measured.add(rate.times(weight)));
        }
        kgPerHour = sum;
        counterpart = Counterpart.sum(reported);
        boolean hasError = measured.size() == used.size();
        // One detected plume can be set beside an annual figure. A mean of such is no mean of the source.
        boolean testable = standing == Match.Standing.TESTED
                || (standing == Match.Standing.DETECTED_PLUME && hasError && used.size() == 1);
        pooled = testable ? Pooled.of(used.stream().map(Pool::flightOf).toList()) : null;
        topDown = pooled != null
                ? pooled.topDown()
                : hasError ? CorrelatedRate.sum(measured).rate() : null;
    }

    Match.Standing standing() {
        return standing;
    }

    Finding finding(List<String> moreCaveats) {
        Discrepancy test = pooled == null ? null : Discrepancy.between(pooled.topDown(), pooled.bottomUp());
        boolean simulated = estimates.stream().anyMatch(Estimate::simulated);
        Optional<String> withheld = test != null && test.higher()
                ? Sentences.excessWithheld(counterpart.grounds().annualFigures().stream()
                        .map(Grounds.AnnualShare::figure)
                        .toList())
                : Optional.empty();
        Discrepancy standingTest = withheld.isPresent() ? null : test;
        List<Verdict> own = standingTest == null
                ? List.of()
                : used.stream().map(Pool::ownVerdict).toList();
        Region region = used.get(0).subject().region();
        return new Finding(
                used.stream()
                        .flatMap(one -> one.subject().sources().stream())
                        .map(Source::id)
                        .distinct()
                        .toList(),
                used.stream()
                        .flatMap(one -> one.subject().mines().stream())
                        .distinct()
                        .toList(),
                region == null ? null : region.id(),
                Collections.min(estimates.stream().map(Estimate::start).toList()),
                Collections.max(estimates.stream().map(Estimate::end).toList()),
                simulated,
                flights(),
                Collections.frequency(own, Verdict.HIGHER),
                Collections.frequency(own, Verdict.LOWER),
                TopDown.of(kgPerHour, topDown, estimates),
                BottomUp.of(
                        counterpart.rate() == null ? null : counterpart.rate().rate(), counterpart.grounds()),
                Verdict.of(standingTest),
                counterpart.indicative(),
                standingTest == null ? null : Significance.of(standingTest),
                (simulated ? "Simulated. " : "") + explanation(test) + withheld.orElse(""),
                Stream.of(counterpart.caveats(), flags(), aboutTheMean(own, Verdict.of(test)), moreCaveats)
                        .flatMap(List::stream)
                        .toList());
    }

    private int flights() {
        return (int) used.stream().map(Measurement::flight).distinct().count();
    }

    private String explanation(@Nullable Discrepancy test) {
        if (test != null) {
            String reported = counterpart.grounds().modelled() ? "the modelled" : "the reported";
            return (counterpart.indicative() ? "Indicative only. " : "")
                    + (standing == Match.Standing.DETECTED_PLUME
                            ? "This is one detected plume, and says nothing of the mean. "
                            : "")
                    + (flights() > 1
                            ? "Over " + flights()
                                    + (estimates.stream().allMatch(Flights::isSnapshot) ? " flights" : " series")
                                    + ", the"
                            : "The")
                    + " measured " + Sentences.difference(test, kgPerHour, reported, Sentences::kgPerHour);
        }
        return switch (standing) {
            case NOT_INFORMED -> "The data did not inform this estimate: it repeats its prior, and is no measurement.";
            case WITHOUT_DATA -> counterpart.whyNone();
            case DETECTED_PLUME -> Sentences.ONLY_DETECTED_PLUMES;
            case TESTED, WITHOUT_ERROR ->
                "The estimate states no error, so the difference cannot be tested. Import it again with sigma_kg_h.";
        };
    }

    private List<String> flags() {
        if (estimates.size() == 1) {
            return estimates.get(0).flags().stream()
                    .map(EstimatesMessage.Flag::message)
                    .toList();
        }
        Map<String, List<EstimatesMessage.Flag>> byCode = estimates.stream()
                .flatMap(estimate -> estimate.flags().stream())
                .collect(Collectors.groupingBy(EstimatesMessage.Flag::code, TreeMap::new, Collectors.toList()));
        return byCode.values().stream()
                .map(flags -> "The flag " + flags.get(0).code() + " is raised " + Sentences.count(flags.size(), "time")
                        + " among the " + estimates.size() + " estimates, such as: "
                        + flags.get(0).message())
                .toList();
    }

    private List<String> aboutTheMean(List<Verdict> own, Verdict together) {
        List<String> caveats = new ArrayList<>();
        if (estimates.size() > used.size()) {
            caveats.add("Estimates from one flight are averaged, and count as one measurement.");
        }
        if (used.stream().map(Measurement::keys).distinct().count() > 1) {
            caveats.add("Both sides are sums over what was measured, with each source's flights averaged first.");
        }
        if (pooled != null && pooled.scatterKgPerHour() > 0) {
            caveats.add("The flights disagree by more than their errors explain, so "
                    + Sentences.kgPerHour(pooled.scatterKgPerHour()) + " was added to the error.");
        }
        int higher = Collections.frequency(own, Verdict.HIGHER);
        if (higher > 0 && together != Verdict.HIGHER) {
            caveats.add("Taken alone, " + higher + " of the " + own.size() + " measurements would be higher.");
        }
        if (unevenWeights) {
            caveats.add("A flight whose error is several times that of the others weighs less.");
        }
        if (nested > 0) {
            caveats.add("Left out: " + Sentences.count(nested, "measurement")
                    + " of sources that a measurement in the sum also holds.");
        }
        if (unused > 0) {
            caveats.add("Left out: " + Sentences.count(unused, "measurement")
                    + " without a record or an error, not informed by data, or known only as a detected plume.");
        }
        return caveats;
    }

    private static Verdict ownVerdict(Measurement measurement) {
        Pooled.Flight flight = flightOf(measurement);
        return Verdict.of(
                Discrepancy.between(flight.topDown().rate(), flight.bottomUp().rate()));
    }

    private static Pooled.Flight flightOf(Measurement measurement) {
        return new Pooled.Flight(
                measurement.keys(),
                measurement.topDown().orElseThrow(),
                measurement.counterpart().requireRate());
    }
}
