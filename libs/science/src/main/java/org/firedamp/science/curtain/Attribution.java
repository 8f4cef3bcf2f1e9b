package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Shares a curtain's methane among the sources upwind of it. Each source has a Gaussian plume on the wind's line through
 * it, as wide as its distance makes it. All plumes share one error in bearing and one rate of spread, which are searched
 * on a grid; their strengths follow by expectation maximisation. The Gaussians only say whose a sample is: the flux
 * stays the measured one.
 */
final class Attribution {
    /** Plume width over distance near the source, meander included. */
    static final double USUAL_SPREAD = 0.11;

    private static final double SPREAD_LOG_SIGMA = 0.45;

    /** A patchy plume tells about as much of its shape as this many independent draws from it. */
    private static final double DRAWS = 25;

    /** A source further away than this many times the target's distance is part of the background. */
    private static final double FURTHEST = 12;

    private static final int MOST_NEIGHBOURS = 12;
    private static final double LEAST_STRENGTH = 1e-3;
    private static final int SHARE_STEPS = 200;

    /** The share of the curtain's plumes that is one source's: the likeliest, and the 95 % range. */
    record Share(double best, double least, double most) {}

    private record Fit(double bearingRad, double spread, double logPrior, double[] strengths, double logPosterior) {}

    private final List<Site> sites = new ArrayList<>();
    private final double[] axisM;
    private final double[] distanceM;
    private final double blurM;
    private final double strayPerM;
    private final double totalKgPerHour;
    private final double[] binLeftM;
    private final double[] binShare;
    private final List<Fit> fits = new ArrayList<>();
    private final Fit best;

    /** All the targets given lie upwind of the curtain. */
    Attribution(
            Curtain curtain,
            List<Site> targets,
            List<Site> neighbours,
            double movingAverageS,
            double closestPerM,
            Runnable heartbeat) {
        double targetM = targets.stream().mapToDouble(curtain::distanceM).max().orElseThrow();
        CrosswindProfile profile = new CrosswindProfile(curtain.legs(), targetM, closestPerM);
        sites.addAll(targets);
        neighbours.stream()
                .filter(site -> curtain.distanceM(site) > 0 && curtain.distanceM(site) < FURTHEST * targetM)
                .filter(site -> Math.max(
                                profile.leftM(0) - curtain.frame().leftM(site),
                                curtain.frame().leftM(site) - profile.leftM(profile.kgPerHour.length))
                        < 0.4 * curtain.distanceM(site))
                .sorted(Comparator.<Site>comparingDouble(site -> targets.stream()
                                .mapToDouble(target -> Math.abs(curtain.frame().leftM(site)
                                                - curtain.frame().leftM(target))
                                        / (curtain.distanceM(site) + targetM))
                                .min()
                                .orElseThrow())
                        .thenComparing(Site::id))
                .limit(MOST_NEIGHBOURS)
                .forEach(sites::add);
        sites.addAll(UnregisteredPlumes.find(curtain, profile, sites, targetM));
        axisM = sites.stream().mapToDouble(curtain.frame()::leftM).toArray();
        distanceM = sites.stream().mapToDouble(curtain::distanceM).toArray();
        blurM = Math.hypot(
                profile.binM,
                curtain.mean(leg -> leg.speedMPerS()
                                * Math.hypot(movingAverageS, leg.leg.samples().stepS()))
                        / Math.sqrt(12));
        strayPerM = 1e-5 / (USUAL_SPREAD * reachM(targetM));
        totalKgPerHour = profile.totalKgPerHour();
        int[] filled = IntStream.range(0, profile.kgPerHour.length)
                .filter(bin -> profile.kgPerHour[bin] > 1e-6 * totalKgPerHour)
                .toArray();
        binLeftM = Arrays.stream(filled).mapToDouble(profile::leftM).toArray();
        binShare = Arrays.stream(filled)
                .mapToDouble(bin -> profile.kgPerHour[bin] / totalKgPerHour)
                .toArray();
        best = search(curtain.bearingErrorRad(), heartbeat);
    }

    /** Plumes widen more slowly than in proportion to distance (Briggs 1973). */
    static double reachM(double distanceM) {
        return distanceM / Math.sqrt(1 + 1e-4 * distanceM);
    }

    private Fit search(double bearingErrorRad, Runnable heartbeat) {
        if (binShare.length == 0) {
            // With nothing seen, a plume could be anywhere that the error in bearing allows.
            return fit(0, Math.hypot(USUAL_SPREAD, bearingErrorRad), 0);
        }
        int steps = (int) Math.min(50, Math.toDegrees(3.5 * bearingErrorRad));
        for (int step = -steps; step <= steps; step++) {
            heartbeat.run();
            double bearingRad = Math.toRadians(step);
            for (int doubling = -10; doubling <= 8; doubling++) {
                double logSpread = doubling * Math.log(2) / 4;
                double logPrior =
                        -(Math.pow(bearingRad / bearingErrorRad, 2) + Math.pow(logSpread / SPREAD_LOG_SIGMA, 2)) / 2;
                fits.add(fit(bearingRad, USUAL_SPREAD * Math.exp(logSpread), logPrior));
            }
        }
        return fits.stream().max(Comparator.comparingDouble(Fit::logPosterior)).orElseThrow();
    }

    private Fit fit(double bearingRad, double spread, double logPrior) {
        double[][] shapes = shapes(bearingRad, spread);
        double[] strengths = new double[sites.size()];
        Arrays.fill(strengths, 1.0 / strengths.length);
        for (int round = 0; round < 30 && strengths.length > 1 && binShare.length > 0; round++) {
            double[] next = claimed(shapes, strengths);
            boolean settled = Arrays.equals(rounded(next), rounded(strengths));
            strengths = next;
            if (settled) {
                break;
            }
        }
        return new Fit(bearingRad, spread, logPrior, strengths, logPrior + logLikelihood(shapes, strengths));
    }

    private static long[] rounded(double[] strengths) {
        return Arrays.stream(strengths)
                .mapToLong(strength -> Math.round(1000 * strength))
                .toArray();
    }

    /** Each source's unit plume in each bin. */
    private double[][] shapes(double bearingRad, double spread) {
        double[][] shapes = new double[binShare.length][sites.size()];
        for (int k = 0; k < sites.size(); k++) {
            double centreM = centreM(k, bearingRad);
            double sigmaM = sigmaM(k, spread);
            for (int bin = 0; bin < binShare.length; bin++) {
                shapes[bin][k] = gaussian(binLeftM[bin], centreM, sigmaM);
            }
        }
        return shapes;
    }

    private static double gaussian(double leftM, double centreM, double sigmaM) {
        double z = (leftM - centreM) / sigmaM;
        return Math.abs(z) > 7 ? 0 : Math.exp(-z * z / 2) / sigmaM;
    }

    private double density(double[] shapes, double[] strengths) {
        double sum = strayPerM;
        for (int k = 0; k < strengths.length; k++) {
            sum += strengths[k] * shapes[k];
        }
        return sum;
    }

    private double[] claimed(double[][] shapes, double[] strengths) {
        double[] claimed = new double[strengths.length];
        for (int bin = 0; bin < binShare.length; bin++) {
            double perDensity = binShare[bin] / density(shapes[bin], strengths);
            for (int k = 0; k < strengths.length; k++) {
                claimed[k] += perDensity * strengths[k] * shapes[bin][k];
            }
        }
        return claimed;
    }

    private double logLikelihood(double[][] shapes, double[] strengths) {
        double sum = 0;
        for (int bin = 0; bin < binShare.length; bin++) {
            sum += binShare[bin] * Math.log(density(shapes[bin], strengths));
        }
        return DRAWS * sum;
    }

    private double centreM(int k, double bearingRad) {
        return axisM[k] + distanceM[k] * Math.tan(bearingRad);
    }

    private double sigmaM(int k, double spread) {
        return Math.hypot(spread * reachM(distanceM[k]), blurM);
    }

    double centreM(Site site) {
        return centreM(sites.indexOf(site), best.bearingRad());
    }

    double sigmaM(Site site) {
        return sigmaM(sites.indexOf(site), best.spread());
    }

    double usualSigmaM(Site site) {
        return sigmaM(sites.indexOf(site), USUAL_SPREAD);
    }

    double bearingRad() {
        return best.bearingRad();
    }

    double blurM() {
        return blurM;
    }

    double totalKgPerHour() {
        return totalKgPerHour;
    }

    double kgPerHour(Site site) {
        return totalKgPerHour
                * claimed(shapes(best.bearingRad(), best.spread()), best.strengths())[sites.indexOf(site)];
    }

    double unregisteredKgPerHour() {
        return sites.stream()
                .filter(site -> !site.registered())
                .mapToDouble(this::kgPerHour)
                .sum();
    }

    /**
     * How much a target may emit if the plumes that no registered source explains are its own, put elsewhere by an error in
     * the wind, the clock or its position. Nothing if it has a fair plume of its own.
     */
    static double unexplained(double own, double unregistered) {
        // The margin is for the plume's own error, and for the flux that a wrong wind direction hides.
        return own < 0.25 * unregistered ? 1.6 * unregistered : 0;
    }

    /** Unregistered sources worth remembering: a plume that stands apart nearby is still there when plumes have merged. */
    List<Site> strangers() {
        return sites.stream()
                .filter(site -> !site.registered() && kgPerHour(site) > 0.03 * totalKgPerHour)
                .toList();
    }

    /** Whether the two plumes come near enough to be taken for each other. */
    boolean overlap(Site one, Site other) {
        return Math.abs(centreM(one) - centreM(other)) < 4 * (sigmaM(one) + sigmaM(other));
    }

    List<Site> sites() {
        return sites;
    }

    /** The part of the enhancement at each offset that is this source's. A silent source still owns its own noise. */
    double[] ownership(Site site, double[] leftM) {
        double[] own = new double[leftM.length];
        double[] all = new double[leftM.length];
        for (int k = 0; k < sites.size(); k++) {
            double strength = Math.max(LEAST_STRENGTH, best.strengths()[k]);
            double centreM = centreM(k, best.bearingRad());
            double sigmaM = sigmaM(k, best.spread());
            boolean ours = sites.get(k).equals(site);
            for (int i = 0; i < leftM.length; i++) {
                double density = strength * gaussian(leftM[i], centreM, sigmaM);
                all[i] += density;
                own[i] += ours ? density : 0;
            }
        }
        Arrays.setAll(own, i -> own[i] / (all[i] + strayPerM));
        return own;
    }

    /**
     * The range comes from every bearing, spread and strength that the profile allows. It is narrow for a plume that
     * stands alone, and runs from nothing to everything for sources in a line.
     */
    Share share(List<Site> together) {
        int[] ours = together.stream().mapToInt(sites::indexOf).toArray();
        double likeliest = totalKgPerHour > 0
                ? together.stream().mapToDouble(this::kgPerHour).sum() / totalKgPerHour
                : 0;
        if (sites.size() == ours.length || binShare.length == 0) {
            return new Share(likeliest, likeliest, likeliest);
        }
        double[] odds = new double[SHARE_STEPS + 1];
        for (Fit fit : fits) {
            if (fit.logPosterior() < best.logPosterior() - 7) {
                continue;
            }
            double[][] shapes = shapes(fit.bearingRad(), fit.spread());
            double[] others = Arrays.stream(fit.strengths())
                    .map(strength -> strength + 1e-9)
                    .toArray();
            double[] within = Arrays.stream(ours).mapToDouble(k -> others[k]).toArray();
            Arrays.stream(ours).forEach(k -> others[k] = 0);
            double rest = StatUtils.sum(others);
            for (int step = 0; step <= 24; step++) {
                // Jeffreys' prior, under which a silent source is no surprise.
                double own = Math.pow(Math.sin(Math.PI / 2 * step / 24), 2);
                double[] strengths = Arrays.stream(others)
                        .map(other -> other / rest * (1 - own))
                        .toArray();
                for (int i = 0; i < ours.length; i++) {
                    strengths[ours[i]] = own * (within[i] / StatUtils.sum(within));
                }
                double[] claimed = claimed(shapes, strengths);
                odds[
                                (int) Math.round(SHARE_STEPS
                                        * Arrays.stream(ours)
                                                .mapToDouble(k -> claimed[k])
                                                .sum())] +=
                        Math.exp(fit.logPrior() + logLikelihood(shapes, strengths) - best.logPosterior());
            }
        }
        return new Share(
                likeliest,
                Math.min(likeliest, quantile(odds, 0.025) + 0.5 / SHARE_STEPS),
                Math.max(likeliest, quantile(odds, 0.975) - 0.5 / SHARE_STEPS));
    }

    private static double quantile(double[] odds, double probability) {
        double left = probability * StatUtils.sum(odds);
        int step = 0;
        while (step < SHARE_STEPS && left > odds[step]) {
            left -= odds[step++];
        }
        return (double) step / SHARE_STEPS;
    }
}
