package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;

/** One leg with its plumes marked and their background settled, from which each target's flux follows. */
final class LegPlumes {
    /** A target's plume is looked for this many standard deviations to each side of its centre. */
    static final double CORE_SIGMAS = 2.5;

    private static final double CLOSED_SIGMAS = 3.2;
    private static final double CUT_PEAK = 2.5;

    enum Reach {
        CLEAN_AIR,
        /** The leg ends in the plume's wing, so the background is somewhat too high. */
        WING,
        /** The leg may lie wholly inside the plume and take it for the background. */
        CORE
    }

    /**
     * One target's plume on the leg. Fluxes are in kg/h per metre of height.
     *
     * @param noise the background's error in the flux
     * @param cutPeaks how much more than a straight line the gaps inside the plume may hold
     * @param paperError the sum of Eq. 4 over the samples above the threshold
     * @param reach whether the leg gets out of the plume on both sides
     */
    record Flux(
            Transect transect,
            double flux,
            double noise,
            double cutPeaks,
            double paperError,
            double heightM,
            boolean seen,
            double centreM,
            double sigmaM,
            Reach reach) {
        /** The flux without the wind, which is what has a shape in height. */
        double load() {
            return flux / transect.wind.mean().speedMPerS();
        }
    }

    final Transect transect;
    final boolean[] inPlume;
    final double[] backgroundPpm;
    private final Map<Site, boolean[]> picked = new LinkedHashMap<>();
    private final Attribution attribution;

    LegPlumes(Transect transect, List<Site> targets, Attribution attribution, CurtainSettings settings) {
        this.transect = transect;
        this.attribution = attribution;
        inPlume = strongPeaks(transect);
        for (Site target : targets) {
            if (!pick(target, settings)) {
                search(target);
            }
        }
        for (int i = 0; i < inPlume.length; i++) {
            inPlume[i] = (inPlume[i] && !transect.enhancement.anchors(i)) || pickedByAny(i);
        }
        backgroundPpm = transect.enhancement.backgroundPpm(inPlume);
    }

    static boolean[] strongPeaks(Transect transect) {
        boolean[] marked = new boolean[transect.leftM.length];
        transect.enhancement.peaks().stream()
                .filter(Enhancement.Peak::strong)
                .forEach(peak -> Arrays.fill(marked, peak.first(), peak.last() + 1, true));
        return marked;
    }

    private boolean pick(Site target, CurtainSettings settings) {
        double[] timeS = transect.leg.samples().timeS();
        for (CurtainSettings.PickedPlume plume : settings.plumes()) {
            for (int i = 0; i < timeS.length && plume.source().equals(target.id()); i++) {
                if (timeS[i] >= TimeSpan.seconds(plume.start()) && timeS[i] <= TimeSpan.seconds(plume.end())) {
                    picked.computeIfAbsent(target, key -> new boolean[timeS.length])[i] = true;
                }
            }
        }
        return picked.containsKey(target);
    }

    private boolean pickedByAny(int i) {
        return !picked.isEmpty() && picked.values().stream().anyMatch(samples -> samples[i]);
    }

    /** The plume's place is integrated even where it stays under the threshold: skipping it would bias the rate low. */
    private void search(Site target) {
        double fromM = attribution.centreM(target) - CORE_SIGMAS * attribution.sigmaM(target);
        double toM = attribution.centreM(target) + CORE_SIGMAS * attribution.sigmaM(target);
        for (int i = 0; i < inPlume.length; i++) {
            inPlume[i] |= transect.leftM[i] >= fromM && transect.leftM[i] <= toM;
        }
    }

    static void requirePicked(List<Transect> used, CurtainSettings settings) {
        for (CurtainSettings.PickedPlume plume : settings.plumes()) {
            if (used.stream()
                    .noneMatch(leg -> leg.leg.startS() < TimeSpan.seconds(plume.end())
                            && leg.leg.endS() > TimeSpan.seconds(plume.start()))) {
                throw new MethodFailure("plumes: no leg of a curtain was flown from " + plume.start() + " to "
                        + plume.end() + ". Correct or remove that plume.");
            }
        }
    }

    /** The part of each sample's enhancement that is this target's. */
    double[] owned(Site target) {
        double[] share = attribution.ownership(target, transect.leftM);
        boolean[] byHand = picked.get(target);
        Arrays.setAll(share, i -> byHand != null ? (byHand[i] ? 1 : 0) : inPlume[i] && !pickedByAny(i) ? share[i] : 0);
        return share;
    }

    Flux flux(Site target) {
        int n = inPlume.length;
        double[] weight = owned(target);
        Arrays.setAll(weight, i -> transect.fluxPerPpm[i] * weight[i]);
        Samples samples = transect.leg.samples();
        Enhancement enhancement = transect.enhancement;
        double relativeWindError =
                transect.wind.speedErrorMPerS() / transect.wind.mean().speedMPerS();
        double flux = 0;
        double paperError = 0;
        double clear = 0;
        double moment = 0;
        double square = 0;
        double heightMoment = 0;
        boolean seen = false;
        for (int i = 0; i < n; i++) {
            double excessPpm = samples.ch4Ppm()[i] - backgroundPpm[i];
            flux += weight[i] * excessPpm;
            if (excessPpm > enhancement.thresholdPpm()) {
                double part = Math.abs(weight[i]) * excessPpm;
                // Eq. 4, with 1 % for pressure, temperature and the sample's width together.
                paperError += part
                        * Math.sqrt(Math.pow(enhancement.noisePpm() / excessPpm, 2)
                                + relativeWindError * relativeWindError
                                + 1e-4);
                clear += part;
                moment += part * transect.leftM[i];
                square += part * transect.leftM[i] * transect.leftM[i];
                heightMoment += part * samples.heightM()[i];
                seen |= part > 2 * enhancement.thresholdPpm() * Math.abs(transect.fluxPerPpm[i]);
            }
        }
        if (!seen) {
            return new Flux(
                    transect,
                    flux,
                    noise(weight),
                    cutPeaks(weight),
                    paperError,
                    transect.leg.heightM(),
                    false,
                    attribution.centreM(target),
                    0,
                    reach(target, attribution.centreM(target), attribution.sigmaM(target), CORE_SIGMAS));
        }
        double centreM = moment / clear;
        double sigmaM = Math.sqrt(Math.max(0, square / clear - centreM * centreM));

        return new Flux(
                transect,
                flux,
                noise(weight),
                cutPeaks(weight),
                paperError,
                Math.max(1, heightMoment / clear),
                true,
                centreM,
                sigmaM,
                reach(target, centreM, sigmaM, CLOSED_SIGMAS));
    }

    /** The readings missing from a gap are taken to average up to {@link #CUT_PEAK} times those at its edges. */
    private double cutPeaks(double[] weight) {
        double[] timeS = transect.leg.samples().timeS();
        double flux = 0;
        for (int i : transect.afterGapsInPlume().toArray()) {
            double missingS = timeS[i] - timeS[i - 1] - transect.longStepS();
            for (int edge = i - 1; edge <= i; edge++) {
                double spanS = timeS[Math.min(timeS.length - 1, edge + 1)] - timeS[Math.max(0, edge - 1)];
                flux += Math.abs(weight[edge]) * transect.enhancement.excessPpm(edge) * missingS / spanS;
            }
        }
        return (CUT_PEAK - 1) * flux;
    }

    /** A cut plume looks narrower than it is, so the leg must also span a usual plume, unless its flanks are long. */
    private Reach reach(Site target, double centreM, double sigmaM, double sigmas) {
        double usualM = transect.spans(centreM, 2 * CLOSED_SIGMAS * sigmaM) ? 0 : attribution.usualSigmaM(target);
        if (!transect.spans(centreM, 2.2 * Math.max(sigmaM, usualM))) {
            return Reach.CORE;
        }
        return transect.spans(centreM, Math.max(sigmas * sigmaM, CLOSED_SIGMAS * usualM))
                ? Reach.CLEAN_AIR
                : Reach.WING;
    }

    /** The background wanders under the plume, and its flanks' means are uncertain too. */
    private double noise(double[] weight) {
        double squares = StatUtils.sumSq(weight);
        if (squares == 0) {
            return 0;
        }
        double window = Math.pow(StatUtils.sum(weight), 2) / squares;
        int clear = (int)
                IntStream.range(0, inPlume.length).filter(i -> !inPlume[i]).count();
        double flanks = Math.max(1, Math.min(clear, 2 * window));
        double together = Math.max(1, Math.min(window, transect.enhancement.samplesPerDraw(inPlume)));
        return transect.enhancement.noisePpm() * Math.sqrt(squares * together * (1 + window / flanks));
    }
}
