package org.firedamp.science.simulation;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.geodesy.Position;

/**
 * Everything about a simulated drone flight but its random numbers. The drone takes off beside the source, flies to
 * the plan's curtains, flies them to and fro, and returns. The plan's spiral, upwind legs and car are not used.
 *
 * @param movingAverageS length of the centred mean that an AirCore applies to the gas; 0 for a fast analyser
 * @param windHeightsM one height for a mast, several for a lidar, none for a wind measured on board
 * @param ch4PerCo2 moles of methane emitted for each mole of carbon dioxide
 */
public record DroneScenario(Scenario scenario, double movingAverageS, List<Double> windHeightsM, double ch4PerCo2) {
    /** Near a shaft: passes at one height differ by 35 to 40 %. */
    public static final Turbulence TURBULENCE = new Turbulence(5, 0.2, 0.5, 0.3, 0.05, 0.16);

    /**
     * A quarter of an hour with an AirCore, 200 m behind one shaft, with a 10 m mast, after the pattern of Andersen et
     * al. A job on this flight needs {@code "movingAverageS": 33}.
     */
    public static DroneScenario airCore(Position shaft, Instant start, double rateKgPerHour) {
        FlightPlan plan =
                new FlightPlan(3, 300, 0, List.of(FlightPlan.Stack.even(200, 6, 90, 8)), false, List.of(), false);
        return new DroneScenario(
                new Scenario(
                        shaft,
                        start,
                        List.of(new Emitter(0, 0, 25, rateKgPerHour)),
                        new Weather(7, 225, 0.19, 8, 1000, 0.11, 0.07, 10),
                        TURBULENCE,
                        plan,
                        new Instruments(1, 0, 0, 0.002, 0.1)),
                33,
                List.of(10.0),
                4.6);
    }

    public DroneScenario with(Scenario other) {
        return new DroneScenario(other, movingAverageS, windHeightsM, ch4PerCo2);
    }
}
