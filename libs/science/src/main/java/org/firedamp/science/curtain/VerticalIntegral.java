package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.wind.WindField;
import org.jspecify.annotations.Nullable;

/**
 * Sums one target's legs over height. Between the lowest and the highest leg, each leg's layer reaches halfway to its
 * neighbours. Below and above them the plume follows the shapes that the legs allow, in a log-law wind: it fades where
 * they show it fading, and fills the boundary layer where they do not.
 */
final class VerticalIntegral {
    private static final double NO_LID_M = 3000;
    private static final int STEPS = 24;

    /** The degrees of freedom that a shape takes from the legs: its scale, and most of its depth and form. */
    private static final double FITTED = 1.7;

    /** Under the lowest leg the plume is never taken to be denser than this many times what that leg saw. */
    private static final double STEEPEST = 4;

    /** The legs, lowest first, then the car's passes. */
    final List<LegPlumes.Flux> fluxes;

    final List<Layers.Level> levels;
    final double lidM;

    /** The scatter of one pass before any is seen: 30 % (Krautwurst et al. 2021), and more where few samples hit the plume. */
    final double passScatter;

    private final int airborne;
    private final DoubleUnaryOperator windShape;
    private final List<VerticalShape> shapes;
    private final double floor;
    private final double[] betweenM;
    private final double[] belowM;
    private final double[] aboveM;
    private final double shapeVariance;

    /** The roughness length is absent if the wind applies at every height. */
    VerticalIntegral(
            List<LegPlumes.Flux> legs,
            List<LegPlumes.Flux> ground,
            double distanceM,
            @Nullable Double topM,
            @Nullable Double roughnessLengthM,
            double secondsInPlume) {
        fluxes = Stream.concat(legs.stream(), ground.stream()).toList();
        airborne = legs.size();
        levels =
                Layers.levels(legs.stream().mapToDouble(LegPlumes.Flux::heightM).toArray());
        lidM = topM != null
                ? Math.max(topM, highest().heightM())
                : Math.max(NO_LID_M, 2 * highest().heightM());
        windShape = heightM -> roughnessLengthM == null ? 1 : WindField.logLaw(heightM, 100, roughnessLengthM);
        passScatter = passScatter(secondsInPlume);
        floor = VerticalShape.floor(
                loads(),
                legs.stream()
                        .mapToDouble(leg -> leg.noise() / speed(leg))
                        .average()
                        .orElseThrow());
        shapes = VerticalShape.posterior(
                fluxes.stream().mapToDouble(LegPlumes.Flux::heightM).toArray(),
                loads(),
                floor,
                passScatter,
                distanceM,
                lidM);
        betweenM = Layers.betweenM(levels, fluxes.size());
        belowM = new double[fluxes.size()];
        aboveM = new double[fluxes.size()];
        double belowVariance = 0;
        if (ground.isEmpty()) {
            belowVariance = extend(belowM, 0, 1, 0, STEEPEST);
        } else {
            shareWithGround();
        }
        shapeVariance = belowVariance + extend(aboveM, levels.size() - 1, -1, lidM, 1.5);
    }

    private static double speed(LegPlumes.Flux leg) {
        return leg.transect().wind.mean().speedMPerS();
    }

    private double[] loads() {
        return fluxes.stream().mapToDouble(LegPlumes.Flux::load).toArray();
    }

    Layers.Level highest() {
        return levels.get(levels.size() - 1);
    }

    boolean sees(Layers.Level level) {
        return level.legs().stream().anyMatch(leg -> fluxes.get(leg).seen());
    }

    boolean hasGround() {
        return fluxes.size() > airborne;
    }

    double mean(Layers.Level level, ToDoubleFunction<LegPlumes.Flux> value) {
        return level.legs().stream()
                .map(fluxes::get)
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }

    /** The car stands for the lower half of the gap, and the lowest leg for the upper half. */
    private void shareWithGround() {
        Layers.Level lowest = levels.get(0);
        double halfM = lowest.heightM() / 2;
        double reference = windShape.applyAsDouble(lowest.heightM());
        for (int leg : lowest.legs()) {
            belowM[leg] = integral(windShape, halfM, 2 * halfM)
                    / reference
                    / lowest.legs().size();
        }
        Arrays.fill(
                belowM,
                airborne,
                fluxes.size(),
                integral(windShape, 0, halfM) / reference / (fluxes.size() - airborne));
    }

    /**
     * Carries the plume from the outermost level to a boundary, as added depths of the nearest legs. Three levels scale
     * the shape, so that one unlucky pass does not decide it. Gives the variance of the result over the shapes.
     */
    private double extend(double[] depthM, int edge, int inward, double boundaryM, double steepest) {
        Layers.Level outermost = levels.get(edge);
        double[] say = new double[fluxes.size()];
        for (int rank = 0; rank < Math.min(levels.size(), sees(outermost) ? 3 : 1); rank++) {
            List<Integer> legs = levels.get(edge + inward * rank).legs();
            for (int leg : legs) {
                say[leg] = Math.pow(0.4, rank) / legs.size();
            }
        }
        double edgeSpeed = mean(outermost, VerticalIntegral::speed) / windShape.applyAsDouble(outermost.heightM());
        List<Extension> extensions = new ArrayList<>();
        for (VerticalShape shape : shapes) {
            double cap = steepest * shape.at(outermost.heightM());
            double reachM = Math.min(boundaryM, Math.max(outermost.heightM(), shape.centreM()) + 6 * shape.sigmaM());
            double flow = edgeSpeed
                    * integral(
                            heightM -> Math.min(cap, shape.at(heightM)) * windShape.applyAsDouble(heightM),
                            outermost.heightM(),
                            reachM);
            double scale = IntStream.range(0, airborne)
                    .filter(leg -> say[leg] > 0)
                    .mapToDouble(leg -> say[leg] * shape.at(fluxes.get(leg).heightM()))
                    .sum();
            extensions.add(new Extension(flow / scale, shape.probability()));
        }
        double median = median(extensions);
        double load = 0;
        for (int leg = 0; leg < airborne; leg++) {
            depthM[leg] = median * say[leg] / speed(fluxes.get(leg));
            load += say[leg] * fluxes.get(leg).load();
        }
        return load
                * load
                * extensions.stream()
                        .mapToDouble(extension -> extension.probability() * Math.pow(extension.m2PerS() - median, 2))
                        .sum();
    }

    /** The air flow, per metre across the wind, that one shape adds beyond the outermost level. */
    private record Extension(double m2PerS, double probability) {}

    /** The mean would be led by the few shapes that put most of the plume where nobody flew. */
    private static double median(List<Extension> extensions) {
        double passed = 0;
        double median = 0;
        for (Extension extension : extensions.stream()
                .sorted(Comparator.comparingDouble(Extension::m2PerS))
                .toList()) {
            if (passed < 0.5) {
                median = extension.m2PerS();
            }
            passed += extension.probability();
        }
        return median;
    }

    private static double integral(DoubleUnaryOperator value, double fromM, double toM) {
        double sum = 0;
        for (int step = 0; step < STEPS; step++) {
            sum += value.applyAsDouble(fromM + (toM - fromM) * (step + 0.5) / STEPS);
        }
        return sum * Math.abs(toM - fromM) / STEPS;
    }

    double depthM(int leg) {
        return belowM[leg] + betweenM[leg] + aboveM[leg];
    }

    /** A quantity given per metre of height, summed over all the layers. */
    double sum(ToDoubleFunction<LegPlumes.Flux> perM) {
        return IntStream.range(0, fluxes.size())
                .mapToDouble(leg -> depthM(leg) * perM.applyAsDouble(fluxes.get(leg)))
                .sum();
    }

    double kgPerHour() {
        return sum(LegPlumes.Flux::flux);
    }

    double belowKgPerHour() {
        return IntStream.range(0, fluxes.size())
                .mapToDouble(leg -> belowM[leg] * fluxes.get(leg).flux())
                .sum();
    }

    double aboveKgPerHour() {
        return IntStream.range(0, fluxes.size())
                .mapToDouble(leg -> aboveM[leg] * fluxes.get(leg).flux())
                .sum();
    }

    double backgroundErrorKgPerHour() {
        return Math.sqrt(IntStream.range(0, fluxes.size())
                .mapToDouble(leg -> Math.pow(depthM(leg) * fluxes.get(leg).noise(), 2))
                .sum());
    }

    /** From the choice of shape, and from not knowing where between two unlike levels the plume changes. */
    double shapeErrorKgPerHour() {
        double[] flux = levels.stream()
                .mapToDouble(level -> Math.max(0, mean(level, LegPlumes.Flux::flux)))
                .toArray();
        double variance = shapeVariance;
        for (int i = 1; i < flux.length; i++) {
            double step = Math.abs(flux[i] - flux[i - 1]);
            double gapM = levels.get(i).heightM() - levels.get(i - 1).heightM();
            variance += Math.pow(0.15 * step * gapM * step / Math.max(1e-12, StatUtils.max(flux)), 2);
        }
        return Math.sqrt(variance);
    }

    /** The flux through the top metre of the boundary layer, as a share of the highest level's. */
    double lidShare() {
        return shapes.stream()
                .mapToDouble(shape -> shape.probability()
                        * Math.min(1, shape.at(lidM) / shape.at(highest().heightM())))
                .sum();
    }

    /** The relative variance of the sum if each pass has a relative variance of one. */
    double passVariance() {
        double[] expected = new double[fluxes.size()];
        for (VerticalShape shape : shapes) {
            double[] part = IntStream.range(0, expected.length)
                    .mapToDouble(leg -> depthM(leg)
                            * speed(fluxes.get(leg))
                            * shape.at(fluxes.get(leg).heightM()))
                    .toArray();
            double sum = StatUtils.sum(part);
            Arrays.setAll(expected, leg -> expected[leg] + shape.probability() * part[leg] / sum);
        }
        return IntStream.range(0, expected.length)
                .mapToDouble(leg -> expected[leg] * expected[leg] * simultaneous(leg))
                .sum();
    }

    /** Two analysers on one aircraft give two legs and one pass. */
    private long simultaneous(int leg) {
        Transect own = fluxes.get(leg).transect();
        double middleS = (own.leg.startS() + own.leg.endS()) / 2;
        return fluxes.stream()
                .map(LegPlumes.Flux::transect)
                .filter(other ->
                        other.ground() == own.ground() && other.leg.startS() <= middleS && middleS <= other.leg.endS())
                .count();
    }

    static double passScatter(double secondsInPlume) {
        return Math.sqrt(0.25 * 0.25 + 0.48 * 0.48 / Math.max(1, secondsInPlume / 2));
    }

    /**
     * The legs' scatter around the best shape, as a chi-square against {@link #passScatter}. A plume's edge scatters more
     * than its core and matters less, so each leg counts by the shape's value at its height.
     */
    double chiSquare() {
        double[] heightM = fluxes.stream().mapToDouble(LegPlumes.Flux::heightM).toArray();
        VerticalShape best = shapes.stream()
                .max(Comparator.comparingDouble(VerticalShape::probability))
                .orElseThrow();
        VerticalShape.Residuals residuals = best.residuals(heightM, loads(), floor);
        double squares = 0;
        double weights = 1e-300;
        for (int leg = 0; leg < heightM.length; leg++) {
            squares += best.at(heightM[leg]) * Math.pow(residuals.logs()[leg], 2);
            weights += best.at(heightM[leg]) * Math.pow(residuals.sensitivity()[leg], 2);
        }
        return degreesOfFreedom() == 0
                ? 0
                : (degreesOfFreedom() + FITTED) * squares / weights / (passScatter * passScatter);
    }

    double degreesOfFreedom() {
        return Math.max(0, VerticalShape.informativeLegs(loads(), floor) - FITTED);
    }
}
