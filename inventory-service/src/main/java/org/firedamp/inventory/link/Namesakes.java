package org.firedamp.inventory.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.facility.MineNames;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the mines of different registers by name and distance. A record proposes its best match in each register that
 * combines mines more than its own does, so the parts of a combined mine all find it, and it finds no closed namesake.
 */
final class Namesakes {
    /** From the finest records to the most combined. An admin's may be either, so it seeks and is sought. */
    private static final List<String> REGISTERS = List.of("e-prtr", "comet", "points", "climate-trace", "gem");

    /** For names that only share a word. E-PRTR rounds positions to about a kilometre. */
    private static final double SAME_SITE_M = 3000;
    /** For a name that holds the other. */
    private static final double SAME_BASIN_M = 50_000;
    /** For a record of E-PRTR that has no match nearer than that, and may be misplaced. */
    private static final double SAME_COUNTRY_M = 600_000;
    /** A word that more records have is a province or a company. */
    private static final int MOST_BEARERS = 60;

    private record Named(Site site, @Nullable Position place, List<Set<String>> names, Set<String> words) {}

    private record Match(
            Named other,
            Set<String> shared,
            boolean nested,
            double score,
            @Nullable Double distanceM) {
        boolean within(double reachM) {
            return distanceM != null && distanceM <= reachM;
        }
    }

    private Namesakes() {}

    /** A site whose position is doubted is sought where it likely lies. */
    static List<Pairing> among(List<Site> sites, Map<String, Doubt> doubts) {
        List<Named> mines = sites.stream()
                .filter(Site::mayBeMine)
                .map(site -> named(site, doubts.get(site.id())))
                .toList();
        Map<String, List<Named>> bearers = new HashMap<>();
        mines.forEach(mine -> mine.words().stream()
                .filter(word -> !MineNames.isQualifier(word))
                .forEach(word ->
                        bearers.computeIfAbsent(word, key -> new ArrayList<>()).add(mine)));
        List<Pairing> pairs = new ArrayList<>();
        for (Named mine : mines) {
            Map<String, Map<String, Match>> byRegister = new TreeMap<>();
            mine.words().stream()
                    .map(word -> bearers.getOrDefault(word, List.of()))
                    .filter(others -> others.size() <= MOST_BEARERS)
                    .flatMap(List::stream)
                    .filter(other -> seeks(mine.site(), other.site()))
                    .forEach(other -> byRegister
                            .computeIfAbsent(other.site().origin(), key -> new TreeMap<>())
                            .computeIfAbsent(other.site().id(), key -> match(mine, other)));
            for (Map<String, Match> matches : byRegister.values()) {
                best(mine, matches.values())
                        .ifPresent(match -> pairs.add(Pairing.of(
                                mine.site().id(),
                                match.other().site().id(),
                                Link.Basis.NAME_AND_DISTANCE,
                                evidence(mine, match, doubts))));
            }
        }
        return pairs;
    }

    private static boolean seeks(Site site, Site other) {
        return !site.origin().equals(other.origin())
                && (other.origin().equals(Site.ADMIN)
                        || REGISTERS.indexOf(site.origin()) < REGISTERS.indexOf(other.origin()));
    }

    private static Optional<Match> best(Named mine, Collection<Match> matches) {
        Optional<Match> near = matches.stream()
                .filter(match -> match.within(match.nested() ? SAME_BASIN_M : SAME_SITE_M))
                .min(Comparator.comparingDouble((Match match) -> -match.score())
                        .thenComparingDouble(match -> Objects.requireNonNull(match.distanceM())));
        if (near.isPresent()) {
            return near;
        }
        List<Match> far = matches.stream()
                .filter(Match::nested)
                .filter(match -> match.distanceM() == null
                        || (mine.site().origin().equals("e-prtr") && match.within(SAME_COUNTRY_M)))
                .sorted(Comparator.comparingDouble(Match::score).reversed())
                .toList();
        return far.stream()
                .findFirst()
                .filter(first -> far.size() == 1 || first.score() > far.get(1).score());
    }

    private static Match match(Named mine, Named other) {
        Set<String> shared = new TreeSet<>(mine.words());
        shared.retainAll(other.words());
        boolean nested = mine.names().stream()
                .anyMatch(one -> other.names().stream().anyMatch(two -> one.containsAll(two) || two.containsAll(one)));
        boolean equal = mine.names().get(0).equals(other.names().get(0));
        return new Match(
                other,
                shared,
                nested,
                shared.size()
                        + (nested ? 1 : 0)
                        + (equal ? 1 : 0)
                        + (other.site().operating() ? 0.5 : 0),
                mine.place() == null || other.place() == null
                        ? null
                        : mine.place().distanceM(other.place()));
    }

    private static Named named(Site site, @Nullable Doubt doubt) {
        List<Set<String>> names = Stream.concat(Stream.of(site.name()), site.aliases().stream())
                .map(MineNames::words)
                .filter(words -> !words.stream().allMatch(MineNames::isQualifier))
                .toList();
        Position stated = site.position() != null || site.shafts().isEmpty()
                ? site.position()
                : site.shafts().get(0);
        return new Named(
                site,
                doubt == null ? stated : doubt.likely(),
                names,
                names.stream().flatMap(Set::stream).collect(Collectors.toSet()));
    }

    private static String evidence(Named mine, Match match, Map<String, Doubt> doubts) {
        String names = "Their names share '" + String.join("', '", match.shared()) + "'. ";
        if (match.distanceM() == null) {
            return names + "One has no position, so the name is the only evidence.";
        }
        String apart = String.format(Locale.ROOT, "%.1f km apart", match.distanceM() / 1000);
        if (doubts.containsKey(mine.site().id())
                || doubts.containsKey(match.other().site().id())) {
            return names + "One position is in doubt; by its address they lie about " + apart + ".";
        }
        return names + "They lie " + apart
                + (match.within(SAME_BASIN_M) ? "." : ", so one is misplaced or they are namesakes.");
    }
}
