package org.firedamp.inventory.comparison;

import java.util.List;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.science.geodesy.Position;

/** A drainage station beside a shaft is in the shaft's plume, whether or not the estimate names it. */
final class NearbyDrainage {
    private static final double REACH_M = 500;

    private NearbyDrainage() {}

    static List<String> caveats(Estimate estimate, Subject subject, Lookups lookups) {
        if (subject.region() != null) {
            return List.of();
        }
        return subject.mines().stream()
                .flatMap(mine -> lookups.sourcesOf(mine).stream())
                .filter(other -> other.type() == SourceType.DRAINAGE_STATION
                        && other.activeDuring(estimate.start(), estimate.end())
                        && !subject.sources().contains(other)
                        && subject.sources().stream().anyMatch(source -> areNear(source, other)))
                .map(
                        station -> "The drainage station " + station.id() + " lies within " + Math.round(REACH_M)
                                + " m and is not among the estimate's sources. What it vented may be in the measured rate, and is not in the other.")
                .toList();
    }

    private static boolean areNear(Source a, Source b) {
        return a.lat() != null
                && a.lon() != null
                && b.lat() != null
                && b.lon() != null
                && new Position(a.lat(), a.lon()).distanceM(new Position(b.lat(), b.lon())) <= REACH_M;
    }
}
