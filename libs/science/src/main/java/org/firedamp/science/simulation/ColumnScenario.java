package org.firedamp.science.simulation;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.geodesy.Position;

/**
 * Everything about a simulated flight with a spectrometer but its random numbers.
 *
 * @param turbulence 0 for steady plumes; at 1 the flux through one track is about 30 % off the rate
 */
public record ColumnScenario(
        Position origin, Instant start, List<Emitter> emitters, Weather weather, double turbulence, Plan plan) {

    /**
     * Straight tracks, flown to and fro.
     *
     * @param distancesM of each track's middle behind the origin; negative is upwind
     * @param obliqueDeg between the tracks' normal and the wind
     * @param lidars how many stand 10 to 30 km around the origin
     */
    public record Plan(List<Double> distancesM, double lengthM, double obliqueDeg, int lidars) {}

    /** Three quarters of an hour on six tracks behind shafts near the origin, in a turbulent easterly, with three lidars. */
    public static ColumnScenario aircraft(Position origin, Instant start, Emitter... shafts) {
        return new ColumnScenario(
                origin,
                start,
                List.of(shafts),
                Weather.fair(5, 80),
                1,
                new Plan(List.of(9000.0, 8000.0, 7000.0, 6000.0, 5000.0, 4000.0), 22_000, 8, 3));
    }

    public ColumnScenario with(Plan other) {
        return new ColumnScenario(origin, start, emitters, weather, turbulence, other);
    }

    public ColumnScenario withTurbulence(double other) {
        return new ColumnScenario(origin, start, emitters, weather, other, plan);
    }

    /** The position of a place given as for an {@link Emitter}. */
    public Position position(double downwindM, double leftM) {
        return Scenario.helicopter(origin, start, 0).with(weather).position(downwindM, leftM);
    }
}
