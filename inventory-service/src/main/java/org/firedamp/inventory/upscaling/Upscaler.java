package org.firedamp.inventory.upscaling;

import java.time.Clock;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.estimate.Estimates;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.inventory.upscaling.RegionUpscaling.Total;
import org.firedamp.inventory.upscaling.RegionUpscaling.Way;
import org.firedamp.inventory.upscaling.ShaftSampler.Sampled;
import org.firedamp.science.comparison.Agreement;
import org.firedamp.science.upscaling.Upscaled;
import org.firedamp.science.upscaling.Upscaling;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gathers the sample of each method from what a caller may see, and scales it up. */
@Component
class Upscaler {
    private static final String NO_METHOD = "unstated";
    /** A sample whose shafts are this much larger or smaller than the inventory's mean shaft gets a caveat. */
    private static final double UNTYPICAL_FACTOR = 1.25;

    /** @param methods empty for all */
    record Request(
            @Nullable Integer year,
            @Nullable String campaign,
            List<String> methods,
            boolean poolMethods,
            List<String> leaveOutOfFits,
            String inventory,
            @Nullable Double inventoryKtPerYear,
            @Nullable Integer shafts) {}

    private final Estimates estimates;
    private final Sites sites;
    private final ShaftRecords records;
    private final Extents extents;
    private final Clock clock;

    Upscaler(Estimates estimates, Sites sites, ShaftRecords records, Extents extents, Clock clock) {
        this.estimates = estimates;
        this.sites = sites;
        this.records = records;
        this.extents = extents;
        this.clock = clock;
    }

    RegionUpscaling upscale(Region region, Request request, Caller caller) {
        List<Source> everyShaft = sites.sourcesIn(region.area(), region.simulated()).stream()
                .filter(source -> source.type() == SourceType.VENTILATION_SHAFT)
                .toList();
        int year = request.year() != null ? request.year() : latestYear(region, request, byAnyId(everyShaft), caller);
        Instant from = startOf(year);
        Instant to = startOf(year + 1);
        List<Source> shafts = everyShaft.stream()
                .filter(source -> source.activeDuring(from, to))
                .toList();
        Map<String, Source> byId = byAnyId(shafts);
        Set<Source> unfitted = unfitted(request, byId);
        Extent extent = extents.of(region, year, request.inventory(), shafts)
                .overruledBy(request.inventoryKtPerYear(), request.shafts());

        List<Estimate> found = matching(region, request, from, to, caller);
        List<Estimate> unbiased =
                found.stream().filter(estimate -> !estimate.detectedPlume()).toList();
        List<Estimate> informed = unbiased.stream().filter(Estimate::informed).toList();
        List<Estimate> usable = informed.stream()
                .filter(estimate -> shaftOf(estimate, byId) != null)
                .toList();

        ShaftSampler sampler = new ShaftSampler(records, caller, year);
        List<Total> totals = new ArrayList<>();
        List<RegionUpscaling.Sample> samples = new ArrayList<>();
        Set<String> caveats = new LinkedHashSet<>(
                List.of(
                        usable.isEmpty()
                                ? "This key sees no estimate of a single ventilation shaft that matches the request."
                                : "The intervals take the sampled shafts as chosen at random, and do not hold a bias of the method beyond its stated errors. Drainage stations are not sampled."));
        byMethod(usable, request.poolMethods()).forEach((method, some) -> {
            Map<Source, List<Estimate>> byShaft = some.stream()
                    .collect(Collectors.groupingBy(estimate ->
                            Objects.requireNonNull(byId.get(estimate.sources().get(0)))));
            List<Sampled> sample = shafts.stream()
                    .filter(byShaft::containsKey)
                    .map(shaft -> sampler.sample(
                            shaft, Objects.requireNonNull(byShaft.get(shaft)), !unfitted.contains(shaft)))
                    .toList();
            Upscaling upscaling =
                    new Upscaling(sample.stream().map(Sampled::figures).toList());
            Stream.of(Way.values())
                    .forEach(way ->
                            totals.add(Total.of(method, way, region.simulated(), outcome(upscaling, way, extent))));
            Agreement fit = upscaling.fit();
            samples.add(new RegionUpscaling.Sample(
                    method,
                    fit.n(),
                    fit.r2(),
                    fit.slope(),
                    fit.interceptKgPerHour(),
                    fit.slopeThroughOrigin(),
                    sample.stream().map(Sampled::shown).toList()));
            caveats.addAll(doubts(sample, extent));
        });
        return new RegionUpscaling(
                region.id(),
                year,
                region.simulated(),
                extent,
                totals,
                samples,
                new RegionUpscaling.LeftOut(
                        found.size() - unbiased.size(),
                        unbiased.size() - informed.size(),
                        informed.size() - usable.size()),
                List.copyOf(caveats));
    }

    /** The year in which the latest usable estimate starts, or this year if there is none. */
    private int latestYear(Region region, Request request, Map<String, Source> shafts, Caller caller) {
        return matching(region, request, null, null, caller).stream()
                .filter(estimate -> !estimate.detectedPlume() && estimate.informed())
                .filter(estimate -> {
                    Source shaft = shaftOf(estimate, shafts);
                    return shaft != null && shaft.activeDuring(estimate.start(), estimate.end());
                })
                .map(Estimate::start)
                .max(Instant::compareTo)
                .orElseGet(clock::instant)
                .atOffset(ZoneOffset.UTC)
                .getYear();
    }

    private List<Estimate> matching(
            Region region, Request request, @Nullable Instant from, @Nullable Instant to, Caller caller) {
        return estimates
                .all(new EstimateFilter(List.of(), null, region.id(), request.campaign(), from, to, false), caller)
                .stream()
                .filter(estimate ->
                        request.methods().isEmpty() || request.methods().contains(methodOf(estimate)))
                .toList();
    }

    private static @Nullable Source shaftOf(Estimate estimate, Map<String, Source> shafts) {
        return estimate.region() == null && estimate.sources().size() == 1
                ? shafts.get(estimate.sources().get(0))
                : null;
    }

    private static Upscaled outcome(Upscaling upscaling, Way way, Extent extent) {
        if (way == Way.SCALED_INVENTORY) {
            return extent.inventoryKtPerYear() == null
                    ? new Upscaled.Impossible(extent.inventoryBasis())
                    : upscaling.scaledInventory(extent.inventoryKtPerYear());
        }
        if (extent.shafts() == null) {
            return new Upscaled.Impossible(extent.shaftsBasis());
        }
        return way == Way.MEAN_SHAFT ? upscaling.meanShaft(extent.shafts()) : upscaling.scaledRecords(extent.shafts());
    }

    private static List<String> doubts(List<Sampled> sample, Extent extent) {
        List<String> doubts = new ArrayList<>();
        sample.stream()
                .filter(Sampled::stuck)
                .forEach(one -> doubts.add("A sensor of " + one.shown().source()
                        + " was stuck during an estimate. Consider 'leaveOutOfFits'."));
        double recorded = sample.stream()
                .map(one -> one.shown().recordedKtPerYear())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
        if (extent.inventoryKtPerYear() != null && extent.shafts() != null && extent.inventoryKtPerYear() > 0) {
            double factor = recorded * extent.shafts() / extent.inventoryKtPerYear();
            if (factor > UNTYPICAL_FACTOR || factor < 1 / UNTYPICAL_FACTOR) {
                doubts.add(String.format(
                        Locale.ROOT,
                        "By their own records the sampled shafts emit %.1f times the inventory's mean shaft, so mean-shaft and scaled-records may %s.",
                        factor,
                        factor > 1 ? "overstate" : "understate"));
            }
        }
        return doubts;
    }

    private static Map<String, List<Estimate>> byMethod(List<Estimate> usable, boolean pooled) {
        Map<String, List<Estimate>> apart =
                usable.stream().collect(Collectors.groupingBy(Upscaler::methodOf, TreeMap::new, Collectors.toList()));
        return pooled && !usable.isEmpty() ? Map.of(String.join("+", apart.keySet()), usable) : apart;
    }

    private static Map<String, Source> byAnyId(List<Source> shafts) {
        Map<String, Source> byId = new HashMap<>();
        for (Source shaft : shafts) {
            byId.put(shaft.id(), shaft);
            shaft.standsFor().forEach(id -> byId.put(id, shaft));
        }
        return byId;
    }

    private static Set<Source> unfitted(Request request, Map<String, Source> byId) {
        return request.leaveOutOfFits().stream()
                .map(id -> {
                    Source shaft = byId.get(id);
                    if (shaft == null) {
                        throw Problem.badParameter(
                                "leaveOutOfFits",
                                "'leaveOutOfFits' names '" + id
                                        + "', which is no active ventilation shaft of the region. Take the ids from 'samples'.");
                    }
                    return shaft;
                })
                .collect(Collectors.toSet());
    }

    private static String methodOf(Estimate estimate) {
        return Objects.requireNonNullElse(estimate.method(), NO_METHOD);
    }

    private static Instant startOf(int year) {
        return Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC);
    }
}
