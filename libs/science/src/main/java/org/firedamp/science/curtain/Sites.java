package org.firedamp.science.curtain;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;

/** A job's targets, and the registered neighbours that may be emitting, on one map. */
record Sites(LocalPlane plane, List<Site> targets, List<Site> neighbours) {
    static Sites of(List<Source> targets, List<Source> neighbours, CurtainSettings settings) {
        List<String> targetIds = targets.stream().map(Source::id).toList();
        if (targetIds.isEmpty() || Set.copyOf(targetIds).size() < targetIds.size()) {
            throw new MethodFailure("sources must name at least one source, and each only once.");
        }
        requireKnown(
                "plumes",
                settings.plumes().stream()
                        .map(CurtainSettings.PickedPlume::source)
                        .toList(),
                targetIds,
                "one of sources");
        requireKnown(
                "silentSources",
                settings.silentSources(),
                neighbours.stream().map(Source::id).toList(),
                "a registered neighbour");

        // The westernmost target is the origin, so that the targets' order does not move the map.
        LocalPlane plane = new LocalPlane(targets.stream()
                .map(Source::position)
                .min(Comparator.comparingDouble(Position::lon))
                .orElseThrow());
        return new Sites(
                plane,
                targets.stream().map(source -> Site.of(source, plane)).toList(),
                neighbours.stream()
                        .filter(source -> !targetIds.contains(source.id())
                                && !settings.silentSources().contains(source.id()))
                        .map(source -> Site.of(source, plane))
                        .toList());
    }

    private static void requireKnown(String parameter, List<String> named, List<String> known, String what) {
        for (String id : named) {
            if (!known.contains(id)) {
                throw new MethodFailure(parameter + " names " + id + ", which is not " + what + ".");
            }
        }
    }
}
