package org.firedamp.flux.transport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Source;

/** Which release of a run stands for which source: the one with its id for a name, or else the one at its place. */
final class Matching {
    static final int SAME_PLACE_M = 300;

    /** A release that bears a source's name further from it than this is something else. */
    private static final double NAMESAKE_M = 1000;

    private static final int MOST_LISTED = 10;

    private final Map<String, ModelRun.Release> bySource = new HashMap<>();
    private final List<String> unused = new ArrayList<>();
    private final String label;
    private final int byName;

    Matching(List<ModelRun.Release> releases, List<Source> registered, String label) {
        this.label = label;
        Map<String, Source> byId = registered.stream().collect(Collectors.toMap(Source::id, source -> source));
        List<ModelRun.Release> unnamed = new ArrayList<>();
        for (ModelRun.Release release : releases) {
            namesake(release.name(), byId.keySet())
                    .map(byId::get)
                    .filter(source -> release.position() == null || distanceM(release, source) <= NAMESAKE_M)
                    .ifPresentOrElse(source -> assign(source, release), () -> unnamed.add(release));
        }
        byName = bySource.size();
        Set<String> named = Set.copyOf(bySource.keySet());
        for (ModelRun.Release release : unnamed) {
            registered.stream()
                    .filter(source -> distanceM(release, source) <= SAME_PLACE_M)
                    .min(Comparator.comparingDouble(source -> distanceM(release, source)))
                    .filter(source -> !named.contains(source.id()))
                    .ifPresentOrElse(source -> assign(source, release), () -> unused.add(release.describe()));
        }
    }

    /** The same name, or else the only one that differs from it in case, accents and punctuation alone. */
    static Optional<String> namesake(String name, Set<String> names) {
        if (names.contains(name)) {
            return Optional.of(name);
        }
        String key = Names.key(name);
        List<String> alike =
                names.stream().filter(other -> Names.key(other).equals(key)).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    Optional<ModelRun.Release> releaseOf(Source source) {
        return Optional.ofNullable(bySource.get(source.id()));
    }

    List<String> found() {
        String matched = "Of the releases in the transport " + label + ", " + byName + " matched a source by name and "
                + (bySource.size() - byName) + " by position.";
        return unused.isEmpty()
                ? List.of(matched)
                : List.of(
                        matched,
                        "No registered source matches " + list(unused)
                                + ". Methane from there is put down to the sources.");
    }

    private void assign(Source source, ModelRun.Release release) {
        ModelRun.Release other = bySource.put(source.id(), release);
        if (other != null) {
            throw new MethodFailure("In the transport " + label + ", both " + other.describe() + " and "
                    + release.describe() + " would be the source " + source.id()
                    + ". Send a run with one release per source, named by its id.");
        }
    }

    private static double distanceM(ModelRun.Release release, Source source) {
        return release.position() == null
                ? Double.POSITIVE_INFINITY
                : release.position().distanceM(source.position());
    }
}
