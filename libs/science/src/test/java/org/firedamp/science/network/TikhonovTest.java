package org.firedamp.science.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.firedamp.science.network.NetworkDiagnostics.LCurvePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TikhonovTest {
    static final double[] PRIOR = {1000, 800, 600, 900};
    static final RealMatrix K = MatrixUtils.createRealMatrix(
                    new double[][] {{4, 3, 0, 0}, {6, 5, 1, 0}, {3, 4, 3, 1}, {1, 2, 6, 4}, {0, 1, 4, 7}, {0, 0, 1, 3}})
            .scalarMultiply(1e-3);
    static final RealMatrix S = MatrixUtils.createRealDiagonalMatrix(new double[] {0.25, 0.25, 1, 1, 0.25, 0.25});
    static final Evidence MADE_UP = Evidence.of(K, new double[] {9, 13.5, 5, 2.5, 6, 3.5}, S);

    /**
     * The answers of SciPy 1.10.1's {@code lsq_linear(C, d, bounds=(0, inf), method="bvls")} with C and d of Eq. 2. For
     * the free scale, C has one more column, without bounds, that holds -λ in the prior's rows, where d is then 0.
     */
    @ParameterizedTest
    @CsvSource({
        "false, 0.3, 2199.538530, 0, 0, 841.806009",
        "false, 3, 1722.843362, 538.431257, 0, 774.295436",
        "true, 0.3, 2199.451967, 0, 0, 841.721603",
        "true, 3, 1733.262191, 516.129467, 0, 770.083081"
    })
    void agreesWithScipy(boolean freeScale, double lambda, double a, double b, double c, double d) {
        assertThat(new Tikhonov(MADE_UP, PRIOR, PRIOR, freeScale).solve(lambda))
                .containsExactly(new double[] {a, b, c, d}, within(1e-5));
    }

    @Property(tries = 100, seed = "3")
    void theSolutionMeetsTheConditionsOfAMinimum(@ForAll @IntRange(min = 1, max = 30) int size, @ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix c = MatrixUtils.createRealMatrix(size + 2, size);
        for (int row = 0; row < size + 2; row++) {
            c.setRow(row, random.doubles(size).toArray());
        }
        RealMatrix normal = c.transpose().multiply(c);
        double[] right = c.preMultiply(random.doubles(size + 2, -1, 2).toArray());

        double[] x = NonNegativeLeastSquares.solve(normal, right);

        double[] gradient = Vectors.mix(1, normal.operate(x), -1, right);
        for (int j = 0; j < size; j++) {
            assertThat(x[j]).isNotNegative();
            assertThat(gradient[j]).isGreaterThan(-1e-7);
            assertThat(x[j] * gradient[j]).isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void aFreeScaleFindsAMultipleOfThePriorUnderAnyRegularisation() {
        double[] truth = {3000, 2400, 1800, 2700};
        Evidence exact = Evidence.of(K, K.operate(truth), S);

        assertThat(new Tikhonov(exact, PRIOR, PRIOR, true).solve(1000)).containsExactly(truth, within(0.01));
        assertThat(new Tikhonov(exact, PRIOR, PRIOR, false).solve(1000)).containsExactly(PRIOR, within(5.0));
    }

    /** The hyperbola y = 9/x bends most at x = 3. */
    @Test
    void theCornerIsTheGreatestCurvatureThatStillFits() {
        LCurve hyperbola = new LCurve(DoubleStream.of(0.75, 1.06, 1.5, 2.12, 3, 4.24, 6, 8.5)
                .mapToObj(x -> new LCurvePoint(x, x, 9 / x))
                .toList());

        assertThat(hyperbola.corner(100)).hasValue(3);
        assertThat(hyperbola.corner(1)).hasValue(1.5);
    }
}
