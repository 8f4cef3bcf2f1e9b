package org.firedamp.science.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.network.NetworkDiagnostics.PaperErrors;

/**
 * The total as Luther et al. (2022), section 4, find it: the prior's level is held, and every row has the same,
 * independent error.
 */
final class PaperRecipe {
    private PaperRecipe() {}

    static PaperErrors of(Fit fit, Prior prior, Runnable tick) {
        List<Difference> rows = fit.rows();
        double noisePpb = Stations.USUAL_NOISE_PPB;
        double[] shifted = {
            0,
            rows.stream().mapToDouble(Difference::earlierPpb).average().orElseThrow(),
            rows.stream().mapToDouble(Difference::laterPpb).average().orElseThrow()
        };
        double backgroundPpb = StatUtils.max(shifted) - StatUtils.min(shifted);
        double transportPpb = rows.stream()
                .mapToDouble(row -> Math.sqrt(StatUtils.variance(IntStream.range(0, row.ppbPerKgPerHour().length)
                        .mapToDouble(member -> row.modelledPpb(member, prior.kgPerHour()))
                        .toArray())))
                .average()
                .orElseThrow();
        double errorPpb = Math.hypot(noisePpb, Math.hypot(backgroundPpb, transportPpb));
        // The paper has a row for every minute.
        double meanVariance = errorPpb * errorPpb * 60 / Station.MEAN_S;
        Evidence evidence = Evidence.sum(fit.days().stream()
                .map(day -> Evidence.of(
                        day, MatrixUtils.createRealIdentityMatrix(day.size()).scalarMultiply(meanVariance)))
                .toList());
        Tikhonov tikhonov = new Tikhonov(evidence, prior.kgPerHour(), prior.spreadKgPerHour(), false);
        double lambda = LCurve.of(tikhonov, tick).corner(prior.size()).orElse(fit.lambda());
        RealMatrix inverse = tikhonov.inverse(lambda);
        double[] targets = new double[prior.size()];
        Arrays.fill(targets, 0, prior.targets(), 1);
        double sigmaKgPerHour = Math.sqrt(Math.max(0, evidence.signal(inverse.operate(targets))));
        return new PaperErrors(
                Vectors.dot(targets, tikhonov.solve(lambda)),
                sigmaKgPerHour,
                sigmaKgPerHour * noisePpb / errorPpb,
                sigmaKgPerHour * backgroundPpb / errorPpb,
                sigmaKgPerHour * transportPpb / errorPpb,
                lambda);
    }
}
