package org.firedamp.science.column;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Interval;

/**
 * A mean flux and the parts of its error, each one standard deviation. All but the last two are in kg/h.
 *
 * @param kgPerHour may be negative, by noise
 * @param down how far below the rate the 95 % range of its split from other sources reaches; {@code up} likewise
 * @param relativeError of the wind and the turbulence together, known even where the rate is nothing
 * @param degreesOfFreedom of the turbulence
 */
record Rate(
        double kgPerHour,
        double windSpeed,
        double windDirection,
        double ripple,
        double noise,
        double extrapolation,
        double turbulence,
        double down,
        double up,
        double relativeError,
        double degreesOfFreedom) {

    /** Of the factor that turns a retrieval's scaling into molecules. */
    private static final double CALIBRATION_ERROR = 0.02;

    private static final double Z95 = 1.96;

    /** Of clusters that were flown on their own. They share the wind's error, and the turbulence if they share a track. */
    static Rate sum(List<Rate> rates, boolean shareTracks) {
        double windSpeed = linear(rates, Rate::windSpeed);
        double windDirection = linear(rates, Rate::windDirection);
        double turbulence = shareTracks ? linear(rates, Rate::turbulence) : quadrature(rates, Rate::turbulence);
        double seen = linear(rates, Rate::reported);
        return new Rate(
                linear(rates, Rate::kgPerHour),
                windSpeed,
                windDirection,
                quadrature(rates, Rate::ripple),
                quadrature(rates, Rate::noise),
                quadrature(rates, Rate::extrapolation),
                turbulence,
                quadrature(rates, Rate::down),
                quadrature(rates, Rate::up),
                seen > 0
                        ? Math.hypot(Math.hypot(windSpeed, windDirection), turbulence) / seen
                        : linear(rates, Rate::relativeError) / rates.size(),
                rates.stream().mapToDouble(Rate::degreesOfFreedom).min().orElseThrow());
    }

    /** With room for methane that may or may not be the sources'. */
    Rate doubted(double downKgPerHour, double upKgPerHour) {
        return new Rate(
                kgPerHour,
                windSpeed,
                windDirection,
                ripple,
                noise,
                extrapolation,
                turbulence,
                Math.hypot(down, downKgPerHour),
                Math.hypot(up, upKgPerHour),
                relativeError,
                degreesOfFreedom);
    }

    double reported() {
        return Math.max(0, kgPerHour);
    }

    double backgroundError() {
        return Math.hypot(ripple, noise);
    }

    boolean isDetected() {
        return kgPerHour > 3 * backgroundError();
    }

    Budget budget() {
        return new Budget(
                windSpeed,
                windDirection,
                ripple,
                Math.hypot(noise, CALIBRATION_ERROR * reported()),
                extrapolation,
                turbulence,
                (down + up) / (2 * Z95));
    }

    /** Errors that scale the rate are lognormal. Those that add to it, and the split, widen each side. */
    Interval interval() {
        double rate = reported();
        double relative = Math.hypot(relativeError, CALIBRATION_ERROR);
        // Welch and Satterthwaite, with the other parts taken as known.
        double turbulent = rate > 0 ? Math.pow(turbulence / rate / relative, 2) : 1;
        double freedom = degreesOfFreedom / Math.max(0.01, turbulent * turbulent);
        Interval factor = Interval.lognormal(1, relative, freedom);
        double added = Z95 * Math.hypot(backgroundError(), extrapolation);
        // What adds to the flux is scaled with it, which matters where the rate itself is next to nothing.
        double scaled = Math.sqrt(1 + 4 * relative * relative);
        return new Interval(rate * factor.lowerKgPerHour(), rate * factor.upperKgPerHour())
                .widened(rate, Math.hypot(added, down), scaled * Math.hypot(added, up));
    }

    private static double linear(List<Rate> rates, ToDoubleFunction<Rate> part) {
        return rates.stream().mapToDouble(part).sum();
    }

    private static double quadrature(List<Rate> rates, ToDoubleFunction<Rate> part) {
        return Math.sqrt(
                rates.stream().mapToDouble(part).map(value -> value * value).sum());
    }
}
