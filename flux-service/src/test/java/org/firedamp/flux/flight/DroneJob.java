package org.firedamp.flux.flight;

import java.time.Instant;
import java.util.Arrays;
import org.firedamp.flux.method.PreparedJob;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.DroneScenario;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.SimulatedDroneFlight;
import org.firedamp.science.simulation.Turbulence;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/** A simulated AirCore flight through a steady plume as three datasets: the gases, the drone's log and the mast. */
public final class DroneJob {
    private DroneJob() {}

    public static PreparedJob of(double kgPerHour) {
        Source shaft = new Source("simulated-shaft", new Position(45, 10));
        DroneScenario airCore =
                DroneScenario.airCore(shaft.position(), Instant.parse("2024-06-14T09:00:00Z"), kgPerHour);
        SimulatedDroneFlight flight =
                DroneSimulator.fly(airCore.with(airCore.scenario().with(Turbulence.STEADY)), 1);
        InSituTrack drone = flight.drone();
        WindSeries mast = flight.winds().get(0);
        return new PreparedJob(shaft)
                .with(
                        "in-situ",
                        at(drone.timeS())
                                .numbers(Column.CH4_PPM, drone.ch4Ppm())
                                .numbers(Column.CO2_PPM, drone.co2Ppm())
                                .numbers(Column.TEMPERATURE_K, drone.temperatureK())
                                .numbers(Column.PRESSURE_HPA, drone.pressureHpa())
                                .build())
                .with(
                        "positions",
                        at(drone.timeS())
                                .numbers(Column.LAT, drone.lat())
                                .numbers(Column.LON, drone.lon())
                                .numbers(Column.HEIGHT_M, drone.heightM())
                                .build())
                .with(
                        "wind",
                        at(mast.timeS())
                                .numbers(Column.HEIGHT_M, mast.heightM())
                                .numbers(Column.WIND_SPEED_M_S, mast.windSpeedMPerS())
                                .numbers(Column.WIND_FROM_DEG, mast.windFromDeg())
                                .build());
    }

    private static Observations.Builder at(double[] timeS) {
        return Observations.at(
                Arrays.stream(timeS).mapToLong(time -> Math.round(1000 * time)).toArray());
    }
}
