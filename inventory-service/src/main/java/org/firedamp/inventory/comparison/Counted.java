package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Chooses the measurements that count, so that no methane counts twice, as a flight's total and its parts would. */
final class Counted {
    private final Map<UUID, UUID> countedInstead = new HashMap<>();

    /** Of one flight's measurements that share a source, the first by the preference counts. */
    Counted(List<Measurement> measurements, Comparator<Measurement> preference) {
        Map<UUID, List<Measurement>> byFlight = new HashMap<>();
        List<Measurement> ranked = measurements.stream()
                .filter(measurement -> measurement.standing().leftOut == null)
                .sorted(preference)
                .toList();
        for (Measurement measurement : ranked) {
            List<Measurement> counted = byFlight.computeIfAbsent(measurement.flight(), flight -> new ArrayList<>());
            counted.stream()
                    .filter(other -> !Collections.disjoint(measurement.keys(), other.keys()))
                    .findFirst()
                    .ifPresentOrElse(
                            other -> countedInstead.put(
                                    measurement.first().id(), other.first().id()),
                            () -> counted.add(measurement));
        }
    }

    /** The estimate that holds the same methane and counts, if there is one. */
    Optional<UUID> insteadOf(Measurement measurement) {
        return Optional.ofNullable(countedInstead.get(measurement.first().id()));
    }
}
