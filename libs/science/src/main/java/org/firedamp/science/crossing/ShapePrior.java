package org.firedamp.science.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.curtain.Crossing;
import org.firedamp.science.curtain.CrossingPlane;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.estimate.MethodFailure;
import org.jspecify.annotations.Nullable;

/** The shapes that a plume may have before any crossing is looked at, on a grid with their odds. */
final class ShapePrior {
    /** In logarithms. Classes A and E lie about two of these from class C; a stated class is good to half a class. */
    private static final double UNKNOWN_CLASS_SPREAD = 0.5;

    private static final double KNOWN_CLASS_SPREAD = 0.25;
    private static final double GROWTH_SPREAD = 0.2;
    private static final double USUAL_HEIGHT_M = 10;
    private static final double UNKNOWN_HEIGHT_SPREAD = 0.6;
    private static final double KNOWN_HEIGHT_SHARE = 0.3;
    private static final double DAY_LID_M = 1000;
    private static final double NIGHT_LID_M = 300;
    private static final double UNKNOWN_LID_SPREAD = 0.45;
    private static final double PLUME_TOP_SPREAD = 0.25;

    /**
     * One plume through all planes.
     *
     * @param profiles one for each plane
     */
    record Shape(List<Profile> profiles, double odds) {}

    private record Node(double value, double odds) {}

    private final List<CrossingPlane> planes;
    private final PlumeSettings settings;
    private final List<StabilityClass> classes;

    ShapePrior(CrossingSurvey survey, PlumeSettings settings) {
        if (settings.releaseHeightErrorM() != null && settings.releaseHeightM() == null) {
            throw new MethodFailure("releaseHeightErrorM needs releaseHeightM. Give both, or neither.");
        }
        this.settings = settings;
        planes = survey.planes();
        classes = planes.stream()
                .map(plane -> Objects.requireNonNullElseGet(
                        settings.stabilityClass(),
                        () -> StabilityClass.usual(
                                survey.origin(),
                                plane.crossings().get(0).startS(),
                                plane.wind().speedMPerS(10))))
                .toList();
    }

    StabilityClass stabilityClass(int plane) {
        return classes.get(plane);
    }

    double usualSigmaM(int plane) {
        return classes.get(plane).sigmaM(planes.get(plane).distanceM());
    }

    List<Shape> gaussians(Runnable heartbeat) {
        double[] logDistance = planes.stream()
                .mapToDouble(plane -> Math.log(plane.distanceM()))
                .toArray();
        double middle = StatUtils.mean(logDistance);
        boolean apart = StatUtils.max(logDistance) - StatUtils.min(logDistance) > 0.2;
        boolean lidMatters = IntStream.range(0, planes.size()).anyMatch(p -> usualSigmaM(p) > 0.12 * lidM(p, -1));
        List<Shape> shapes = new ArrayList<>();
        for (Node depth : depths()) {
            heartbeat.run();
            for (Node height : heights()) {
                for (Node growth : normal(apart ? 3 : 0, 0.75)) {
                    for (Node lid : normal(lidMatters ? 1 : 0, 1.4)) {
                        shapes.add(new Shape(
                                IntStream.range(0, planes.size())
                                        .mapToObj(p -> new Profile(
                                                height.value(),
                                                usualSigmaM(p)
                                                        * Math.exp(depth.value()
                                                                + GROWTH_SPREAD
                                                                        * growth.value()
                                                                        * (logDistance[p] - middle)),
                                                lidM(p, lid.value()),
                                                planes.get(p).wind()))
                                        .toList(),
                                depth.odds() * height.odds() * growth.odds() * lid.odds()));
                    }
                }
            }
        }
        return shapes;
    }

    /** Up to the top given, or else to each plane's boundary layer. */
    List<Shape> mixedLayers(@Nullable Double topM) {
        return normal(30, 0.1).stream()
                .map(top -> new Shape(
                        IntStream.range(0, planes.size())
                                .mapToObj(p -> new Profile(
                                        0,
                                        Double.POSITIVE_INFINITY,
                                        topM == null
                                                ? lidM(p, top.value())
                                                : topM * Math.exp(PLUME_TOP_SPREAD * top.value()),
                                        planes.get(p).wind()))
                                .toList(),
                        top.odds()))
                .toList();
    }

    /** This many standard deviations above the likeliest. */
    double lidM(int plane, double sigmas) {
        CrossingPlane.Lid lid = planes.get(plane).lid();
        if (lid != null) {
            return lid.heightM() * Math.exp(lid.relativeError() * sigmas);
        }
        double seenM = planes.get(plane).crossings().stream()
                .filter(Crossing::plumeSeen)
                .mapToDouble(Crossing::heightM)
                .max()
                .orElse(0);
        double usualM = classes.get(plane).compareTo(StabilityClass.D) > 0 ? NIGHT_LID_M : DAY_LID_M;
        return Math.max(1.1 * seenM, usualM * Math.exp(UNKNOWN_LID_SPREAD * sigmas));
    }

    /** Logarithms of the depth over Briggs's. */
    private List<Node> depths() {
        double spread = settings.stabilityClass() == null ? UNKNOWN_CLASS_SPREAD : KNOWN_CLASS_SPREAD;
        return longTailed(spread, -30, 30, 0.07).toList();
    }

    /** A normal whose long tails let the crossings overrule it. */
    private static Stream<Node> longTailed(double spread, int firstStep, int lastStep, double step) {
        return IntStream.rangeClosed(firstStep, lastStep)
                .mapToDouble(k -> k * step)
                .mapToObj(log ->
                        new Node(log, Math.exp(-Math.pow(log / spread, 2) / 2) + 0.005 * Math.exp(-log * log / 3)));
    }

    private List<Node> heights() {
        Double knownM = settings.releaseHeightM();
        if (knownM == null) {
            // Outlets at the ground are common, so the odds fall more slowly downwards.
            return Stream.concat(
                            longTailed(2 * UNKNOWN_HEIGHT_SPREAD, -8, -1, 0.25),
                            longTailed(UNKNOWN_HEIGHT_SPREAD, 0, 12, 0.25))
                    .map(node -> new Node(USUAL_HEIGHT_M * Math.exp(node.value()), node.odds()))
                    .toList();
        }
        double errorM = Objects.requireNonNullElse(settings.releaseHeightErrorM(), KNOWN_HEIGHT_SHARE * knownM);
        return normal(errorM > 0 ? 5 : 0, 0.5).stream()
                .map(node -> new Node(Math.abs(knownM + errorM * node.value()), node.odds()))
                .toList();
    }

    /** A standard normal at this many steps to each side. */
    private static List<Node> normal(int steps, double step) {
        return IntStream.rangeClosed(-steps, steps)
                .mapToObj(k -> new Node(k * step, Math.exp(-Math.pow(k * step, 2) / 2)))
                .toList();
    }
}
