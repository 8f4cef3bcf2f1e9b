package org.firedamp.science.curtain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.track.Samples;

/** A car's passes across the wind, and the curtains they join (Förster et al. 2025, section 2.6). */
final class GroundPasses {
    static final String TOO_FAST = "has no height above ground and is too fast for a car";
    private static final double WITHIN_M = 500;
    private static final double WITHIN_S = 3600;
    private static final double STANDING_M = 2;
    private static final double REVERSAL_M = 150;
    private static final double LONGEST_STOP_S = 900;
    private static final double FASTEST_CAR_M_PER_S = 36;

    private GroundPasses() {}

    /** Roads wind, so a pass is any stretch that keeps going one way across the wind. Stops are left out. */
    static List<Samples> find(Samples track, Frame frame) {
        IntStream.Builder moved = IntStream.builder();
        int last = 0;
        for (int i = 1; i < track.size(); i++) {
            if (track.distanceM(last, i) >= STANDING_M) {
                moved.add(i);
                last = i;
            }
        }
        Samples driven = track.rows(moved.build().toArray());
        return CrossingFinder.runs(driven, frame.leftM(driven), REVERSAL_M, LONGEST_STOP_S);
    }

    /** Each pass joins the nearest curtain, if that is near enough where the plume crosses. */
    static List<Curtain> join(
            List<Curtain> curtains,
            List<Leg> passes,
            List<Site> targets,
            Air air,
            CurtainSettings settings,
            List<CurtainDiagnostics.Rejected> rejected) {
        List<Curtain> joined = new ArrayList<>(curtains);
        for (Leg pass : passes) {
            Optional<Integer> nearest = IntStream.range(0, curtains.size())
                    .boxed()
                    .filter(i -> pass.endS() > curtains.get(i).startS() - WITHIN_S
                            && pass.startS() < curtains.get(i).endS() + WITHIN_S)
                    .min(Comparator.comparingDouble(i -> meanDistanceM(pass, curtains.get(i), targets)));
            if (settings.excludeLegs().contains(pass.id())) {
                rejected.add(pass.rejected("left out by excludeLegs"));
            } else if (tooFast(pass)) {
                rejected.add(pass.rejected(TOO_FAST));
            } else if (nearest.isEmpty()) {
                rejected.add(pass.rejected("ground transect more than an hour from any curtain"));
            } else if (meanDistanceM(pass, curtains.get(nearest.get()), targets) > WITHIN_M) {
                rejected.add(
                        pass.rejected("ground transect more than 500 m from any curtain where the plume crosses it"));
            } else {
                Curtain curtain = joined.get(nearest.get());
                // A car's own wind is that of the roadside, so the lowest leg's stands in until the log law scales it.
                Transect transect = new Transect(pass, curtain.legs().get(0).wind, curtain.frame(), air, settings);
                joined.set(
                        nearest.get(),
                        curtain.withGround(Stream.concat(curtain.ground().stream(), Stream.of(transect))
                                .toList()));
            }
        }
        return joined;
    }

    static boolean tooFast(Leg pass) {
        return pass.samples().distanceM(0, pass.samples().size() - 1)
                > FASTEST_CAR_M_PER_S * (pass.endS() - pass.startS());
    }

    private static double meanDistanceM(Leg pass, Curtain curtain, List<Site> targets) {
        double[] leftM = curtain.frame().leftM(pass.samples());
        double[] downwindM = curtain.frame().downwindM(pass.samples());
        return IntStream.range(0, leftM.length)
                .filter(i -> targets.stream()
                        .anyMatch(target -> downwindM[i] > curtain.frame().downwindM(target)
                                && Math.abs(leftM[i] - curtain.frame().leftM(target))
                                        < 0.3 * curtain.distanceM(target)))
                .mapToDouble(i -> Math.abs(downwindM[i] - curtain.line().predict(leftM[i])))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
