package org.firedamp.science.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundaryLayerProfileTest {
    @Test
    void findsAnInversionOnTheWayUpAndDown() {
        assertThat(tops(z -> 290 + Math.max(0, Math.min(3, (z - 760) / 25))))
                .hasSize(2)
                .allSatisfy(top -> assertThat(top).isBetween(760.0, 840.0));
    }

    @Test
    void findsATopWithoutAJump() {
        assertThat(tops(z -> 290 + 0.006 * Math.max(0, z - 900)))
                .hasSize(2)
                .allSatisfy(top -> assertThat(top).isBetween(900.0, 1030.0));
    }

    @Test
    void stableAirAndAProfileInsideTheMixedLayerShowNoTop() {
        assertThat(tops(z -> 290 + 0.005 * z)).isEmpty();
        assertThat(tops(z -> 290)).isEmpty();
    }

    private static List<Double> tops(DoubleUnaryOperator thetaK) {
        SplittableRandom random = new SplittableRandom(1);
        double[] timeS = IntStream.range(0, 1000).asDoubleStream().toArray();
        double[] heightM = Arrays.stream(timeS)
                .map(time -> 1550 - 3 * Math.abs(time - 500))
                .toArray();
        return BoundaryLayerProfile.find(
                        timeS,
                        heightM,
                        Arrays.stream(heightM)
                                .map(z -> thetaK.applyAsDouble(z) + 0.05 * random.nextGaussian())
                                .toArray())
                .stream()
                .map(BoundaryLayerProfile::topM)
                .toList();
    }
}
