package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.science.series.TimeSeries;

/** The depths that legs stand for. */
final class Layers {
    private Layers() {}

    /** The legs at one height, as indices, and their mean height. */
    record Level(double heightM, List<Integer> legs) {}

    /** Lowest first. */
    static List<Level> levels(double[] heightM) {
        List<List<Integer>> groups = new ArrayList<>();
        double baseM = Double.NEGATIVE_INFINITY;
        for (int leg : TimeSeries.order(heightM)) {
            if (heightM[leg] - baseM > Math.min(0.2 * heightM[leg], 8 + 0.03 * heightM[leg])) {
                groups.add(new ArrayList<>());
                baseM = heightM[leg];
            }
            groups.get(groups.size() - 1).add(leg);
        }
        return groups.stream()
                .map(legs -> new Level(
                        legs.stream().mapToDouble(leg -> heightM[leg]).average().orElseThrow(), legs))
                .toList();
    }

    /** Each leg's depth: halfway to its neighbours, shared among legs at one height, and nothing beyond the outermost. */
    static double[] betweenM(List<Level> levels, int legs) {
        double[] depthM = new double[legs];
        for (int i = 0; i < levels.size(); i++) {
            double spanM = levels.get(Math.min(levels.size() - 1, i + 1)).heightM()
                    - levels.get(Math.max(0, i - 1)).heightM();
            for (int leg : levels.get(i).legs()) {
                depthM[leg] = spanM / 2 / levels.get(i).legs().size();
            }
        }
        return depthM;
    }

    /** As {@link #betweenM}, with the lowest level carried to the ground. */
    static double[] fromGroundM(List<Transect> transects) {
        List<Level> levels = levels(transects.stream()
                .mapToDouble(transect -> transect.leg.heightM())
                .toArray());
        double[] depthM = betweenM(levels, transects.size());
        Level lowest = levels.get(0);
        lowest.legs()
                .forEach(leg -> depthM[leg] += lowest.heightM() / lowest.legs().size());
        return depthM;
    }
}
