package org.firedamp.science.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.firedamp.science.estimate.MethodFailure;

/**
 * One method on one family of simulated scenes of known rate.
 *
 * @param method the method's id
 * @param scenes a few words on what is simulated
 * @param headline whether this is the method's main study, which the default table shows
 * @param firstSeed the start of the seeds that were not used for tuning
 * @param trial simulates the scene of a seed and runs the method on it; throws {@link MethodFailure} if that refuses
 */
public record Study(String method, String scenes, boolean headline, long firstSeed, LongFunction<Score.Trial> trial) {

    /** The score over the scenes that gave an estimate, and the number that did not. */
    public record Result(Score score, int refused) {}

    /** Runs in parallel. The result does not depend on the number of threads. */
    public Result run(int count) {
        List<Score.Trial> trials = LongStream.range(firstSeed, firstSeed + count)
                .parallel()
                .mapToObj(this::attempt)
                .flatMap(Optional::stream)
                .toList();
        return new Result(Score.of(trials), count - trials.size());
    }

    private Optional<Score.Trial> attempt(long seed) {
        try {
            return Optional.of(trial.apply(seed));
        } catch (MethodFailure refusal) {
            return Optional.empty();
        }
    }
}
