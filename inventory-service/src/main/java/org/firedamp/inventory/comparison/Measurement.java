package org.firedamp.inventory.comparison;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.science.comparison.CorrelatedRate;
import org.firedamp.science.comparison.UncertainRate;

/**
 * What one flight says of one subject: the mean of its analyses.
 *
 * @param used all of one standing
 * @param unused the flight's other estimates of the subject, and why each is not in the mean
 */
record Measurement(UUID flight, List<Match> used, Map<UUID, LeftOut> unused) {
    /** In the order of the matches. */
    static List<Measurement> of(List<Match> matches) {
        Map<UUID, UUID> flights =
                Flights.of(matches.stream().map(Match::estimate).toList());
        record Key(UUID flight, Set<String> subject) {}
        Map<Key, List<Match>> grouped = new LinkedHashMap<>();
        for (Match match : matches) {
            UUID flight = Objects.requireNonNull(flights.get(match.estimate().id()));
            grouped.computeIfAbsent(new Key(flight, keysOf(match)), key -> new ArrayList<>())
                    .add(match);
        }
        return grouped.entrySet().stream()
                .map(group -> of(group.getKey().flight(), group.getValue()))
                .toList();
    }

    static Measurement alone(Match match) {
        return new Measurement(match.estimate().id(), List.of(match), Map.of());
    }

    private static Measurement of(UUID flight, List<Match> analyses) {
        Match.Standing best =
                Collections.min(analyses.stream().map(Match::standing).toList());
        List<Match> used = new ArrayList<>();
        Map<UUID, LeftOut> unused = new HashMap<>();
        for (Match match : analyses) {
            if (match.standing() != best) {
                unused.put(
                        match.estimate().id(),
                        Objects.requireNonNullElse(match.standing().leftOut, LeftOut.SAME_FLIGHT));
            } else if (analyses.stream()
                    .anyMatch(other -> other.standing() == best && isPartOf(match.estimate(), other.estimate()))) {
                unused.put(match.estimate().id(), LeftOut.OVERLAPPING);
            } else {
                used.add(match);
            }
        }
        return new Measurement(flight, used, unused);
    }

    /** A job may give a whole day and its periods. */
    private static boolean isPartOf(Estimate part, Estimate whole) {
        return part.job() != null
                && part.job().equals(whole.job())
                && Flights.overlap(part, whole)
                && Duration.between(part.start(), part.end()).compareTo(Duration.between(whole.start(), whole.end()))
                        < 0;
    }

    private static Set<String> keysOf(Match match) {
        Set<String> keys = match.subject().keys();
        return keys.isEmpty() ? Set.of("estimates/" + match.estimate().id()) : keys;
    }

    Estimate first() {
        return used.get(0).estimate();
    }

    Subject subject() {
        return used.get(0).subject();
    }

    Set<String> keys() {
        return keysOf(used.get(0));
    }

    Match.Standing standing() {
        return used.get(0).standing();
    }

    LocalDate day() {
        return LocalDate.ofInstant(first().start(), ZoneOffset.UTC);
    }

    double kgPerHour() {
        return used.stream()
                .mapToDouble(match -> match.estimate().rateKgPerHour())
                .average()
                .orElseThrow();
    }

    /** Nothing unless each analysis states an error. */
    Optional<CorrelatedRate> topDown() {
        List<UncertainRate> rates =
                used.stream().flatMap(match -> match.measured().stream()).toList();
        return rates.size() < used.size()
                ? Optional.empty()
                : Optional.of(CorrelatedRate.measured(UncertainRate.ofOneFlight(rates), flight.toString(), day()));
    }

    Counterpart counterpart() {
        return Counterpart.sum(used.stream()
                .map(match -> match.counterpart().times(1.0 / used.size()))
                .toList());
    }
}
