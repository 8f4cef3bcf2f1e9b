package org.firedamp.science.gaussian;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.firedamp.science.plane.Points;

/** Where one descent ended, and the sum of squares that is left there. */
public record Minimum(GaussianPlume plume, double residualPpm2) {
    private static final int STARTS_PER_TASK = 10;
    private static final int ROUNDS = 5;

    /**
     * Descends from every start, on all cores. The result does not depend on their number.
     *
     * @param done hears the share of the starts that is done, on the calling thread
     * @return one for each start, the best first
     */
    public static List<Minimum> from(List<GaussianPlume> starts, Points points, SearchBox box, DoubleConsumer done) {
        List<Minimum> minima = new ArrayList<>();
        // A round is about a second's work at most, so that a long flight can still be cancelled.
        int perRound = Math.max(2 * STARTS_PER_TASK, Math.min(starts.size() / ROUNDS, 2_000_000 / points.size()));
        for (int first = 0; first < starts.size(); first += perRound) {
            List<GaussianPlume> round = starts.subList(first, Math.min(starts.size(), first + perRound));
            IntStream.range(0, (round.size() + STARTS_PER_TASK - 1) / STARTS_PER_TASK)
                    .parallel()
                    .mapToObj(task ->
                            round
                                    .subList(
                                            task * STARTS_PER_TASK,
                                            Math.min(round.size(), (task + 1) * STARTS_PER_TASK))
                                    .stream()
                                    .map(new Descent(new PlumeModel(points), box)::from)
                                    .toList())
                    .toList()
                    .forEach(minima::addAll);
            done.accept((double) minima.size() / starts.size());
        }
        minima.sort(Comparator.comparingDouble(Minimum::residualPpm2));
        return minima;
    }
}
