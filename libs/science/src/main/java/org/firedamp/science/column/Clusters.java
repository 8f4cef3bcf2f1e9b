package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.science.column.Alignment.Placed;

/** Sources whose plumes overlap are one cluster. */
final class Clusters {
    /** Plumes whose centres are nearer than this many times the sum of their standard deviations overlap. */
    private static final double APART = 1.75;

    private Clusters() {}

    /** In the order of the targets. */
    static List<List<Site>> of(List<Site> targets, List<Placed> tracks) {
        List<Site> left = new ArrayList<>(targets);
        List<List<Site>> clusters = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Site> cluster = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < cluster.size(); i++) {
                Site member = cluster.get(i);
                List<Site> joined = left.stream()
                        .filter(site -> overlap(member, site, tracks))
                        .toList();
                cluster.addAll(joined);
                left.removeAll(joined);
            }
            clusters.add(targets.stream().filter(cluster::contains).toList());
        }
        return clusters;
    }

    /** On at least half of the tracks that meet both plumes. */
    private static boolean overlap(Site one, Site other, List<Placed> tracks) {
        int both = 0;
        int overlapping = 0;
        for (Placed track : tracks) {
            PlumeFit.Plume first = track.best().plumes().get(one);
            PlumeFit.Plume second = track.best().plumes().get(other);
            if (first != null && second != null) {
                both++;
                double apartM = Math.abs(first.bell().centreM() - second.bell().centreM());
                overlapping +=
                        apartM < APART * (first.bell().sigmaM() + second.bell().sigmaM()) ? 1 : 0;
            }
        }
        return both > 0 && 2 * overlapping >= both;
    }
}
