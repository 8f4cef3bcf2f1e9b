package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.science.comparison.Discrepancy;

/** The estimates that a filter found, each with its counterpart, to be told as pairs or as one finding. */
final class Evidence {
    private final List<Match> matches;
    private final List<Measurement> measurements;
    private final Predicate<Subject> isAskedFor;

    Evidence(List<Match> matches, Predicate<Subject> isAskedFor) {
        this.matches = matches;
        this.measurements = Measurement.of(matches);
        this.isAskedFor = isAskedFor;
    }

    /** Beside real pairs, simulated ones are not in the summary. */
    List<Pair> pairs(Per per) {
        List<Pair> pairs = allPairs(per);
        boolean anyReal = pairs.stream()
                .anyMatch(pair -> pair.leftOut() == null && !pair.finding().simulated());
        return pairs.stream()
                .map(pair -> anyReal && pair.leftOut() == null && pair.finding().simulated()
                        ? new Pair(pair.finding(), LeftOut.SIMULATED)
                        : pair)
                .toList();
    }

    private List<Pair> allPairs(Per per) {
        Counted counted = new Counted(measurements, per.preference(isAskedFor));
        if (per == Per.ESTIMATE) {
            Map<UUID, Pair> pairs = new HashMap<>();
            Map<UUID, Match> byId = matches.stream()
                    .collect(Collectors.toMap(one -> one.estimate().id(), one -> one));
            for (Measurement measurement : measurements) {
                Stream.concat(
                                measurement.used().stream()
                                        .map(one -> one.estimate().id()),
                                measurement.unused().keySet().stream())
                        .forEach(
                                id -> pairs.put(id, alone(Objects.requireNonNull(byId.get(id)), measurement, counted)));
            }
            return matches.stream()
                    .map(one -> Objects.requireNonNull(pairs.get(one.estimate().id())))
                    .toList();
        }
        return measurements.stream()
                .collect(Collectors.groupingBy(per::groupOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> together(group, counted))
                .toList();
    }

    /** All that lies within what was asked for, as one verdict. */
    Finding overall() {
        Counted counted = new Counted(measurements, Per.FLIGHT.preference(isAskedFor));
        List<String> caveats = new ArrayList<>();
        List<Measurement> once = measurements.stream()
                .filter(one -> counted.insteadOf(one).isEmpty())
                .toList();
        List<Measurement> inside =
                once.stream().filter(one -> isAskedFor.test(one.subject())).toList();
        if (inside.isEmpty()) {
            return Finding.none(
                    once.isEmpty()
                            ? "There is no top-down estimate that this key may see."
                            : "It was measured only together with other sources, and its own part cannot be told from theirs.");
        }
        if (inside.size() < once.size()) {
            caveats.add("Left out: " + Sentences.count(once.size() - inside.size(), "measurement")
                    + " that took in other sources too.");
        }
        List<Measurement> real =
                preferring(inside, one -> !one.first().simulated(), "Simulated estimates are left out.", caveats);
        List<Measurement> chosen = preferring(
                real,
                one -> one.subject().region() != null && one.standing() == Match.Standing.TESTED,
                "A region's total was measured, so the estimates of its parts are left out.",
                caveats);
        Pool pool = new Pool(chosen);
        return pool.standing() == Match.Standing.DETECTED_PLUME
                ? Finding.none(Sentences.ONLY_DETECTED_PLUMES)
                : pool.finding(caveats);
    }

    /** The source or cluster with the clearest excess, if chance among all those asked for does not explain it. */
    Optional<Finding> standingOut() {
        List<Finding> tested = measurements.stream()
                .filter(one -> isAskedFor.test(one.subject()))
                .collect(Collectors.groupingBy(Measurement::keys, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(group -> new Pool(group).finding(List.of()))
                .filter(finding -> finding.test() != null)
                .toList();
        return tested.stream()
                .max(Comparator.comparingDouble(Evidence::score))
                .filter(finding -> Discrepancy.standsOut(score(finding), tested.size()));
    }

    private static double score(Finding finding) {
        return Objects.requireNonNull(finding.test()).standardScore();
    }

    private static List<Measurement> preferring(
            List<Measurement> all, Predicate<Measurement> wanted, String caveat, List<String> caveats) {
        List<Measurement> some = all.stream().filter(wanted).toList();
        if (some.isEmpty() || some.size() == all.size()) {
            return all;
        }
        caveats.add(caveat);
        return some;
    }

    private static Pair alone(Match match, Measurement ofFlight, Counted counted) {
        UUID id = match.estimate().id();
        UUID first = ofFlight.first().id();
        Optional<UUID> instead = counted.insteadOf(ofFlight);
        LeftOut why = match.standing().leftOut;
        List<String> caveats = List.of();
        if (why == null && (instead.isPresent() || ofFlight.unused().get(id) == LeftOut.OVERLAPPING)) {
            why = LeftOut.OVERLAPPING;
            caveats = overlapping(instead.orElse(first));
        } else if (why == null && !id.equals(first)) {
            why = LeftOut.SAME_FLIGHT;
            caveats = List.of(
                    "It rests on the same flight as the estimate " + first + ". The summary counts that flight once.");
        }
        return new Pair(new Pool(List.of(Measurement.alone(match))).finding(caveats), why);
    }

    private static Pair together(List<Measurement> group, Counted counted) {
        List<Measurement> once =
                group.stream().filter(one -> counted.insteadOf(one).isEmpty()).toList();
        Optional<UUID> instead =
                group.stream().flatMap(one -> counted.insteadOf(one).stream()).findFirst();
        if (instead.isPresent() && once.stream().allMatch(one -> one.standing().leftOut != null)) {
            return new Pair(new Pool(group).finding(overlapping(instead.get())), LeftOut.OVERLAPPING);
        }
        Pool pool = new Pool(once);
        return new Pair(pool.finding(List.of()), pool.standing().leftOut);
    }

    private static List<String> overlapping(UUID counted) {
        return List.of("The summary leaves this pair out: it overlaps the estimate " + counted
                + " of the same flight, which counts.");
    }
}
