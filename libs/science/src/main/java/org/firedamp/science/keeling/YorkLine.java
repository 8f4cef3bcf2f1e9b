package org.firedamp.science.keeling;

import java.util.List;
import java.util.Optional;

/**
 * The likeliest straight line through points with independent errors on both axes (York et al. 2004, Am. J. Phys. 72,
 * 367). Its errors are those that the points' own errors imply, whatever their scatter.
 *
 * @param centreX where the line is most certain
 * @param weight the sum of the points' weights
 */
record YorkLine(double intercept, double slope, double slopeError, double centreX, double weight, double chiSquare) {
    private static final int MOST_ROUNDS = 100;

    record Point(double x, double y, double xError, double yError) {
        double weight(double slope) {
            return 1 / (yError * yError + slope * slope * xError * xError);
        }
    }

    /** Nothing if the points do not fix a slope. */
    static Optional<YorkLine> through(List<Point> points) {
        double slope = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<YorkLine> next = improved(points, slope);
            if (next.isEmpty()
                    || Math.abs(next.get().slope - slope) <= 1e-10 * (Math.abs(slope) + next.get().slopeError)) {
                return next;
            }
            slope = next.get().slope;
        }
        return Optional.empty();
    }

    /** One round of York's iteration. */
    private static Optional<YorkLine> improved(List<Point> points, double slope) {
        double weight = 0;
        double meanX = 0;
        double meanY = 0;
        for (Point point : points) {
            double own = point.weight(slope);
            weight += own;
            meanX += own / weight * (point.x - meanX);
            meanY += own / weight * (point.y - meanY);
        }
        double rise = 0;
        double run = 0;
        double shift = 0;
        double squares = 0;
        double chiSquare = 0;
        for (Point point : points) {
            double own = point.weight(slope);
            double x = point.x - meanX;
            double y = point.y - meanY;
            // Where on the line the point most likely lies, York's beta.
            double adjusted = own * (x * point.yError * point.yError + slope * y * point.xError * point.xError);
            rise += own * adjusted * y;
            run += own * adjusted * x;
            shift += own * adjusted / weight;
            squares += own * adjusted * adjusted;
            chiSquare += own * Math.pow(y - slope * x, 2);
        }
        double next = rise / run;
        double slopeError = 1 / Math.sqrt(squares - weight * shift * shift);
        return Double.isFinite(next + slopeError)
                ? Optional.of(new YorkLine(meanY - next * meanX, next, slopeError, meanX + shift, weight, chiSquare))
                : Optional.empty();
    }

    double at(double x) {
        return intercept + slope * x;
    }

    /** One standard deviation of the line's height; at 0, of the intercept. */
    double errorAt(double x) {
        return Math.sqrt(1 / weight + Math.pow((x - centreX) * slopeError, 2));
    }

    /** How far the line moves at x when a fitted point rises by one. */
    double pull(Point point, double x) {
        return point.weight(slope) * (1 / weight + (point.x - centreX) * (x - centreX) * slopeError * slopeError);
    }

    /** A fitted point's distance from the line in standard deviations, allowing for its own pull on the line. */
    double standardised(Point point) {
        double variance = 1 / point.weight(slope);
        return (point.y - at(point.x)) / Math.sqrt(Math.max(1e-6 * variance, variance - Math.pow(errorAt(point.x), 2)));
    }
}
