package org.firedamp.science.curtain;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.wind.Wind;
import org.jspecify.annotations.Nullable;

/**
 * Legs at one distance, lowest first, and the car transects under them.
 *
 * @param line the distance along the wind as a function of the offset across it
 */
record Curtain(
        Frame frame,
        List<Transect> legs,
        List<Transect> ground,
        SimpleRegression line,
        BoundaryLayers.@Nullable Top top) {
    /** A plume strays from the local wind by about this much on its way. */
    private static final double STRAY_DEG = 4;

    double distanceM(Site site) {
        return line.predict(frame.leftM(site)) - frame.downwindM(site);
    }

    double startS() {
        return legs.stream()
                .mapToDouble(transect -> transect.leg.startS())
                .min()
                .orElseThrow();
    }

    double endS() {
        return legs.stream().mapToDouble(transect -> transect.leg.endS()).max().orElseThrow();
    }

    List<Transect> all() {
        return Stream.concat(ground.stream(), legs.stream()).toList();
    }

    /** The legs that carry a fair part of what the strongest does, whoever's plume that is. */
    List<Transect> legsWithPlume() {
        double most =
                legs.stream().mapToDouble(leg -> leg.plumeSum(i -> 1)).max().orElseThrow();
        return legs.stream().filter(leg -> leg.plumeSum(i -> 1) > 0.05 * most).toList();
    }

    double mean(ToDoubleFunction<Transect> value) {
        return legs.stream().mapToDouble(value).average().orElseThrow();
    }

    Wind wind() {
        return Wind.mean(legs.stream().map(transect -> transect.wind.mean()).toList());
    }

    /** Within the legs and between them. */
    double directionScatterDeg() {
        double between = wind().scatterDeg(
                        legs.stream().map(transect -> transect.wind.mean()).toList());
        return Math.sqrt(between * between + mean(transect -> Math.pow(transect.wind.scatterDeg(), 2)));
    }

    LegWind.Origin windOrigin() {
        return legs.stream()
                .map(transect -> transect.wind.origin())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** How far a plume may lie from the line that the wind draws through its source, as one standard deviation. */
    double bearingErrorRad() {
        return Math.toRadians(Math.hypot(STRAY_DEG, mean(transect -> transect.wind.directionErrorDeg())));
    }

    Curtain withGround(List<Transect> passes) {
        return new Curtain(frame, legs, passes, line, top);
    }
}
