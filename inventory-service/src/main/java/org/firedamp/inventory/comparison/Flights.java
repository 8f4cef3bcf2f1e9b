package org.firedamp.inventory.comparison;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.inventory.estimate.Estimate;

/** Finds the estimates that rest on one flight, overpass or series, and so are not independent of each other. */
public final class Flights {
    /** What lasts longer is a mean over many days, and is no twin of a snapshot within it. */
    private static final Duration LONGEST_SNAPSHOT = Duration.ofDays(2);
    /** One file can hold a campaign's flights. A longer pause parts two of them. */
    private static final Duration LONGEST_PAUSE_IN_A_FILE = Duration.ofHours(3);

    private static final Duration LONGEST_PAUSE_UNDER_A_LABEL = Duration.ofDays(1);

    private Flights() {}

    /** For each estimate's id, the id of the first estimate of its flight. */
    public static Map<UUID, UUID> of(List<Estimate> estimates) {
        Map<UUID, UUID> flights = new HashMap<>();
        estimates.stream()
                .sorted(Comparator.comparing(Estimate::start))
                .collect(Collectors.partitioningBy(Flights::isSnapshot))
                .values()
                .forEach(alike -> label(alike, flights));
        return flights;
    }

    static boolean isSnapshot(Estimate estimate) {
        return Duration.between(estimate.start(), estimate.end()).compareTo(LONGEST_SNAPSHOT) <= 0;
    }

    static boolean overlap(Estimate a, Estimate b) {
        return a.start().equals(b.start())
                || (a.start().isBefore(b.end()) && b.start().isBefore(a.end()));
    }

    private static void label(List<Estimate> byStart, Map<UUID, UUID> flights) {
        int[] earlier = IntStream.range(0, byStart.size()).toArray();
        List<Integer> recent = new ArrayList<>();
        for (int i = 0; i < earlier.length; i++) {
            Estimate estimate = byStart.get(i);
            Instant horizon = estimate.start().minus(LONGEST_PAUSE_UNDER_A_LABEL);
            recent.removeIf(j -> byStart.get(j).end().isBefore(horizon));
            for (int j : recent) {
                int theirs = first(earlier, j);
                int ours = first(earlier, i);
                if (theirs != ours && areOneFlight(byStart.get(j), estimate)) {
                    earlier[Math.max(theirs, ours)] = Math.min(theirs, ours);
                }
            }
            recent.add(i);
        }
        for (int i = 0; i < earlier.length; i++) {
            flights.put(byStart.get(i).id(), byStart.get(first(earlier, i)).id());
        }
    }

    private static int first(int[] earlier, int estimate) {
        int first = estimate;
        while (earlier[first] != first) {
            first = earlier[first];
        }
        return first;
    }

    private static boolean areOneFlight(Estimate before, Estimate after) {
        boolean sameSubject = !Collections.disjoint(before.sources(), after.sources())
                || (before.region() != null && before.region().equals(after.region()))
                || (before.facility() != null && before.facility().equals(after.facility()));
        boolean sameFile = before.job() != null
                && after.job() != null
                && (before.job().equals(after.job()) || !Collections.disjoint(before.originals(), after.originals()))
                && !after.start().isAfter(before.end().plus(LONGEST_PAUSE_IN_A_FILE));
        boolean sameLabel = before.flight() != null
                && before.flight().equals(after.flight())
                && ((before.detectedPlume() && after.detectedPlume())
                        || (before.owner().equals(after.owner())
                                && Objects.equals(before.campaign(), after.campaign())));
        // Two campaigns of the same weeks flew apart. Two long means of a region rest on the same satellites.
        boolean sameAir =
                isSnapshot(before) || before.region() != null || Objects.equals(before.campaign(), after.campaign());
        return (sameSubject && sameAir && overlap(before, after)) || sameFile || sameLabel;
    }
}
