package org.firedamp.science.crossing;

import java.util.List;

/** The share of the rate in each metre of height on one plane, as the mean over the likely shapes. */
final class MeanProfile {
    private static final int STEPS = 300;

    final double topM;
    final double meanHeightM;
    private final List<Profile> profiles;
    private final double[] shareBelow = new double[STEPS + 1];

    MeanProfile(List<ShapePrior.Shape> shapes, int plane) {
        profiles = shapes.stream().map(shape -> shape.profiles().get(plane)).toList();
        topM = profiles.stream().mapToDouble(Profile::topM).max().orElseThrow();
        meanHeightM = profiles.stream()
                .mapToDouble(profile -> profile.meanHeightM)
                .average()
                .orElseThrow();
        for (int step = 0; step < STEPS; step++) {
            shareBelow[step + 1] = shareBelow[step] + perM(heightM(step + 0.5)) * (heightM(step + 1) - heightM(step));
        }
    }

    // Steps shrink towards the ground, where the wind changes fastest.
    private double heightM(double step) {
        return topM * step * step / (STEPS * STEPS);
    }

    double perM(double heightM) {
        double sum = 0;
        for (Profile profile : profiles) {
            sum += profile.perM(heightM);
        }
        return sum / profiles.size();
    }

    double below(double heightM) {
        double step = STEPS * Math.sqrt(Math.max(0, Math.min(1, heightM / topM)));
        int before = Math.min(STEPS - 1, (int) step);
        return (shareBelow[before] + (step - before) * (shareBelow[before + 1] - shareBelow[before]))
                / shareBelow[STEPS];
    }

    double above(double heightM) {
        return 1 - below(heightM);
    }
}
