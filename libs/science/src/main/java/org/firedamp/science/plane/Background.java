package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.Samples;
import org.jspecify.annotations.Nullable;

/**
 * One analyser's reading in clean air, as it drifts: a line through the ends of the legs that lie outside the plume.
 * The paper takes the flight's minimum, which is too low by a few times the noise.
 *
 * @param noisePpm the scatter of one sample
 * @param errorPpm of the line's mean over the flight
 */
record Background(TimeSeries anchors, double noisePpm, double errorPpm) {
    private static final double END_SHARE = 0.12;
    private static final double QUIETEST_PPM = 0.0003;

    /** An analyser is taken to drift by no more than its noise in this time. */
    private static final double DRIFT_S = 60;

    private record End(double timeS, double ppm, double scatterPpm, int samples) {}

    /** The legs are those of one track. */
    static Background of(List<Leg> legs, @Nullable Double givenPpm) {
        List<End> ends = new ArrayList<>();
        for (Leg leg : legs) {
            int samples = Math.max(3, (int) (END_SHARE * (leg.last() - leg.first() + 1)));
            ends.add(end(leg.track(), leg.first(), samples));
            ends.add(end(leg.track(), leg.last() + 1 - samples, samples));
        }
        ends.sort(Comparator.comparingDouble(End::timeS));
        // A plume's wing makes an end both higher and rougher, so the lower half shows the noise.
        double noisePpm = Math.max(
                QUIETEST_PPM,
                StatUtils.percentile(
                        ends.stream()
                                .sorted(Comparator.comparingDouble(End::ppm))
                                .limit(ends.size() / 2)
                                .mapToDouble(End::scatterPpm)
                                .toArray(),
                        50));
        List<End> clean = clean(ends, noisePpm);
        // An open-path laser wanders by more than its noise, and keeping only its low ends would add to every plume.
        clean = clean(ends, Math.max(noisePpm, Math.sqrt(2) * wanderPpm(clean, noisePpm)));
        double ownPpm = 1.25 * noisePpm / Math.sqrt(clean.get(0).samples());
        double errorPpm = Math.max(ownPpm, wanderPpm(clean, noisePpm)) * Math.sqrt(1.5 / clean.size());
        double firstS = legs.get(0).track().timeS()[0] - 1;
        double lastS = legs.get(0).track().timeS()[legs.get(0).track().size() - 1] + 1;
        double[] timeS = new double[clean.size() + 2];
        double[] ppm = new double[timeS.length];
        for (int i = 0; i < timeS.length; i++) {
            End end = clean.get(Math.max(0, Math.min(clean.size() - 1, i - 1)));
            timeS[i] = i == 0 ? firstS : i == timeS.length - 1 ? lastS : end.timeS();
            ppm[i] = givenPpm == null ? end.ppm() : givenPpm;
        }
        return new Background(new TimeSeries(timeS, ppm), noisePpm, errorPpm);
    }

    /** The scatter between ends a leg apart. */
    private static double wanderPpm(List<End> ends, double ifTooFewPpm) {
        return Math.sqrt(IntStream.range(2, ends.size())
                .mapToDouble(i -> Math.pow(ends.get(i).ppm() - ends.get(i - 2).ppm(), 2) / 2)
                .average()
                .orElse(ifTooFewPpm * ifTooFewPpm));
    }

    private static End end(Samples track, int first, int samples) {
        double[] ppm = Arrays.copyOfRange(track.ch4Ppm(), first, first + samples);
        return new End(
                StatUtils.mean(track.timeS(), first, samples),
                StatUtils.percentile(ppm, 50),
                Math.sqrt(StatUtils.variance(ppm)),
                samples);
    }

    /**
     * The ends that stand no higher above the others than noise and drift explain. An end far below all the
     * rest is a dropout of the analyser: it is left out, or it would condemn them.
     */
    private static List<End> clean(List<End> ends, double noisePpm) {
        double[] sorted = ends.stream().mapToDouble(End::ppm).sorted().toArray();
        boolean dropout = sorted.length > 4 && sorted[1] - sorted[0] > 10 * Math.max(noisePpm, sorted[4] - sorted[1]);
        List<End> usable =
                ends.stream().filter(end -> !dropout || end.ppm() > sorted[0]).toList();
        double[] ceiling = usable.stream().mapToDouble(End::ppm).toArray();
        for (int direction : new int[] {1, -1}) {
            for (int i = direction > 0 ? 1 : ceiling.length - 2; i >= 0 && i < ceiling.length; i += direction) {
                double apartS = Math.abs(
                        usable.get(i).timeS() - usable.get(i - direction).timeS());
                ceiling[i] = Math.min(ceiling[i], ceiling[i - direction] + noisePpm * apartS / DRIFT_S);
            }
        }
        return IntStream.range(0, ceiling.length)
                .filter(i -> usable.get(i).ppm() <= ceiling[i] + 3 * noisePpm)
                .mapToObj(usable::get)
                .toList();
    }

    double[] enhancementPpm(Samples track) {
        double[] ppm = anchors.at(track.timeS(), Double.POSITIVE_INFINITY);
        Arrays.setAll(ppm, row -> track.ch4Ppm()[row] - ppm[row]);
        return ppm;
    }

    double meanPpm() {
        return StatUtils.mean(anchors.values());
    }
}
