package org.firedamp.science.curtain;

import org.apache.commons.math3.stat.StatUtils;

/**
 * One pass through the place of the targets' plume. Fluxes are integrals across the wind, per metre of height.
 *
 * @param distanceM downwind of the targets, each weighted by its flux
 * @param heightsM where the pass met the mean plume, each standing for an equal share of it
 * @param everyPlumeKgPerHourPerM the flux with that of all other sources
 * @param noiseKgPerHourPerM the background's error
 * @param paperErrorKgPerHourPerM the sum of Eq. 4 (Förster et al. 2025) over the samples above the threshold
 * @param scatter of such a pass in a turbulent plume, relative, as expected beforehand
 * @param cut whether the pass ends in the plume's wing
 * @param path every sample of the pass
 */
public record Crossing(
        int id,
        String track,
        boolean ground,
        double startS,
        double endS,
        double distanceM,
        double[] heightsM,
        double fluxKgPerHourPerM,
        double everyPlumeKgPerHourPerM,
        double noiseKgPerHourPerM,
        double paperErrorKgPerHourPerM,
        double scatter,
        boolean plumeSeen,
        boolean cut,
        Path path,
        CurtainDiagnostics.LegProfile profile) {

    /** Parallel series, with the targets' flux through each square metre of the plane. */
    public record Path(double[] crosswindM, double[] heightM, double[] kgPerHourPerM2) {}

    public double heightM() {
        return StatUtils.mean(heightsM);
    }
}
