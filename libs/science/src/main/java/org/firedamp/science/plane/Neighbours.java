package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What registered neighbours may have added to the plane. A plume that a valley parts from the targets' is cut
 * off there. One that cannot be parted stays in the rate, and the interval reaches down to the rate without it.
 *
 * @param rightM the targets' methane lies between here and {@code leftM}
 * @param parted the neighbours that were cut off
 * @param mixed those that could not be
 * @param mixedShare of the methane between the cuts that lies within their reach
 * @param valleyPpmM the mean enhancement, integrated across the wind, that may lie on the wrong side of a cut
 */
record Neighbours(
        double rightM, double leftM, List<String> parted, List<String> mixed, double mixedShare, double valleyPpmM) {

    /** How far from the wind's line a plume is found, with its width and the wind's error: about 17°. */
    private static final double REACH = 0.3;

    /** The σ of a plume over its distance. One wider than the plane is part of the background. */
    private static final double SPREAD = 0.1;

    private static final double VALLEY_RATIO = 0.7;

    /** The wind's line through a source: where it meets the plane, and after what distance. */
    record Line(String id, double leftM, double distanceM) {
        boolean reaches(Crosswind profile) {
            double reachM = REACH * distanceM;
            return distanceM > 0 && leftM + reachM > profile.rightM() && leftM - reachM < profile.leftM();
        }
    }

    static Neighbours of(List<Line> targets, List<Line> others, Crosswind profile, double smearM) {
        double rightM = Double.NEGATIVE_INFINITY;
        double leftM = Double.POSITIVE_INFINITY;
        double valleyPpmM = 0;
        List<String> parted = new ArrayList<>();
        List<Line> mixed = new ArrayList<>();
        for (Line other : others) {
            if (!other.reaches(profile) || SPREAD * other.distanceM() > profile.widthM()) {
                continue;
            }
            Optional<Integer> valley = valley(targets, other, profile);
            if (valley.isEmpty()) {
                mixed.add(other);
                continue;
            }
            double cutM = profile.middleM(valley.get());
            if (other.leftM() > cutM) {
                leftM = Math.min(leftM, cutM);
            } else {
                rightM = Math.max(rightM, cutM);
            }
            valleyPpmM += Math.max(0, profile.ppm()[valley.get()]) * Math.abs(other.leftM() - cutM) / 2;
            parted.add(other.id());
        }
        double mixedShare = 0;
        for (Line other : mixed) {
            double reachM = REACH * other.distanceM() + smearM;
            mixedShare +=
                    profile.share(Math.max(rightM, other.leftM() - reachM), Math.min(leftM, other.leftM() + reachM));
        }
        return new Neighbours(
                rightM,
                leftM,
                parted,
                mixed.stream().map(Line::id).toList(),
                Math.min(1, mixedShare / Math.max(1e-9, profile.share(rightM, leftM))),
                valleyPpmM);
    }

    /** The lowest strip in the middle third between a neighbour's line and the nearest target's, if it is low. */
    private static Optional<Integer> valley(List<Line> targets, Line other, Crosswind profile) {
        Line nearest = targets.stream()
                .min(Comparator.comparingDouble(target -> Math.abs(target.leftM() - other.leftM())))
                .orElseThrow();
        double apartM = other.leftM() - nearest.leftM();
        boolean betweenTargets = targets.stream().anyMatch(target -> (target.leftM() - other.leftM()) * apartM > 0);
        if (betweenTargets || Math.abs(apartM) < REACH * Math.max(other.distanceM(), nearest.distanceM())) {
            return Optional.empty();
        }
        double middleM = nearest.leftM() + apartM / 2;
        return profile.between(middleM - Math.abs(apartM) / 6, middleM + Math.abs(apartM) / 6)
                .boxed()
                .min(Comparator.comparingDouble(strip -> profile.ppm()[strip]))
                .filter(strip -> profile.ppm()[strip] < VALLEY_RATIO * profile.peakPpm());
    }
}
