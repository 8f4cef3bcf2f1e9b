package org.firedamp.science.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.firedamp.science.curtain.Crossing;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.series.TimeSeries;

/**
 * Weighs the shapes by how well each explains the crossings' fluxes. A flux scatters in proportion to its mean, so the
 * fit is by the gamma quasi-likelihood (Wedderburn 1974), which keeps the rate unbiased however skewed the scatter is.
 * The size of the scatter is itself uncertain, and is integrated out.
 */
final class ShapeFit {
    /** The stated scatter of a pass counts as much as this many crossings seen. */
    private static final double PRIOR_CROSSINGS = 3;

    /** A plume's ragged edge scatters as if it carried this share of its core's flux more. */
    private static final double EDGE = 0.1;

    /** The part of a pass's scatter that holds for a whole flight, and how long the rest is remembered. */
    private static final double SLOW_SHARE = 0.1;

    private static final double EDDY_S = 20;
    private static final double FAINTEST = 1e-3;

    /** Of the logarithm of the height at which one sweep finds the plume. */
    private static final double SWEEP_SCATTER = 0.4;

    /**
     * One shape scaled to the crossings.
     *
     * @param perM the share of the rate that each crossing should see in a metre of height
     * @param depthM what each crossing's flux is multiplied by in the rate
     */
    record Scaled(
            ShapePrior.Shape shape,
            double[] perM,
            double[] depthM,
            double kgPerHour,
            double noiseKgPerHour,
            double deviance,
            double logOdds) {
        /** Stands for the rate where a ratio is taken, and stays positive where no plume was seen. */
        double sizeKgPerHour() {
            return Math.max(0, kgPerHour) + 2 * noiseKgPerHour;
        }
    }

    final List<Crossing> crossings = new ArrayList<>();
    final List<Scaled> shapes;
    final double[] probability;
    private final int[] planeOf;
    private final double[] deepening;
    private final double[] flux;
    private final double[] edge;
    private final double[] floor;

    /** Where a crossing that sweeps through many heights found its flux, on average; NaN for the others. */
    private final double[] sweptHeightM;

    /** How many crossings say something about the scatter, less one for the rate. */
    private final double informative;

    ShapeFit(List<CrossingPlane> planes, List<ShapePrior.Shape> prior, Runnable heartbeat) {
        planes.forEach(plane -> crossings.addAll(plane.crossings()));
        int n = crossings.size();
        planeOf = IntStream.range(0, planes.size())
                .flatMap(p -> planes.get(p).crossings().stream().mapToInt(crossing -> p))
                .toArray();
        double[] planeM = planes.stream().mapToDouble(CrossingPlane::distanceM).toArray();
        double[] core = planes.stream().mapToDouble(ShapeFit::coreFlux).toArray();
        deepening = each(i -> Math.pow(crossings.get(i).distanceM() / planeM[planeOf[i]], 0.85));
        flux = each(i -> crossings.get(i).fluxKgPerHourPerM());
        edge = each(i -> EDGE * core[planeOf[i]]);
        floor = each(i -> edge[i]
                + crossings.get(i).noiseKgPerHourPerM() / crossings.get(i).scatter());
        sweptHeightM = each(i -> sweptHeightM(crossings.get(i)));
        informative =
                Math.max(0, StatUtils.sum(each(i -> Math.pow(1 - edge[i] / (Math.max(0, flux[i]) + floor[i]), 2))) - 1);

        List<Scaled> all = new ArrayList<>();
        for (ShapePrior.Shape shape : prior) {
            if (all.size() % Math.max(1, 20_000 / n) == 0) {
                heartbeat.run();
            }
            all.add(scale(shape));
        }
        // Far out in a Gaussian's tail, a plume that was seen would take an absurd rate.
        int strongest = IntStream.range(0, n)
                .reduce((a, b) -> flux[b] > flux[a] ? b : a)
                .orElseThrow();
        Predicate<Scaled> misses = scaled ->
                scaled.perM()[strongest] * scaled.shape().profiles().get(planeOf[strongest]).meanHeightM < FAINTEST;
        if (crossings.get(strongest).plumeSeen() && !all.stream().allMatch(misses)) {
            all.removeIf(misses);
        }
        double best = all.stream().mapToDouble(Scaled::logOdds).max().orElseThrow();
        shapes = all.stream().filter(shape -> shape.logOdds() > best - 12).toList();
        probability = MathArrays.normalizeArray(
                shapes.stream()
                        .mapToDouble(shape -> Math.exp(shape.logOdds() - best))
                        .toArray(),
                1);
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, crossings.size()).mapToDouble(value).toArray();
    }

    private static double coreFlux(CrossingPlane plane) {
        return Math.max(
                0,
                StatUtils.percentile(
                        plane.crossings().stream()
                                .mapToDouble(Crossing::fluxKgPerHourPerM)
                                .toArray(),
                        80));
    }

    private static double sweptHeightM(Crossing crossing) {
        if (StatUtils.max(crossing.heightsM()) < 3 * StatUtils.min(crossing.heightsM())
                || crossing.fluxKgPerHourPerM() < 10 * crossing.noiseKgPerHourPerM()) {
            return Double.NaN;
        }
        Crossing.Path path = crossing.path();
        double sum = 0;
        double moment = 0;
        for (int i = 1; i < path.heightM().length; i++) {
            double part =
                    Math.max(0, path.kgPerHourPerM2()[i]) * Math.abs(path.crosswindM()[i] - path.crosswindM()[i - 1]);
            sum += part;
            moment += part * Math.max(0.5, path.heightM()[i]);
        }
        return moment / sum;
    }

    /** The share of the rate in one metre at this height and the crossing's own distance. */
    double perM(ShapePrior.Shape shape, int crossing, double heightM) {
        return shape.profiles().get(planeOf[crossing]).perM(heightM, deepening[crossing]);
    }

    private Scaled scale(ShapePrior.Shape shape) {
        int n = flux.length;
        double[] perM = new double[n];
        double sweepMisfit = 0;
        for (int i = 0; i < n; i++) {
            double[] heightsM = crossings.get(i).heightsM();
            double moment = 0;
            for (double heightM : heightsM) {
                double part = (perM(shape, i, heightM) + 1e-15) / heightsM.length;
                perM[i] += part;
                moment += part * heightM;
            }
            if (Double.isFinite(sweptHeightM[i])) {
                sweepMisfit += Math.pow(Math.log(moment / perM[i] / sweptHeightM[i]) / SWEEP_SCATTER, 2);
            }
        }
        double[] depthM = new double[n];
        double kgPerHour = StatUtils.sum(flux) / StatUtils.sum(perM);
        double information = 0;
        for (int round = 0; round < 4; round++) {
            information = 0;
            double pull = 0;
            for (int i = 0; i < n; i++) {
                double sigma = crossings.get(i).scatter() * (Math.max(0, kgPerHour) * perM[i] + floor[i]);
                depthM[i] = perM[i] / (sigma * sigma);
                information += depthM[i] * perM[i];
                pull += depthM[i] * flux[i];
            }
            kgPerHour = pull / information;
        }
        double deviance = 0;
        double noise = 0;
        for (int i = 0; i < n; i++) {
            Crossing crossing = crossings.get(i);
            depthM[i] /= information;
            noise += Math.pow(depthM[i] * crossing.noiseKgPerHourPerM(), 2);
            double ratio = Math.max(0.3 * floor[i], flux[i] + floor[i]) / (Math.max(0, kgPerHour) * perM[i] + floor[i]);
            deviance += 2 * (ratio - 1 - Math.log(ratio)) / (crossing.scatter() * crossing.scatter());
        }
        // No size of rate is favoured beforehand, so a shape counts by the range of log rates that it leaves open.
        double logOdds = Math.log(shape.odds())
                - sweepMisfit / 2
                - Math.log1p(Math.max(0, kgPerHour) * Math.sqrt(information))
                - degreesOfFreedom() / 2 * Math.log1p(deviance / PRIOR_CROSSINGS);
        return new Scaled(shape, perM, depthM, kgPerHour, Math.sqrt(noise), deviance, logOdds);
    }

    double mean(ToDoubleFunction<Scaled> value) {
        double sum = 0;
        for (int s = 0; s < probability.length; s++) {
            sum += probability[s] * value.applyAsDouble(shapes.get(s));
        }
        return sum;
    }

    /** The value under which this share of the probability lies. */
    double quantile(ToDoubleFunction<Scaled> value, double share) {
        double[] values = shapes.stream().mapToDouble(value).toArray();
        double[] weights = probability.clone();
        MathArrays.sortInPlace(values, weights);
        int s = 0;
        for (double passed = weights[0]; passed < share && s < values.length - 1; passed += weights[s]) {
            s++;
        }
        return values[s];
    }

    /** This many equally likely shapes, from the shallowest to the deepest. */
    List<ShapePrior.Shape> representatives(int count) {
        int[] order = TimeSeries.order(shapes.stream()
                .mapToDouble(scaled -> scaled.shape().profiles().get(0).meanHeightM)
                .toArray());
        List<ShapePrior.Shape> chosen = new ArrayList<>();
        double passed = 0;
        for (int s : order) {
            passed += probability[s];
            while (chosen.size() + 0.5 < passed * count) {
                chosen.add(shapes.get(s).shape());
            }
        }
        return chosen;
    }

    /** Of the estimate of the scatter. */
    double degreesOfFreedom() {
        return PRIOR_CROSSINGS + informative;
    }

    /** The crossings' scatter over the stated one. */
    double scatterRatio() {
        return Math.sqrt((PRIOR_CROSSINGS + mean(Scaled::deviance)) / degreesOfFreedom());
    }

    /** The error from turbulence of a sum of the crossings' fluxes, each times a depth. */
    double turbulenceKgPerHour(double[] depthM, double[] expectedFlux) {
        double[] error = each(i -> depthM[i] * crossings.get(i).scatter() * Math.hypot(expectedFlux[i], edge[i]));
        double variance = Math.pow(SLOW_SHARE * StatUtils.sum(error), 2);
        for (int i = 0; i < error.length; i++) {
            for (int j = 0; j < error.length; j++) {
                variance += error[i]
                        * error[j]
                        * Math.exp(-Math.abs(crossings.get(i).startS()
                                        - crossings.get(j).startS())
                                / EDDY_S);
            }
        }
        return scatterRatio() * Math.sqrt(variance);
    }
}
