package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.firedamp.science.network.NetworkDiagnostics.LCurvePoint;

/**
 * The misfit against the departure from the prior, over λ. Both are pure numbers, and the axes are linear: on
 * logarithmic ones a few shafts and noisy data give no L.
 */
record LCurve(List<LCurvePoint> points) {
    private static final int POINTS_PER_DECADE = 6;

    /**
     * 1/λ is the share by which the sources may stray from the prior. Outside these bounds a corner is the bound at zero
     * setting in, or the prior taking over.
     */
    private static final double LEAST_LAMBDA = 0.4;

    private static final double MOST_LAMBDA = 10;

    /** Freeing a source gains a χ² of one by chance. */
    private static final double SPARE_CHI_SQUARE = 2;

    /** Points closer than this show rounding, and no bend. */
    private static final double LEAST_STEP = 1e-4;

    /** From λ = 0.1 to 100. */
    static LCurve of(Tikhonov fit, Runnable beforeEachPoint) {
        List<LCurvePoint> points = new ArrayList<>();
        for (int i = -POINTS_PER_DECADE; i <= 2 * POINTS_PER_DECADE; i++) {
            beforeEachPoint.run();
            double lambda = Math.pow(10, (double) i / POINTS_PER_DECADE);
            double[] rates = fit.solve(lambda);
            points.add(new LCurvePoint(lambda, fit.residualNorm(rates), fit.penaltyNorm(rates)));
        }
        return new LCurve(points);
    }

    /**
     * The λ of the greatest curvature, among those that spoil the fit by no more than chance would; nothing if the curve
     * does not bend there as an L does.
     */
    OptionalDouble corner(int sources) {
        double loosest = points.stream()
                .filter(point -> point.lambda() >= LEAST_LAMBDA)
                .findFirst()
                .orElseThrow()
                .residualNorm();
        double worst = Math.sqrt(loosest * loosest + sources + SPARE_CHI_SQUARE);
        OptionalDouble corner = OptionalDouble.empty();
        double greatest = 0;
        for (int i = 1; i < points.size() - 1; i++) {
            double lambda = points.get(i).lambda();
            double curvature = curvature(points.get(i - 1), points.get(i), points.get(i + 1));
            if (lambda >= LEAST_LAMBDA
                    && lambda <= MOST_LAMBDA
                    && points.get(i).residualNorm() <= worst
                    && curvature > greatest) {
                greatest = curvature;
                corner = OptionalDouble.of(lambda);
            }
        }
        return corner;
    }

    /** That of the circle through three points, positive for a turn to the left. */
    private static double curvature(LCurvePoint a, LCurvePoint b, LCurvePoint c) {
        double x1 = b.residualNorm() - a.residualNorm();
        double y1 = b.penaltyNorm() - a.penaltyNorm();
        double x2 = c.residualNorm() - b.residualNorm();
        double y2 = c.penaltyNorm() - b.penaltyNorm();
        double first = Math.hypot(x1, y1);
        double second = Math.hypot(x2, y2);
        return Math.min(first, second) > LEAST_STEP
                ? 2 * (x1 * y2 - y1 * x2) / (first * second * Math.hypot(x1 + x2, y1 + y2))
                : 0;
    }
}
