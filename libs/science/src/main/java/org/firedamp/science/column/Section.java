package org.firedamp.science.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.firedamp.science.track.TimeSpan;

/** The part of a track around the sources' plumes, as columns in order across the wind. */
final class Section {
    private static final int MOST_SAMPLES = 400;
    private static final double GAP_SPACINGS = 3.5;
    private static final double LEAST_NOISE_MOLEC_CM2 = 1e15;
    private static final double SPIKE_SIGMAS = 6;

    /** From one place across the wind to another. */
    record Stretch(double fromM, double toM) {
        boolean holds(double acrossM) {
            return acrossM >= fromM && acrossM <= toM;
        }
    }

    private record Sample(double acrossM, double timeS, double molecCm2) {}

    final int id;
    final Track track;
    final TrackWind wind;
    final Axes axes;
    final double[] acrossM;
    final double[] timeS;
    final double[] molecCm2;

    /** Each sample's Δx·cos α. It does not reach into a gap. */
    final double[] widthM;

    final List<Stretch> gaps = new ArrayList<>();
    final List<Stretch> picked;
    final double spacingM;
    final double noiseMolecCm2;
    final int spikes;
    final Baseline baseline;

    private Section(
            int id, Track track, TrackWind wind, Axes axes, List<Sample> samples, int spikes, List<Stretch> picked) {
        this.id = id;
        this.track = track;
        this.wind = wind;
        this.axes = axes;
        this.spikes = spikes;
        this.picked = picked;
        acrossM = samples.stream().mapToDouble(Sample::acrossM).toArray();
        timeS = samples.stream().mapToDouble(Sample::timeS).toArray();
        molecCm2 = samples.stream().mapToDouble(Sample::molecCm2).toArray();
        spacingM = spacingM(samples);
        noiseMolecCm2 = noise(samples);
        baseline = Baseline.even(acrossM);
        widthM = new double[acrossM.length];
        for (int i = 1; i < acrossM.length; i++) {
            double stepM = acrossM[i] - acrossM[i - 1];
            if (stepM > GAP_SPACINGS * spacingM) {
                stepM = spacingM;
                gaps.add(new Stretch(acrossM[i - 1] + stepM / 2, acrossM[i] - stepM / 2));
            }
            widthM[i - 1] += stepM / 2;
            widthM[i] += stepM / 2;
        }
    }

    /** Nothing where too little of the track lies near the targets' lines. */
    static Optional<Section> of(
            int id, Track track, TrackWind wind, Axes axes, List<Site> targets, ColumnSettings settings) {
        List<Sample> all = IntStream.range(0, track.size())
                .mapToObj(i -> new Sample(
                        axes.acrossM(track.eastM()[i], track.northM()[i]), track.timeS()[i], track.molecCm2()[i]))
                .sorted(Comparator.comparingDouble(Sample::acrossM))
                .toList();
        double flankM = settings.flankM() == null ? 0 : settings.flankM();
        double fromM = Double.POSITIVE_INFINITY;
        double toM = Double.NEGATIVE_INFINITY;
        double nearestM = Double.POSITIVE_INFINITY;
        for (Site site : targets) {
            double distanceM = Math.abs(axes.distanceM(site));
            double reachM = 0.6 * distanceM + Math.max(flankM, Math.max(4000, distanceM));
            fromM = Math.min(fromM, axes.acrossM(site) - reachM);
            toM = Math.max(toM, axes.acrossM(site) + reachM);
            nearestM = Math.min(nearestM, distanceM);
        }
        Stretch around = new Stretch(fromM, toM);
        List<Sample> near =
                all.stream().filter(sample -> around.holds(sample.acrossM())).toList();
        if (near.size() < TrackFinder.FEWEST_SAMPLES || !(spacingM(near) > 0)) {
            return Optional.empty();
        }
        // Close behind a source, one high sample may be the whole plume.
        List<Sample> clean = withoutSpikes(near, 0.03 * nearestM > spacingM(near));
        List<Sample> samples = thinned(clean);
        return samples.size() < TrackFinder.FEWEST_SAMPLES
                ? Optional.empty()
                : Optional.of(new Section(
                        id, track, wind, axes, samples, near.size() - clean.size(), picked(near, settings.plumes())));
    }

    int size() {
        return acrossM.length;
    }

    /** How many samples lie before a place. */
    int countBefore(double placeM) {
        int found = Arrays.binarySearch(acrossM, placeM);
        return found >= 0 ? found : -found - 1;
    }

    double timeAt(double placeM) {
        return timeS[Math.min(size() - 1, countBefore(placeM))];
    }

    Optional<Bell> plume(Site site, Layout layout) {
        return axes.plume(site, layout, 0.7 * spacingM);
    }

    private static List<Stretch> picked(List<Sample> samples, List<TimeSpan> plumes) {
        return plumes.stream()
                .map(span -> samples.stream()
                        .filter(sample -> sample.timeS() >= TimeSpan.seconds(span.start())
                                && sample.timeS() <= TimeSpan.seconds(span.end()))
                        .mapToDouble(Sample::acrossM)
                        .summaryStatistics())
                .filter(places -> places.getCount() > 0)
                .map(places -> new Stretch(places.getMin(), Math.nextUp(places.getMax())))
                .toList();
    }

    private static double spacingM(List<Sample> samples) {
        return median(IntStream.range(1, samples.size())
                .mapToDouble(i -> samples.get(i).acrossM() - samples.get(i - 1).acrossM())
                .toArray());
    }

    /** The precision of one sample, from the median step between neighbours, which a plume hardly moves. */
    private static double noise(List<Sample> samples) {
        double step = median(IntStream.range(1, samples.size())
                .mapToDouble(i ->
                        Math.abs(samples.get(i).molecCm2() - samples.get(i - 1).molecCm2()))
                .toArray());
        return Math.max(LEAST_NOISE_MOLEC_CM2, 1.4826 * step / Math.sqrt(2));
    }

    /** Drops lone samples far from those around them, as at the edge of a lake or a cloud. */
    private static List<Sample> withoutSpikes(List<Sample> samples, boolean highOnesToo) {
        double[] values = samples.stream().mapToDouble(Sample::molecCm2).toArray();
        double noise = noise(samples);
        double usual = median(values);
        List<Sample> kept = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            int first = Math.max(0, Math.min(values.length - 5, i - 2));
            double local = median(Arrays.copyOfRange(values, first, first + 5));
            double departure = highOnesToo ? Math.abs(values[i] - local) : local - values[i];
            if (departure <= SPIKE_SIGMAS * noise + 4 * Math.abs(local - usual)) {
                kept.add(samples.get(i));
            }
        }
        return kept;
    }

    private static List<Sample> thinned(List<Sample> samples) {
        double blockM = (Math.ceil((double) samples.size() / MOST_SAMPLES) - 0.5) * spacingM(samples);
        List<Sample> blocks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= samples.size(); next++) {
            if (next == samples.size()
                    || samples.get(next).acrossM() - samples.get(first).acrossM() > blockM) {
                List<Sample> block = samples.subList(first, next);
                blocks.add(new Sample(
                        block.stream().mapToDouble(Sample::acrossM).sum() / block.size(),
                        block.get(block.size() / 2).timeS(),
                        block.stream().mapToDouble(Sample::molecCm2).sum() / block.size()));
                first = next;
            }
        }
        return blocks;
    }

    private static double median(double[] values) {
        return new Median().evaluate(values);
    }
}
