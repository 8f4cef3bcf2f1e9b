package org.firedamp.inventory.upscaling;

import java.time.Year;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.shaft.ShaftMean;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.science.upscaling.SampledShaft;
import org.firedamp.service.identity.Caller;

/** Reduces a shaft's estimates to one mean, in which each occasion counts once. */
record ShaftSampler(ShaftRecords records, Caller caller, int year) {
    private static final double LEAST_COVERAGE = 0.5;
    /** Of an estimate that states no error: about what a single drone flight has. */
    private static final double ASSUMED_RELATIVE_SIGMA = 0.5;

    record Sampled(SampledShaft figures, RegionUpscaling.Shaft shown, boolean stuck) {}

    private record Paired(Estimate estimate, ShaftMean recorded) {}

    Sampled sample(Source shaft, List<Estimate> estimates, boolean mayBeFitted) {
        List<List<Estimate>> occasions = occasions(estimates);
        List<List<Paired>> paired = occasions.stream()
                .map(occasion -> pair(shaft, occasion))
                .filter(occasion -> !occasion.isEmpty())
                .toList();
        SampledShaft.Records own = paired.isEmpty()
                ? null
                : new SampledShaft.Records(
                        ktPerYear(paired, pair -> pair.recorded().rateKgPerHour()),
                        ktPerYear(paired, pair -> pair.estimate().rateKgPerHour()));
        SampledShaft figures = new SampledShaft(
                ktPerYear(occasions, Estimate::rateKgPerHour),
                ktPerYear(
                        occasions,
                        estimate -> Objects.requireNonNullElse(
                                estimate.sigmaKgPerHour(),
                                ASSUMED_RELATIVE_SIGMA * Math.abs(estimate.rateKgPerHour()))),
                occasions.size(),
                own,
                mayBeFitted && own != null);
        List<ShaftMean> means =
                paired.stream().flatMap(List::stream).map(Paired::recorded).toList();
        return new Sampled(
                figures,
                new RegionUpscaling.Shaft(
                        shaft.id(),
                        shaft.name(),
                        figures.occasions(),
                        figures.ktPerYear(),
                        own == null ? null : own.recordedKtPerYear(),
                        own == null ? null : own.topDownKtPerYear(),
                        figures.inFits(),
                        estimates.stream().map(Estimate::id).toList(),
                        means.stream()
                                .flatMap(mean -> mean.datasets().stream())
                                .distinct()
                                .toList()),
                means.stream().anyMatch(ShaftMean::stuck));
    }

    private static List<List<Estimate>> occasions(List<Estimate> estimates) {
        List<List<Estimate>> occasions = new ArrayList<>();
        for (Estimate next :
                estimates.stream().sorted(Comparator.comparing(Estimate::start)).toList()) {
            List<Estimate> joined = new ArrayList<>(List.of(next));
            List<List<Estimate>> same = occasions.stream()
                    .filter(occasion -> occasion.stream().anyMatch(earlier -> together(earlier, next)))
                    .toList();
            same.forEach(joined::addAll);
            occasions.removeAll(same);
            occasions.add(joined);
        }
        return occasions;
    }

    private static boolean together(Estimate earlier, Estimate later) {
        return later.start().isBefore(earlier.end())
                || later.start().equals(earlier.start())
                || (later.flight() != null
                        && later.flight().equals(earlier.flight())
                        && Objects.equals(later.campaign(), earlier.campaign()));
    }

    private List<Paired> pair(Source shaft, List<Estimate> occasion) {
        return occasion.stream()
                .flatMap(estimate -> records
                        .meanOver(shaft, estimate.start(), estimate.end(), caller)
                        .filter(mean -> mean.coverage() >= LEAST_COVERAGE)
                        .map(mean -> new Paired(estimate, mean))
                        .stream())
                .toList();
    }

    private <T> double ktPerYear(List<List<T>> occasions, ToDoubleFunction<T> kgPerHour) {
        double mean = occasions.stream()
                .mapToDouble(occasion ->
                        occasion.stream().mapToDouble(kgPerHour).average().orElseThrow())
                .average()
                .orElseThrow();
        return mean * Year.of(year).length() * 24 / 1e6;
    }
}
