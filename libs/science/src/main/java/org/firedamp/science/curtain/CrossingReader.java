package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.Samples;

/** One pass through a plane: the targets' flux on it, and the heights and distance at which it met their plume. */
record CrossingReader(
        Curtain curtain, Attribution attribution, List<Site> targets, Air air, WindProfile wind, double axisM) {
    private static final int HEIGHTS = 8;

    Crossing read(LegPlumes plumes, List<LegPlumes.Flux> fluxes) {
        Transect transect = plumes.transect;
        Leg leg = transect.leg;
        Samples samples = leg.samples();
        double[] core = core(transect, fluxes);
        double[] heightsM = heightsM(samples.heightM(), core);
        // Eq. 2 took a wind that was not measured on board at the pass's mean height, and not where it met the plume.
        boolean onBoard = transect.wind.origin() == LegWind.Origin.ON_BOARD;
        double legSpeed = transect.wind.origin() == LegWind.Origin.OTHER_LEGS
                ? transect.wind.mean().speedMPerS()
                : wind.speedMPerS(leg.heightM());
        double lift = onBoard ? 1 : wind.speedMPerS(StatUtils.mean(heightsM)) / legSpeed;

        List<double[]> owned = targets.stream().map(plumes::owned).toList();
        double perPpm = 3600 * air.kgPerM3PerPpm(leg);
        Frame frame = curtain.frame();
        double meanAlong = frame.downwindM(
                transect.wind.mean().eastMPerS(), transect.wind.mean().northMPerS());
        double[] kgPerHourPerM2 = new double[samples.size()];
        double everyPlume = 0;
        for (int i = 0; i < samples.size(); i++) {
            double excessPpm = plumes.inPlume[i] ? samples.ch4Ppm()[i] - plumes.backgroundPpm[i] : 0;
            double along = frame.downwindM(samples.windEastMPerS()[i], samples.windNorthMPerS()[i]);
            if (samples.ground() || !Double.isFinite(along)) {
                along = meanAlong * wind.speedMPerS(samples.heightM()[i]) / legSpeed;
            }
            for (double[] share : owned) {
                kgPerHourPerM2[i] += share[i] * excessPpm * perPpm * along;
            }
            everyPlume += excessPpm * transect.fluxPerPpm[i];
        }
        double sigmaM = targets.stream().mapToDouble(attribution::sigmaM).min().orElseThrow();
        return new Crossing(
                leg.id(),
                samples.track(),
                samples.ground(),
                leg.startS(),
                leg.endS(),
                distanceM(transect, fluxes),
                heightsM,
                lift * fluxes.stream().mapToDouble(LegPlumes.Flux::flux).sum(),
                lift * everyPlume,
                Math.max(
                        1e-12,
                        lift
                                * Math.sqrt(fluxes.stream()
                                        .mapToDouble(flux -> flux.noise() * flux.noise())
                                        .sum())),
                lift * fluxes.stream().mapToDouble(LegPlumes.Flux::paperError).sum(),
                VerticalIntegral.passScatter(4 * sigmaM / (transect.speedMPerS() * Math.max(1, samples.stepS() / 2))),
                fluxes.stream().anyMatch(LegPlumes.Flux::seen),
                fluxes.stream().anyMatch(flux -> flux.reach() != LegPlumes.Reach.CLEAN_AIR),
                new Crossing.Path(
                        Arrays.stream(transect.leftM)
                                .map(leftM -> leftM - axisM)
                                .toArray(),
                        samples.heightM(),
                        kgPerHourPerM2),
                DiagnosticsWriter.profile(transect, axisM, plumes.inPlume, plumes.backgroundPpm));
    }

    private static double weight(LegPlumes.Flux flux) {
        return Math.abs(flux.flux()) + flux.noise() + 1e-12;
    }

    private double distanceM(Transect transect, List<LegPlumes.Flux> fluxes) {
        double sum = 0;
        for (int k = 0; k < targets.size(); k++) {
            sum += weight(fluxes.get(k))
                    * Math.max(
                            5,
                            curtain.frame()
                                    .crossing(transect.leg.samples(), targets.get(k))
                                    .distanceM());
        }
        return sum / fluxes.stream().mapToDouble(CrossingReader::weight).sum();
    }

    /** Each sample's share of the mean plume. The pass's own plume would favour the heights where it was strong. */
    private double[] core(Transect transect, List<LegPlumes.Flux> fluxes) {
        double[] leftM = transect.leftM;
        double[] core = new double[leftM.length];
        for (int k = 0; k < targets.size(); k++) {
            double centreM = attribution.centreM(targets.get(k));
            double sigmaM = attribution.sigmaM(targets.get(k));
            for (int i = 0; i < core.length; i++) {
                double widthM = Math.abs(leftM[Math.min(core.length - 1, i + 1)] - leftM[Math.max(0, i - 1)]);
                core[i] += weight(fluxes.get(k))
                        * widthM
                        * Math.exp(-Math.pow((leftM[i] - centreM) / sigmaM, 2) / 2)
                        / sigmaM;
            }
        }
        return core;
    }

    /** The mean height of each of a few equal shares of the weight, lowest first; one height for a level pass. */
    private static double[] heightsM(double[] heightM, double[] weight) {
        double[] means = new double[HEIGHTS];
        double share = StatUtils.sum(weight) / HEIGHTS;
        double passed = 0;
        for (int i : TimeSeries.order(heightM)) {
            double reached = passed + weight[i] / share;
            for (int k = (int) passed; k < Math.min(HEIGHTS, reached); k++) {
                means[k] += Math.max(0.5, heightM[i]) * (Math.min(k + 1, reached) - Math.max(k, passed));
            }
            passed = reached;
        }
        double meanM = StatUtils.mean(means);
        return means[HEIGHTS - 1] - means[0] < 0.2 * meanM ? new double[] {meanM} : means;
    }
}
