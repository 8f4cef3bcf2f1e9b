package org.firedamp.science.column;

import java.util.List;

/**
 * The background's slow departures from a straight line, which come from the ground's height and brightness. They do not
 * average out as noise does.
 */
record Ripple(double sigmaMolecCm2) {
    static final double LENGTH_M = 2000;

    /** The stated accuracy counts as this much clean track. */
    private static final double PRIOR_M = 15_000;

    /** Fitting a line and plumes to a section takes about a third of the ripple's variance with it. */
    private static final double FITTED_AWAY = 1.5;

    /** From the covariance of nearby samples outside the plumes, together with the stated accuracy. */
    static Ripple of(List<PlumeFit> fits, ColumnSettings settings) {
        double products = 0;
        double expected = 0;
        double cleanM = 0;
        for (PlumeFit fit : fits) {
            Section section = fit.section();
            double[] plumes = fit.molecCm2();
            double[] rest = new double[section.size()];
            double[] clean = new double[section.size()];
            for (int i = 0; i < rest.length; i++) {
                rest[i] = section.molecCm2[i] - plumes[i];
                clean[i] = plumes[i] < settings.expectedRippleMolecCm2() ? 1 : 0;
            }
            if (Baseline.dot(clean, clean) < 2 * Crossing.SHORTEST_FLANK) {
                continue;
            }
            rest = new Baseline(section.acrossM, clean).removedFrom(rest);
            cleanM += Baseline.dot(clean, section.widthM);
            for (int i = 0; i < rest.length; i++) {
                for (int j = i + 1; j < rest.length && section.acrossM[j] - section.acrossM[i] < LENGTH_M / 2; j++) {
                    products += clean[i] * clean[j] * rest[i] * rest[j];
                    expected += clean[i] * clean[j] * Math.exp((section.acrossM[i] - section.acrossM[j]) / LENGTH_M);
                }
            }
        }
        double seen = expected > 0 ? FITTED_AWAY * Math.max(0, products) / expected : 0;
        return new Ripple(Math.sqrt(
                (PRIOR_M * Math.pow(settings.expectedRippleMolecCm2(), 2) + cleanM * seen) / (PRIOR_M + cleanM)));
    }

    /** The standard deviation of a weighted sum of a section's columns, under an exponential covariance. */
    double errorOf(Section section, double[] weightsM) {
        double variance = 0;
        double behind = 0;
        for (int i = 0; i < weightsM.length; i++) {
            if (i > 0) {
                behind =
                        (behind + weightsM[i - 1]) * Math.exp((section.acrossM[i - 1] - section.acrossM[i]) / LENGTH_M);
            }
            variance += weightsM[i] * (weightsM[i] + 2 * behind);
        }
        return sigmaMolecCm2 * Math.sqrt(Math.max(0, variance));
    }
}
