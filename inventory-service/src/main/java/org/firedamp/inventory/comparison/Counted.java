package org.firedamp.inventory.comparison;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;

/** Chooses the pairs of a summary so that it counts no methane twice, as a job's total and its parts would. */
final class Counted {
    private Counted() {}

    /**
     * Of one job's pairs that share a source and a time, the one with the most sources counts. Pairs within what was
     * asked for come first, so that a basin's total does not stand for one mine.
     */
    static List<Pair> once(List<Pair> pairs, Predicate<String> isAskedFor) {
        Map<UUID, List<Pair>> countedByJob = new HashMap<>();
        Map<UUID, UUID> repeats = new HashMap<>();
        List<Pair> ranked = pairs.stream()
                .filter(pair -> pair.leftOut() == null && pair.topDown().job() != null)
                .sorted(Comparator.comparing(
                                (Pair pair) -> !pair.sources().stream().allMatch(isAskedFor))
                        .thenComparing(pair -> -pair.sources().size())
                        .thenComparing(pair -> Duration.between(pair.end(), pair.start())))
                .toList();
        for (Pair pair : ranked) {
            List<Pair> counted = countedByJob.computeIfAbsent(pair.topDown().job(), job -> new ArrayList<>());
            counted.stream()
                    .filter(other -> overlap(pair, other))
                    .findFirst()
                    .ifPresentOrElse(
                            other -> repeats.put(
                                    pair.topDown().estimate(), other.topDown().estimate()),
                            () -> counted.add(pair));
        }
        return pairs.stream()
                .map(pair -> {
                    UUID counted = repeats.get(pair.topDown().estimate());
                    return counted == null ? pair : pair.repeating(counted);
                })
                .toList();
    }

    private static boolean overlap(Pair a, Pair b) {
        boolean inTime = a.start().equals(b.start())
                || (a.start().isBefore(b.end()) && b.start().isBefore(a.end()));
        return inTime && !Collections.disjoint(a.sources(), b.sources());
    }
}
