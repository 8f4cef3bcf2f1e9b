package org.firedamp.science.curtain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.estimate.MethodFailure;

/**
 * Refuses a survey whose methane does not lie where the air carried it. Such methane goes to other sources or to none,
 * and the target would be cleared.
 */
record PlumePlaces(Map<Curtain, Attribution> curtains, List<Site> targets, CurtainSettings settings) {
    static final String TIMING =
            "Check inletDelayS, and that the analyser's clock and time zone are those of the positions.";

    /** A shift of this share of the distance can part one plume into two, and one of this share always spoils it. */
    private static final double PARTING_SHIFT_PER_M = 0.1;

    private static final double SPOILING_SHIFT_PER_M = 0.3;

    /** An analyser's cell adds up to this much to a delay that was given rightly. */
    private static final double RESPONSE_S = 1.5;

    private static final double MEANDER_PER_M = 0.25;
    private static final int FEWEST_WANDERING_LEGS = 4;

    void require(Survey survey, List<Site> neighbours) {
        InletDelay.errorS(List.copyOf(curtains.keySet())).filter(this::matters).ifPresent(errorS -> {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The plume shifts with the direction of flight, so far that it cannot be given to its source. The legs"
                            + " line up with inletDelayS %d, not %.0f: give that. If the inlet cannot explain it, first check"
                            + " that the analyser's clock and time zone are those of the positions.",
                    Math.round(settings.inletDelayS() + errorS),
                    settings.inletDelayS()));
        });
        if (wanders()) {
            throw new MethodFailure("The methane lies at another place on each leg, and forms no plume. " + TIMING
                    + " If the wind turned, choose a steady period with start and end.");
        }
        double total = curtains.values().stream()
                .mapToDouble(Attribution::totalKgPerHour)
                .sum();
        double ours = curtains.values().stream()
                .mapToDouble(attribution -> sum(attribution, targets::contains))
                .sum();
        new OffLegMethane(List.copyOf(curtains.keySet()), ours > 0 ? ours / total : 0, targets, neighbours, settings)
                .require(survey);
    }

    private static double sum(Attribution attribution, Predicate<Site> counts) {
        return attribution.sites().stream()
                .filter(counts)
                .mapToDouble(attribution::kgPerHour)
                .sum();
    }

    private double distanceM(Curtain curtain) {
        return targets.stream()
                .mapToDouble(curtain::distanceM)
                .filter(distanceM -> distanceM > 1)
                .min()
                .orElse(1);
    }

    /** A shift is harmless while all that it moves stays with one source, since each leg is summed across the wind. */
    private boolean matters(double errorS) {
        return Math.abs(errorS) > RESPONSE_S
                && curtains.entrySet().stream()
                        .filter(entry -> entry.getKey().legsWithPlume().size() > 1)
                        .anyMatch(entry -> {
                            Attribution attribution = entry.getValue();
                            double shiftM =
                                    Math.abs(errorS) * entry.getKey().mean(leg -> Math.abs(InletDelay.leftMPerS(leg)));
                            double shiftPerM = shiftM / distanceM(entry.getKey());
                            double exchanged = attribution.sites().stream()
                                    .filter(targets::contains)
                                    .mapToDouble(target -> sum(
                                            attribution,
                                            other -> !other.equals(target)
                                                    && Math.abs(attribution.centreM(other)
                                                                    - attribution.centreM(target))
                                                            < 2 * (shiftM + attribution.sigmaM(other))))
                                    .max()
                                    .orElse(0);
                            return shiftPerM > SPOILING_SHIFT_PER_M
                                    || (shiftPerM > PARTING_SHIFT_PER_M
                                            && exchanged > 0.1 * attribution.totalKgPerHour());
                        });
    }

    /** Whether most of the methane on a leg, on average, has none near it on the legs before and after. */
    private boolean wanders() {
        double[] alone = curtains.keySet().stream()
                .flatMapToDouble(curtain -> {
                    List<Transect> legs = curtain.legsWithPlume();
                    double reachM = MEANDER_PER_M * distanceM(curtain);
                    return IntStream.range(0, legs.size() < 2 ? 0 : legs.size())
                            .mapToDouble(k -> shareAlone(
                                    legs.get(k),
                                    Stream.of(k - 1, k + 1)
                                            .filter(next -> next >= 0 && next < legs.size())
                                            .map(legs::get)
                                            .toList(),
                                    reachM));
                })
                .toArray();
        return alone.length >= FEWEST_WANDERING_LEGS && StatUtils.mean(alone) > 0.5;
    }

    private static double shareAlone(Transect leg, List<Transect> beside, double reachM) {
        return leg.plumeSum(i -> beside.stream()
                                .anyMatch(other ->
                                        other.plumeSum(j -> Math.abs(other.leftM[j] - leg.leftM[i]) < reachM ? 1 : 0)
                                                > 0.02 * other.plumeSum(j -> 1))
                        ? 0
                        : 1)
                / leg.plumeSum(i -> 1);
    }
}
