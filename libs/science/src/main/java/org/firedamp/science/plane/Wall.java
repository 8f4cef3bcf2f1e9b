package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.firedamp.science.track.Samples;

/**
 * The vertical slab along which a drone flew furthest. Distance flown counts and time does not, so waiting on the
 * ground and hovering have no say.
 *
 * @param normal points downwind through the slab
 * @param offsetM of the slab's middle from the origin, along the normal
 */
record Wall(Axis normal, double offsetM, double halfThicknessM) {
    /** Longer than a receiver's jitter, and shorter than a leg. */
    private static final double STEP_M = 4;

    private static final double LONGEST_STEP_S = 30;
    private static final int BEARING_STEP_DEG = 5;
    private static final double PARALLEL_COSINE = Math.cos(Math.toRadians(25));
    private static final double THINNEST_M = 5;

    /** A short piece of a track, by its middle. */
    record Step(double eastM, double northM, Axis heading, double lengthM) {}

    /** The steps that run more level than upright. */
    static List<Step> steps(List<Samples> tracks) {
        List<Step> steps = new ArrayList<>();
        for (Samples track : tracks) {
            int from = 0;
            for (int to = 1; to < track.size(); to++) {
                double lengthM = track.distanceM(from, to);
                if (track.timeS()[to] - track.timeS()[from] > LONGEST_STEP_S
                        || Math.abs(track.heightM()[to] - track.heightM()[from]) > Math.max(STEP_M, lengthM)) {
                    from = to;
                } else if (lengthM >= STEP_M) {
                    double eastM = track.eastM()[to] - track.eastM()[from];
                    double northM = track.northM()[to] - track.northM()[from];
                    steps.add(new Step(
                            track.eastM()[from] + eastM / 2,
                            track.northM()[from] + northM / 2,
                            new Axis(eastM / lengthM, northM / lengthM),
                            lengthM));
                    from = to;
                }
            }
        }
        return steps;
    }

    /** Among the walls that the wind crosses at no more than this angle off square. */
    static Optional<Wall> find(List<Step> steps, Axis downwind, int mostOffSquareDeg) {
        double windBearingDeg = Math.toDegrees(Math.atan2(downwind.east(), downwind.north()));
        Wall best = null;
        double bestM = 0;
        for (int turnDeg = -mostOffSquareDeg; turnDeg <= mostOffSquareDeg; turnDeg += BEARING_STEP_DEG) {
            Axis normal = Axis.towards(windBearingDeg + turnDeg);
            List<Step> parallel = steps.stream()
                    .filter(parallelTo(normal))
                    .sorted(Comparator.comparingDouble(step -> offsetM(normal, step)))
                    .toList();
            double flownM = 0;
            int first = 0;
            for (Step step : parallel) {
                double farM = offsetM(normal, step);
                flownM += step.lengthM();
                while (farM - offsetM(normal, parallel.get(first)) > Math.max(THINNEST_M, 0.1 * Math.abs(farM))) {
                    flownM -= parallel.get(first++).lengthM();
                }
                if (flownM > bestM) {
                    bestM = flownM;
                    double middleM = (farM + offsetM(normal, parallel.get(first))) / 2;
                    best = new Wall(normal, middleM, halfThicknessM(middleM));
                }
            }
        }
        return Optional.ofNullable(best).map(wall -> wall.refitted(steps).refitted(steps));
    }

    /** A plume is much the same shape a fifth nearer or further. */
    private static double halfThicknessM(double offsetM) {
        return Math.max(THINNEST_M, 0.22 * Math.abs(offsetM));
    }

    private static Predicate<Step> parallelTo(Axis normal) {
        Axis along = normal.left();
        return step -> Math.abs(along.of(step.heading())) > PARALLEL_COSINE;
    }

    private static double offsetM(Axis normal, Step step) {
        return normal.of(step.eastM(), step.northM());
    }

    /** Turned to the mean heading of its steps, and moved to their mean place. */
    private Wall refitted(List<Step> steps) {
        double east = 0;
        double north = 0;
        double eastM = 0;
        double northM = 0;
        double flownM = 0;
        for (Step step : steps.stream().filter(this::holds).toList()) {
            double forwardM = Math.copySign(step.lengthM(), normal.left().of(step.heading()));
            east += forwardM * step.heading().east();
            north += forwardM * step.heading().north();
            eastM += step.lengthM() * step.eastM();
            northM += step.lengthM() * step.northM();
            flownM += step.lengthM();
        }
        if (flownM == 0) {
            return this;
        }
        Axis turned = Axis.towards(Math.toDegrees(Math.atan2(east, north)) + 90);
        double middleM = turned.of(eastM, northM) / flownM;
        return new Wall(turned, middleM, halfThicknessM(middleM));
    }

    boolean holds(Step step) {
        return parallelTo(normal).test(step) && Math.abs(offsetM(normal, step) - offsetM) <= halfThicknessM;
    }

    boolean holds(Samples track, int row) {
        return Math.abs(normal.of(track, row) - offsetM) <= halfThicknessM;
    }

    /** How far the air travels from a place to the wall; negative if the wall is upwind of it. */
    double distanceM(double eastM, double northM, Axis downwind) {
        return (offsetM - normal.of(eastM, northM)) / normal.of(downwind);
    }

    double offSquareDeg(Axis downwind) {
        return Math.toDegrees(Math.acos(Math.min(1, normal.of(downwind))));
    }
}
