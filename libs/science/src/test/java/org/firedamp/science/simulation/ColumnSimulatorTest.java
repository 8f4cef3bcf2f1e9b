package org.firedamp.science.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;

class ColumnSimulatorTest {
    /** Without shear the mass per metre downwind is the rate over the speed. */
    @Test
    void thePuffsCarryTheEmittersRateSteadyOrTurbulent() {
        Weather weather = new Weather(5, 270, 0, 0, 1000, 0.12, 0.1, 15);
        for (double strength : new double[] {0, 1}) {
            SplittableRandom random = new SplittableRandom(3);
            VerticalMixing mixing = new VerticalMixing(weather, 30);
            double[] rates = new double[strength == 0 ? 1 : 400];
            for (int i = 0; i < rates.length; i++) {
                PuffTrain.Eddies eddies =
                        new PuffTrain.Eddies(new RandomField(random), new RandomField(random), strength);
                PuffTrain plume =
                        new PuffTrain(new Emitter(0, 0, 30, 3600), weather, mixing, eddies, 7000, 100, random);
                rates[i] = IntStream.range(-40, 40)
                        .mapToDouble(step -> 5 * 100 * plume.kgPerM2(50, 7000, 100 * step))
                        .sum();
            }
            double scatter = Math.sqrt(Arrays.stream(rates)
                    .map(rate -> Math.pow(rate - 1, 2))
                    .average()
                    .orElseThrow());
            assertThat(Arrays.stream(rates).average().orElseThrow()).isCloseTo(1, within(0.01 + 0.03 * strength));
            assertThat(scatter).isCloseTo(0.3 * strength, within(0.05));
        }
    }

    @Test
    void theSameSeedGivesTheSameFlight() {
        ColumnScenario scenario =
                ColumnScenario.aircraft(new Position(45, 10), Instant.EPOCH, new Emitter(0, 0, 30, 5000));
        assertThat(ColumnSimulator.fly(scenario, 1))
                .usingRecursiveComparison()
                .ignoringFields("track.boundaryLayerM")
                .isEqualTo(ColumnSimulator.fly(scenario, 1));
        assertThat(ColumnSimulator.fly(scenario, 2).track().anomalyMolecCm2())
                .isNotEqualTo(ColumnSimulator.fly(scenario, 1).track().anomalyMolecCm2());
    }
}
