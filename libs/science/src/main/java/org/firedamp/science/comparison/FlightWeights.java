package org.firedamp.science.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Weights under which flights add up to the total of what they saw, each source once. Flights of the same sources weigh
 * alike, since weights of 1/σ² favour low rates where the error grows with the rate.
 */
public final class FlightWeights {
    /** A flight weighs less once its error is this many times that of the others, both in kg/h and as a share. */
    private static final double VAGUE = 2;
    /** No flight's claim to be surer than this makes another one vague. */
    private static final double LEAST_RELATIVE_SIGMA = 0.05;

    private FlightWeights() {}

    /** Where clusters overlap, one set of them that do not is chosen. The others' flights get no weight. */
    public static double[] of(List<Set<String>> sources, List<UncertainRate> rates) {
        Map<Set<String>, List<Integer>> flightsBySources = IntStream.range(0, sources.size())
                .boxed()
                .collect(Collectors.groupingBy(sources::get, LinkedHashMap::new, Collectors.toList()));
        double[] weights = new double[sources.size()];
        flightsBySources.values().forEach(flights -> weigh(flights, rates, weights));
        ToDoubleFunction<List<Set<String>>> relativeError = cover -> {
            double sum = 0;
            double variance = 0;
            for (Set<String> set : cover) {
                for (int flight : flightsBySources.getOrDefault(set, List.of())) {
                    sum += weights[flight] * rates.get(flight).kgPerHour();
                    variance += Math.pow(weights[flight] * rates.get(flight).sigmaKgPerHour(), 2);
                }
            }
            return Math.sqrt(variance) / Math.abs(sum);
        };
        Comparator<Set<String>> bySize = Comparator.comparingInt(Set::size);
        Set<Set<String>> chosen = Set.copyOf(Collections.min(
                List.of(cover(flightsBySources.keySet(), bySize.reversed()), cover(flightsBySources.keySet(), bySize)),
                Comparator.<List<Set<String>>>comparingInt(
                                cover -> -cover.stream().mapToInt(Set::size).sum())
                        .thenComparingDouble(relativeError)));
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> chosen.contains(sources.get(i)) ? weights[i] : 0)
                .toArray();
    }

    private static List<Set<String>> cover(Set<Set<String>> all, Comparator<Set<String>> order) {
        Set<String> seen = new HashSet<>();
        List<Set<String>> cover = new ArrayList<>();
        for (Set<String> sources : all.stream().sorted(order).toList()) {
            if (sources.stream().noneMatch(seen::contains)) {
                seen.addAll(sources);
                cover.add(sources);
            }
        }
        return cover;
    }

    private static void weigh(List<Integer> flights, List<UncertainRate> rates, double[] weights) {
        double usualSigma =
                lowerMedian(flights.stream().mapToDouble(i -> rates.get(i).sigmaKgPerHour()));
        double usualShare = Math.max(
                LEAST_RELATIVE_SIGMA, lowerMedian(flights.stream().mapToDouble(i -> relativeSigma(rates.get(i)))));
        double sum = 0;
        for (int flight : flights) {
            UncertainRate rate = rates.get(flight);
            double inKg = usualSigma == 0 ? 1 : rate.sigmaKgPerHour() / usualSigma;
            weights[flight] = Math.pow(VAGUE / Math.max(VAGUE, Math.min(inKg, relativeSigma(rate) / usualShare)), 2);
            sum += weights[flight];
        }
        for (int flight : flights) {
            weights[flight] /= sum;
        }
    }

    private static double relativeSigma(UncertainRate rate) {
        return rate.sigmaKgPerHour() / Math.max(Math.abs(rate.kgPerHour()), 1e-3);
    }

    private static double lowerMedian(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[(sorted.length - 1) / 2];
    }
}
