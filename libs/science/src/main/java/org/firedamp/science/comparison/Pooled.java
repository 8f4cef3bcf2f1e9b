package org.firedamp.science.comparison;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The two sides of many flights as one pair, in which each source counts once: the mean for one shaft, and the sum of
 * the means for several.
 *
 * @param scatterKgPerHour what was added to the top-down error because a source's flights disagree more than they should
 */
public record Pooled(UncertainRate topDown, UncertainRate bottomUp, double scatterKgPerHour) {
    /** One flight's rate of its sources together, and the record for the same sources and time. */
    public record Flight(Set<String> sources, CorrelatedRate topDown, CorrelatedRate bottomUp) {}

    public static Pooled of(List<Flight> flights) {
        double[] weights = FlightWeights.of(
                flights.stream().map(Flight::sources).toList(),
                flights.stream().map(flight -> flight.topDown().rate()).toList());
        List<Flight> weighted = IntStream.range(0, weights.length)
                .filter(i -> weights[i] > 0)
                .mapToObj(i -> new Flight(
                        flights.get(i).sources(),
                        flights.get(i).topDown().times(weights[i]),
                        flights.get(i).bottomUp().times(weights[i])))
                .toList();
        // Only within one set of sources: a shaft that differs from its neighbour is a finding, not noise.
        double scatter = Math.sqrt(weighted.stream().collect(Collectors.groupingBy(Flight::sources)).values().stream()
                .mapToDouble(Pooled::unexplainedVariance)
                .sum());
        UncertainRate topDown = CorrelatedRate.sum(
                        weighted.stream().map(Flight::topDown).toList())
                .rate();
        return new Pooled(
                scatter == 0 ? topDown : topDown.plus(UncertainRate.normal(0, scatter)),
                CorrelatedRate.sum(weighted.stream().map(Flight::bottomUp).toList())
                        .rate(),
                scatter);
    }

    /** The scatter about a common ratio of the two sides, less what their stated errors explain. */
    private static double unexplainedVariance(List<Flight> flights) {
        int n = flights.size();
        if (n < 2) {
            return 0;
        }
        double measured = flights.stream()
                .mapToDouble(flight -> flight.topDown().rate().kgPerHour())
                .sum();
        double reported = flights.stream()
                .mapToDouble(flight -> flight.bottomUp().rate().kgPerHour())
                .sum();
        double ratio = reported > 0 ? measured / reported : 0;
        double offset = reported > 0 ? 0 : measured / n;
        double seen = 0;
        double stated = 0;
        for (Flight flight : flights) {
            UncertainRate topDown = flight.topDown().rate();
            UncertainRate bottomUp = flight.bottomUp().rate();
            seen += Math.pow(topDown.kgPerHour() - ratio * bottomUp.kgPerHour() - offset, 2) * n / (n - 1);
            stated += (1 - CorrelatedRate.VARIANCE_OF_ALL_FLIGHTS) * Math.pow(topDown.sigmaKgPerHour(), 2)
                    + Math.pow(bottomUp.sigmaKgPerHour(), 2);
        }
        return Math.max(0, seen - stated);
    }
}
