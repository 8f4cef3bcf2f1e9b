package org.firedamp.science.curtain;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What gaps in the readings may hide of one plane's plume. An analyser that blanks what is over its range has its gaps at
 * the peaks, so the legs that are whole are the weak ones.
 *
 * @param hiddenKgPerHour how much more may have passed than the kept legs show, at 95 %
 * @param spoiled whether the legs left out saw more than the kept ones, even with their gaps bridged by a straight line, or
 *     are most of the legs and the lowest
 */
record Gaps(double hiddenKgPerHour, boolean spoiled) {
    static final String SPOILED =
            "the legs with gaps in their data carry more of the plume than the whole ones; check whether the analyser blanks readings over its range";

    static Gaps of(List<LegPlumes.Flux> kept, List<LegPlumes.Flux> leftOut) {
        List<LegPlumes.Flux> all = Stream.concat(kept.stream(), leftOut.stream().filter(leg -> leg.cutPeaks() > 0))
                .toList();
        double keptKgPerHour = sum(kept, LegPlumes.Flux::flux);
        double missedKgPerHour = sum(all, LegPlumes.Flux::flux) - keptKgPerHour;
        return new Gaps(
                Math.max(sum(kept, LegPlumes.Flux::cutPeaks), missedKgPerHour + sum(all, LegPlumes.Flux::cutPeaks)),
                (all.size() > kept.size() && missedKgPerHour > Math.abs(keptKgPerHour))
                        || onlyTheTopIsLeft(kept, leftOut));
    }

    /** A gap that swallows the whole plume leaves no edges to judge it by. */
    private static boolean onlyTheTopIsLeft(List<LegPlumes.Flux> kept, List<LegPlumes.Flux> leftOut) {
        double lowestM =
                kept.stream().mapToDouble(LegPlumes.Flux::heightM).min().orElse(0);
        return leftOut.stream()
                        .filter(leg -> leg.heightM() < lowestM
                                && leg.transect().afterGaps().findAny().isPresent())
                        .count()
                > kept.size();
    }

    private static double sum(List<LegPlumes.Flux> legs, ToDoubleFunction<LegPlumes.Flux> perM) {
        if (legs.isEmpty()) {
            return 0;
        }
        double[] depthM =
                Layers.fromGroundM(legs.stream().map(LegPlumes.Flux::transect).toList());
        return IntStream.range(0, depthM.length)
                .mapToDouble(leg -> depthM[leg] * perM.applyAsDouble(legs.get(leg)))
                .sum();
    }
}
