package org.firedamp.science.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.junit.jupiter.api.Test;

class DroneSimulatorTest {
    final DroneScenario airCore = DroneScenario.airCore(new Position(45, 10), Instant.EPOCH, 800);

    @Test
    void aSeedGivesOneFlightFromTheGroundToTheGround() {
        SimulatedDroneFlight flight = DroneSimulator.fly(airCore, 5);
        double[] heightM = flight.drone().heightM();
        assertThat(flight.drone().ch4Ppm())
                .isEqualTo(DroneSimulator.fly(airCore, 5).drone().ch4Ppm())
                .isNotEqualTo(DroneSimulator.fly(airCore, 6).drone().ch4Ppm());
        assertThat(new double[] {heightM[0], heightM[heightM.length - 1]}).containsOnly(0);
        assertThat(StatUtils.max(heightM)).isCloseTo(90, within(2.0));
    }

    @Test
    void theAirCoreLowersPeaksAndKeepsTheirMethane() {
        InSituTrack smoothed = DroneSimulator.fly(airCore, 5).drone();
        InSituTrack fast = DroneSimulator.fly(new DroneScenario(airCore.scenario(), 0, List.of(10.0), 4.6), 5)
                .drone();
        assertThat(StatUtils.max(smoothed.ch4Ppm())).isLessThan(0.5 * StatUtils.max(fast.ch4Ppm()));
        assertThat(StatUtils.sum(smoothed.ch4Ppm())).isCloseTo(StatUtils.sum(fast.ch4Ppm()), withinPercentage(0.5));
    }

    @Test
    void theMastReadsTheWindOfItsOwnHeight() {
        double meanMPerS = IntStream.range(0, 10)
                .mapToDouble(seed -> StatUtils.mean(
                        DroneSimulator.fly(airCore, seed).winds().get(0).windSpeedMPerS()))
                .average()
                .orElseThrow();
        assertThat(meanMPerS).isCloseTo(7 * Math.pow(0.1, 0.19), withinPercentage(4));
    }
}
