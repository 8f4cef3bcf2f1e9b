package org.firedamp.science.keeling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class YorkLineTest {
    /** Pearson's (1901) points with York's (1966) weights. */
    static final double[] X = {0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4};

    static final double[] Y = {5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5};
    static final double[] X_WEIGHT = {1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1};
    static final double[] Y_WEIGHT = {1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500};
    static final List<YorkLine.Point> POINTS = IntStream.range(0, X.length)
            .mapToObj(i -> new YorkLine.Point(X[i], Y[i], 1 / Math.sqrt(X_WEIGHT[i]), 1 / Math.sqrt(Y_WEIGHT[i])))
            .toList();

    @Test
    void givesThePublishedLine() {
        YorkLine line = YorkLine.through(POINTS).orElseThrow();

        assertThat(line.intercept()).isCloseTo(5.479910, within(1e-6));
        assertThat(line.slope()).isCloseTo(-0.480533, within(1e-6));
        assertThat(line.errorAt(0)).isCloseTo(0.294971, within(1e-6));
        assertThat(line.slopeError()).isCloseTo(0.057985, within(1e-6));
        assertThat(line.chiSquare() / 8).isCloseTo(1.483294, within(1e-6));
    }

    @Property(tries = 30, seed = "3")
    void neitherAxisNorItsUnitIsFavoured(@ForAll @DoubleRange(min = 0.01, max = 100) double unit) {
        YorkLine swapped = YorkLine.through(POINTS.stream()
                        .map(p -> new YorkLine.Point(unit * p.y(), p.x(), unit * p.yError(), p.xError()))
                        .toList())
                .orElseThrow();

        assertThat(1 / (unit * swapped.slope())).isCloseTo(-0.480533, within(1e-6));
    }
}
