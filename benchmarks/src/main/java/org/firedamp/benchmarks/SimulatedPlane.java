package org.firedamp.benchmarks;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PlaneSettings;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.SimulatedDroneFlight;

/** The simulated AirCore flight on which the drone methods meet their peers. */
final class SimulatedPlane {
    private SimulatedPlane() {}

    static FlightPlane flown() {
        Source shaft = new Source("simulated", new Position(45, 10));
        DroneScenario scenario = DroneScenario.airCore(shaft.position(), Instant.parse("2024-06-14T09:00:00Z"), 800);
        SimulatedDroneFlight flight = DroneSimulator.fly(scenario, 1);
        return FlightPlane.of(
                List.of(shaft),
                List.of(),
                List.of(flight.drone()),
                flight.winds(),
                PlaneSettings.of(scenario.movingAverageS(), 0.1),
                Progress.NONE);
    }
}
