package org.firedamp.science.lidar;

import java.util.ArrayList;
import java.util.List;

/** Tells the turns of a scanner apart in a run of beams. */
public final class Cones {
    private static final double STEEPEST_DEG = 85;
    private static final double SAME_ELEVATION_DEG = 0.5;
    private static final double SAME_AZIMUTH_DEG = 0.3;
    private static final double LONGEST_PAUSE_MS = 120_000;
    /** A longer step could have gone either way round. */
    private static final double LONGEST_STEP_DEG = 135;

    private Cones() {}

    /**
     * The indices of each cone's beams. A cone ends when the scanner has gone round, tilts or pauses. Beams that point
     * straight up, or lack an angle or a time, belong to none.
     */
    public static List<int[]> among(List<Beam> beams, double[] epochMillis) {
        List<int[]> cones = new ArrayList<>();
        List<Integer> cone = new ArrayList<>();
        double turnedDeg = 0;
        boolean hasLeft = false;
        for (int index = 0; index < beams.size(); index++) {
            Beam beam = beams.get(index);
            if (!Double.isFinite(beam.azimuthDeg() + beam.elevationDeg() + epochMillis[index])
                    || Math.abs(beam.elevationDeg() - 90) < 90 - STEEPEST_DEG) {
                continue;
            }
            if (!cone.isEmpty()) {
                Beam first = beams.get(cone.get(0));
                int last = cone.get(cone.size() - 1);
                double stepDeg =
                        Math.IEEEremainder(beam.bearingDeg() - beams.get(last).bearingDeg(), 360);
                double offDeg = Math.abs(Math.IEEEremainder(beam.bearingDeg() - first.bearingDeg(), 360));
                turnedDeg += Math.abs(stepDeg) < LONGEST_STEP_DEG ? stepDeg : 0;
                hasLeft |= offDeg > 10 * SAME_AZIMUTH_DEG;
                if (Math.abs(turnedDeg) > 360 - Math.abs(stepDeg) / 2
                        || (hasLeft && offDeg < Math.min(SAME_AZIMUTH_DEG, Math.abs(stepDeg) / 2))
                        || Math.abs(tiltDeg(beam) - tiltDeg(first)) > SAME_ELEVATION_DEG
                        || Math.abs(epochMillis[index] - epochMillis[last]) > LONGEST_PAUSE_MS) {
                    cones.add(cone.stream().mapToInt(Integer::intValue).toArray());
                    cone.clear();
                    turnedDeg = 0;
                    hasLeft = false;
                }
            }
            cone.add(index);
        }
        if (!cone.isEmpty()) {
            cones.add(cone.stream().mapToInt(Integer::intValue).toArray());
        }
        return cones;
    }

    private static double tiltDeg(Beam beam) {
        return Math.abs(beam.elevationDeg() - 90);
    }
}
