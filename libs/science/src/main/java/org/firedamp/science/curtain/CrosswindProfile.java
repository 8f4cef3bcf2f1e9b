package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A curtain's plumes summed over height, in bins across the wind, and the separate plumes that shows. */
final class CrosswindProfile {
    static final double CLOSEST_PER_M = 0.2;
    private static final double BIN_PER_M = 0.015;
    private static final int MOST_BINS = 1000;
    private static final double VALLEY = 0.6;
    private static final double FEWEST_SIGMAS_APART = 3.4;
    private static final double VALLEY_IF_FAR_APART = 0.85;

    private static final double MEANDER_PER_M = 0.6;
    private static final double TOGETHER = 0.35;

    /** One plume: a run of bins, the last excluded. */
    record Band(int first, int end, double kgPerHour, double centreM, double sigmaM) {}

    final double binM;
    final double[] kgPerHour;
    private final double startM;
    private final double distanceM;
    private final double closestPerM;
    private final double[][] byLeg;

    /** Humps closer than {@code closestPerM} times the distance are one plume. */
    CrosswindProfile(List<Transect> legs, double distanceM, double closestPerM) {
        this.closestPerM = closestPerM;
        this.distanceM = distanceM;
        startM =
                legs.stream().mapToDouble(leg -> StatUtils.min(leg.leftM)).min().orElseThrow();
        double spanM =
                legs.stream().mapToDouble(leg -> StatUtils.max(leg.leftM)).max().orElseThrow() - startM;
        binM = Math.max(BIN_PER_M * distanceM, spanM / MOST_BINS);
        kgPerHour = new double[(int) (spanM / binM) + 1];
        byLeg = new double[legs.size()][kgPerHour.length];
        double[] depthM = Layers.fromGroundM(legs);
        for (int l = 0; l < legs.size(); l++) {
            Transect leg = legs.get(l);
            int next = 0;
            for (Enhancement.Peak peak : leg.enhancement.peaks()) {
                if (peak.strong() || recurs(leg, peak, legs)) {
                    for (int i = Math.max(next, peak.first()); i <= peak.last(); i++) {
                        spread(byLeg[l], leg.leftM, i, leg.enhancement.excessPpm(i) * leg.fluxPerPpm[i] * depthM[l]);
                    }
                    next = peak.last() + 1;
                }
            }
        }
        Arrays.setAll(
                kgPerHour,
                bin -> Math.max(
                        0, Arrays.stream(byLeg).mapToDouble(leg -> leg[bin]).sum()));
    }

    /** Noise crosses the threshold now and then, but not at one place on three legs. */
    private static boolean recurs(Transect leg, Enhancement.Peak peak, List<Transect> legs) {
        double middleM = leg.leftM[(peak.first() + peak.last()) / 2];
        return legs.stream()
                        .filter(other -> other.enhancement.peaks().stream()
                                .anyMatch(seen -> other.overlaps(seen, middleM, middleM)))
                        .count()
                >= 3;
    }

    /** Over all the bins that a sample stands for, since a slow analyser would otherwise leave a comb. */
    private void spread(double[] bins, double[] leftM, int i, double amount) {
        int from = (int) (((leftM[Math.max(0, i - 1)] + leftM[i]) / 2 - startM) / binM);
        int to = (int) (((leftM[Math.min(leftM.length - 1, i + 1)] + leftM[i]) / 2 - startM) / binM);
        for (int bin = Math.min(from, to); bin <= Math.max(from, to); bin++) {
            bins[bin] += amount / (Math.abs(to - from) + 1);
        }
    }

    double leftM(int bin) {
        return startM + (bin + 0.5) * binM;
    }

    double totalKgPerHour() {
        return StatUtils.sum(kgPerHour);
    }

    /** Two humps are two plumes if a deep valley parts them and the same legs see both. Otherwise one plume meandered. */
    List<Band> bands() {
        int n = kgPerHour.length;
        double[] smooth = new double[n];
        for (int bin = 0; bin < n; bin++) {
            for (int other = Math.max(0, bin - 6); other <= Math.min(n - 1, bin + 6); other++) {
                smooth[bin] += kgPerHour[other] * Math.exp(-(other - bin) * (other - bin) / 8.0);
            }
        }
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int bin = 1; bin <= n; bin++) {
            boolean valley =
                    bin == n || (bin + 1 < n && smooth[bin] < smooth[bin - 1] && smooth[bin] <= smooth[bin + 1]);
            if (valley && StatUtils.sum(kgPerHour, first, bin - first) > 0) {
                bands.add(band(first, bin));
                first = bin;
            }
        }
        // The shallowest valleys go first, so that a ripple cannot bridge two plumes.
        while (true) {
            Optional<Integer> next = IntStream.range(1, bands.size())
                    .boxed()
                    .filter(i -> onePlume(bands.get(i - 1), bands.get(i), smooth))
                    .max(Comparator.comparingDouble(i -> valleyShare(bands.get(i - 1), bands.get(i), smooth)));
            if (next.isEmpty()) {
                return bands;
            }
            int i = next.get();
            bands.set(i - 1, band(bands.get(i - 1).first(), bands.remove(i).end()));
        }
    }

    private static double valleyShare(Band a, Band b, double[] smooth) {
        return smooth[b.first()]
                / Math.min(
                        StatUtils.max(smooth, a.first(), a.end() - a.first()),
                        StatUtils.max(smooth, b.first(), b.end() - b.first()));
    }

    private boolean onePlume(Band a, Band b, double[] smooth) {
        double apart = (b.centreM() - a.centreM()) / distanceM;
        // The two halves of one Gaussian are 2.6 of their own sigmas apart.
        double sigmas = (b.centreM() - a.centreM()) / ((a.sigmaM() + b.sigmaM()) / 2);
        if (apart < closestPerM
                || sigmas < FEWEST_SIGMAS_APART
                || valleyShare(a, b, smooth) > (apart < 2 * closestPerM ? VALLEY : VALLEY_IF_FAR_APART)) {
            return true;
        }
        double together = Arrays.stream(byLeg)
                .mapToDouble(leg -> Math.min(share(leg, a), share(leg, b)))
                .sum();
        return apart < MEANDER_PER_M && together < TOGETHER;
    }

    private static double share(double[] leg, Band band) {
        return StatUtils.sum(leg, band.first(), band.end() - band.first()) / band.kgPerHour();
    }

    private Band band(int first, int end) {
        double sum = StatUtils.sum(kgPerHour, first, end - first);
        double centreM = IntStream.range(first, end)
                        .mapToDouble(bin -> kgPerHour[bin] * leftM(bin))
                        .sum()
                / sum;
        double variance = IntStream.range(first, end)
                        .mapToDouble(bin -> kgPerHour[bin] * Math.pow(leftM(bin) - centreM, 2))
                        .sum()
                / sum;
        return new Band(first, end, sum, centreM, Math.sqrt(variance + binM * binM));
    }
}
