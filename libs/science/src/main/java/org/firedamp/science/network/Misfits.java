package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.firedamp.science.network.NetworkDiagnostics.Misfit;
import org.firedamp.science.track.TimeSpan;

/** Finds the hours in which a station strays from the model by more than all the stated errors allow. */
final class Misfits {
    private static final double HOUR_S = 3600;
    private static final double CHANCE = 1e-4;

    private record Hour(String station, long index) {}

    private Misfits() {}

    static List<Misfit> of(Fit fit) {
        Map<Hour, List<Double>> squares = new LinkedHashMap<>();
        for (int day = 0; day < fit.days().size(); day++) {
            List<Difference> rows = fit.days().get(day);
            RealVector surprises = new ArrayRealVector(rows.stream()
                    .mapToDouble(row -> row.enhancementPpb() - row.modelledPpb(0, fit.kgPerHour()))
                    .toArray());
            // This leaves of each residual what those before it did not foretell, in standard deviations.
            MatrixUtils.solveLowerTriangularSystem(
                    NonNegativeLeastSquares.cholesky(fit.errors().get(day).covariance())
                            .getL(),
                    surprises);
            for (int i = 0; i < rows.size(); i++) {
                Difference row = rows.get(i);
                squares.computeIfAbsent(
                                new Hour(row.downwind().name(), (long) Math.floor(row.timeS() / HOUR_S)),
                                hour -> new ArrayList<>())
                        .add(Math.pow(surprises.getEntry(i), 2));
            }
        }
        List<Misfit> misfits = new ArrayList<>();
        squares.forEach((hour, values) -> {
            double sum = values.stream().mapToDouble(Double::doubleValue).sum();
            if (new ChiSquaredDistribution(null, values.size()).cumulativeProbability(sum) > 1 - CHANCE) {
                misfits.add(new Misfit(
                        hour.station(),
                        TimeSpan.instant(hour.index() * HOUR_S),
                        TimeSpan.instant((hour.index() + 1) * HOUR_S),
                        sum / values.size()));
            }
        });
        return misfits;
    }
}
