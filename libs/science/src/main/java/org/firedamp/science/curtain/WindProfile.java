package org.firedamp.science.curtain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.wind.WindField;

/** The mean wind speed over the height of a plane, and its systematic error. */
public final class WindProfile {
    private static final double LOWEST_M = 0.25;
    private static final double LOG_STEP = 0.25;
    private static final int NODES = 41;

    /** How far a real profile's exponent may be from the log law's, and the error for each factor e that it bridges. */
    private static final double SHEAR_ERROR = 0.06;

    private static final double GUST_SCATTER = 0.1;

    private final double[] speedMPerS = new double[NODES];
    private final double[] relativeError = new double[NODES];

    private WindProfile(DoubleUnaryOperator speed, DoubleUnaryOperator error) {
        Arrays.setAll(speedMPerS, node -> Math.max(0.01, speed.applyAsDouble(heightM(node))));
        Arrays.setAll(relativeError, node -> error.applyAsDouble(heightM(node)));
    }

    private static double heightM(int node) {
        return LOWEST_M * Math.exp(LOG_STEP * node);
    }

    /** From the legs whose wind has the most certain origin. */
    static WindProfile of(List<Transect> all, Air air, CurtainSettings settings) {
        LegWind.Origin origin = all.stream()
                .map(leg -> leg.wind.origin())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<Transect> legs =
                all.stream().filter(leg -> leg.wind.origin() == origin).toList();
        Transect middle = legs.get(legs.size() / 2);
        if (origin == LegWind.Origin.WIND_DATASET) {
            Map<Double, LegWind> read = new TreeMap<>();
            Function<Double, LegWind> at = heightM -> read.computeIfAbsent(
                    heightM, key -> air.fromStations(middle.leg, key).orElse(middle.wind));
            return new WindProfile(
                    heightM -> at.apply(heightM).mean().speedMPerS(), heightM -> relative(at.apply(heightM)));
        }
        double error =
                legs.stream().mapToDouble(leg -> relative(leg.wind)).average().orElseThrow();
        if (origin == LegWind.Origin.PARAMETER) {
            return new WindProfile(heightM -> middle.wind.mean().speedMPerS(), heightM -> error);
        }
        return fitted(legs, error, settings.roughnessLengthM());
    }

    private static double relative(LegWind wind) {
        return wind.speedErrorMPerS() / Math.max(0.01, wind.mean().speedMPerS());
    }

    /** The log law, tilted between the heights flown as far as the legs' winds demand. */
    private static WindProfile fitted(List<Transect> legs, double error, double roughnessLengthM) {
        DoubleUnaryOperator law = heightM -> WindField.logLaw(heightM, 10, roughnessLengthM);
        double[] logHeight =
                legs.stream().mapToDouble(leg -> Math.log(leg.leg.heightM())).toArray();
        double[] ratio = legs.stream()
                .mapToDouble(leg -> leg.wind.mean().speedMPerS() / law.applyAsDouble(leg.leg.heightM()))
                .toArray();
        double centre = StatUtils.mean(logHeight);
        double scale = StatUtils.mean(ratio);
        double moment = 0;
        double squares = Math.pow(GUST_SCATTER / SHEAR_ERROR, 2);
        for (int i = 0; i < ratio.length; i++) {
            moment += (logHeight[i] - centre) * (ratio[i] / scale - 1);
            squares += Math.pow(logHeight[i] - centre, 2);
        }
        double tilt = moment / squares;
        double lowest = StatUtils.min(logHeight);
        double highest = StatUtils.max(logHeight);
        DoubleUnaryOperator flown = heightM -> Math.max(lowest, Math.min(highest, Math.log(heightM)));
        return new WindProfile(
                heightM ->
                        scale * law.applyAsDouble(heightM) * Math.exp(tilt * (flown.applyAsDouble(heightM) - centre)),
                heightM -> Math.hypot(error, SHEAR_ERROR * (Math.log(heightM) - flown.applyAsDouble(heightM))));
    }

    public double speedMPerS(double heightM) {
        return between(speedMPerS, heightM);
    }

    /** One standard deviation, as a share of the speed. */
    public double relativeError(double heightM) {
        return between(relativeError, heightM);
    }

    private static double between(double[] values, double heightM) {
        double node = Math.min(NODES - 1, Math.log(Math.max(1, heightM / LOWEST_M)) / LOG_STEP);
        int below = Math.min(NODES - 2, (int) node);
        return values[below] + (node - below) * (values[below + 1] - values[below]);
    }
}
