package org.firedamp.science.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NonnegativeTest {
    @Property(tries = 200, seed = "7")
    void theSolutionMeetsTheConditionsOfAMinimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] columns = Stream.generate(() -> random.doubles(12, -0.3, 1).toArray())
                .limit(6)
                .toArray(double[][]::new);
        columns[5] = columns[0];
        double[] values = random.doubles(12, -1, 2).toArray();
        double[][] gram = Arrays.stream(columns)
                .map(one -> Arrays.stream(columns)
                        .mapToDouble(other -> Baseline.dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
        double[] match = Arrays.stream(columns)
                .mapToDouble(column -> Baseline.dot(column, values))
                .toArray();
        double[] x = Nonnegative.solve(gram, match);

        for (int j = 0; j < x.length; j++) {
            double slope = match[j] - Baseline.dot(gram[j], x);
            assertThat(x[j]).isNotNegative();
            assertThat(x[j] > 0 ? Math.abs(slope) : slope).isLessThan(1e-4);
        }
    }
}
