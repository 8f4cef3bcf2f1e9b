package org.firedamp.science.curtain;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.Samples;

/** A leg on a curtain's axes, with its plumes and the factors of Eq. 2 (Förster et al. 2025). */
final class Transect {
    /** A gap inside a plume is bridged up to this many of the plume's standard deviations. */
    private static final double LONGEST_BRIDGE_SIGMAS = 2;

    final Leg leg;
    final LegWind wind;
    final Enhancement enhancement;
    final double[] leftM;
    final double[] downwindM;

    /** Eq. 2 without the enhancement and the layer's depth: kg/h per metre of height for each ppm of a sample. */
    final double[] fluxPerPpm;

    private final int[] strongSamples;

    Transect(Leg leg, LegWind wind, Frame frame, Air air, CurtainSettings settings) {
        this.leg = leg;
        this.wind = wind;
        Samples samples = leg.samples();
        enhancement = new Enhancement(samples, settings);
        leftM = frame.leftM(samples);
        downwindM = frame.downwindM(samples);
        int n = samples.size();
        fluxPerPpm = new double[n];
        double perPpm = 3600 * air.kgPerM3PerPpm(leg) * heading();
        for (int i = 0; i < n; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(n - 1, i + 1);
            boolean measured = !samples.ground() && Double.isFinite(samples.windEastMPerS()[i]);
            double east = measured ? samples.windEastMPerS()[i] : wind.mean().eastMPerS();
            double north = measured ? samples.windNorthMPerS()[i] : wind.mean().northMPerS();
            // The cross product is U⊥ times W, and its sign cancels any stretch that doubles back.
            fluxPerPpm[i] = perPpm
                    * (east * (samples.northM()[after] - samples.northM()[before])
                            - north * (samples.eastM()[after] - samples.eastM()[before]))
                    / 2;
        }
        boolean[] strong = LegPlumes.strongPeaks(this);
        strongSamples = IntStream.range(0, n)
                .filter(i -> strong[i] && enhancement.excessPpm(i) > enhancement.thresholdPpm())
                .toArray();
    }

    /** A property of the samples, summed over every clear plume with each sample's flux as its weight. */
    double plumeSum(IntToDoubleFunction ofSample) {
        double sum = 0;
        for (int i : strongSamples) {
            sum += enhancement.excessPpm(i) * Math.abs(fluxPerPpm[i]) * ofSample.applyAsDouble(i);
        }
        return sum;
    }

    IntStream afterGapsInPlume() {
        return afterGaps().filter(this::inPlumeAround);
    }

    /** The samples that follow a gap in the readings. */
    IntStream afterGaps() {
        double[] timeS = leg.samples().timeS();
        double gapS = 1.5 * longStepS();
        return IntStream.range(1, timeS.length).filter(i -> timeS[i] - timeS[i - 1] > gapS);
    }

    /** The longest step that is usual: some analysers pause as part of their cycle, whatever they read. */
    double longStepS() {
        double[] timeS = leg.samples().timeS();
        return StatUtils.percentile(
                IntStream.range(1, timeS.length)
                        .mapToDouble(i -> timeS[i] - timeS[i - 1])
                        .toArray(),
                85);
    }

    /** Whether the samples on both sides of the step up to this one are clearly in a plume. */
    private boolean inPlumeAround(int i) {
        return Math.min(enhancement.excessPpm(i - 1), enhancement.excessPpm(i)) > 2 * enhancement.thresholdPpm();
    }

    /** 1 if the leg runs to the left, -1 if to the right. */
    int heading() {
        return leftM[leftM.length - 1] >= leftM[0] ? 1 : -1;
    }

    boolean ground() {
        return leg.samples().ground();
    }

    double speedMPerS() {
        return leg.samples().distanceM(0, leftM.length - 1) / (leg.endS() - leg.startS());
    }

    boolean overlaps(Enhancement.Peak peak, double fromM, double toM) {
        return Math.max(leftM[peak.first()], leftM[peak.last()]) >= fromM
                && Math.min(leftM[peak.first()], leftM[peak.last()]) <= toM;
    }

    boolean seesPlume(double fromM, double toM) {
        return enhancement.peaks().stream().anyMatch(peak -> peak.strong() && overlaps(peak, fromM, toM));
    }

    /** Whether the leg reaches this far to both sides, with a twentieth of its samples to spare at each end as background. */
    boolean spans(double centreM, double reachM) {
        return StatUtils.percentile(leftM, 5) < centreM - reachM && centreM + reachM < StatUtils.percentile(leftM, 95);
    }

    /** The share of a Gaussian plume that lies neither beyond the leg's ends nor in a gap too long to bridge. */
    double coverage(double centreM, double sigmaM) {
        DoubleUnaryOperator below = left -> Erf.erf((left - centreM) / (sigmaM * Math.sqrt(2))) / 2;
        double covered = below.applyAsDouble(StatUtils.max(leftM)) - below.applyAsDouble(StatUtils.min(leftM));
        double[] timeS = leg.samples().timeS();
        double gapS = 3 * leg.samples().stepS();
        for (int i = 1; i < leftM.length; i++) {
            double bridgeM = (inPlumeAround(i) ? LONGEST_BRIDGE_SIGMAS : 0.7) * sigmaM;
            if (timeS[i] - timeS[i - 1] > gapS && Math.abs(leftM[i] - leftM[i - 1]) > bridgeM) {
                covered -= Math.abs(below.applyAsDouble(leftM[i]) - below.applyAsDouble(leftM[i - 1]));
            }
        }
        return covered;
    }
}
