package org.firedamp.flux.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    final double[] timeS = IntStream.range(0, 600).asDoubleStream().toArray();
    final Random noise = new Random(1);
    final double[] plume = Arrays.stream(timeS)
            .map(s -> 2 + Math.exp(-Math.pow((s - 300) / 20, 2)) + 0.002 * noise.nextGaussian())
            .toArray();

    @ParameterizedTest
    @ValueSource(doubles = {2.0, 2.25, 2.9})
    void aCeilingIsRefusedHoweverMuchItCuts(double ceiling) {
        double[] clipped =
                Arrays.stream(plume).map(value -> Math.min(value, ceiling)).toArray();

        assertThatThrownBy(() -> Faults.requireUnclipped("The methane", clipped))
                .hasMessageContaining("exactly " + ceiling);
    }

    @Test
    void aLoggerThatRepeatsItsReadingsHasNoCeiling() {
        double[] repeated =
                IntStream.range(0, 3000).mapToDouble(row -> plume[row / 5]).toArray();

        assertThatCode(() -> Faults.requireUnclipped("The methane", repeated)).doesNotThrowAnyException();
    }

    @Test
    void zerosInPlaceOfMissingReadingsAreGaps() {
        Arrays.fill(plume, 290, 310, 0);

        assertThat(Faults.screen("The methane", timeS, plume).orElseThrow().value())
                .isEqualTo(20);
        assertThat(plume[300]).isNaN();
    }
}
