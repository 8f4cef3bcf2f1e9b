package org.firedamp.science.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.Random;
import org.firedamp.science.geodesy.Position;
import org.junit.jupiter.api.Test;

class SimulatedNetworkTest {
    static final NetworkScenario BASIN =
            NetworkScenario.basin(new Position(45, 10), Instant.parse("2024-06-14T00:00:00Z"));

    @Test
    void thePuffsCarryTheRateThroughALineDownwind() {
        Random random = new Random(1);
        BasinAir air = new BasinAir(BASIN, random);
        ShaftPuffs puffs = new ShaftPuffs(BASIN, air, 0, 0, 1000, random);

        double kg = 0;
        for (int minute = 0; minute < 1000; minute += 5) {
            for (double northM = -20_000; northM <= 20_000; northM += 500) {
                kg += puffs.columnKgPerM2(-20_000, northM, minute)
                        * 500
                        * -air.wind(minute).eastMPerS()
                        * 300;
            }
        }

        assertThat(kg / (1000 / 60.0)).isCloseTo(1000, withinPercentage(6));
    }

    @Test
    void theSameSeedGivesTheSameDay() {
        assertThat(SimulatedNetwork.of(BASIN, 1).stations().get(1).xch4Ppb())
                .isEqualTo(SimulatedNetwork.of(BASIN, 1).stations().get(1).xch4Ppb())
                .isNotEqualTo(SimulatedNetwork.of(BASIN, 2).stations().get(1).xch4Ppb());
    }
}
