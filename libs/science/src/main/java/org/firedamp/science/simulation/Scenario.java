package org.firedamp.science.simulation;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.Wind;

/** Everything about a simulated flight but its random numbers. */
public record Scenario(
        Position origin,
        Instant start,
        List<Emitter> emitters,
        Weather weather,
        Turbulence turbulence,
        FlightPlan plan,
        Instruments instruments) {

    /** An hour and a half by helicopter behind one shaft at the origin, in a turbulent south-westerly. */
    public static Scenario helicopter(Position shaft, Instant start, double rateKgPerHour) {
        return new Scenario(
                shaft,
                start,
                List.of(new Emitter(0, 0, 25, rateKgPerHour)),
                Weather.fair(5.5, 225),
                Turbulence.MODERATE,
                FlightPlan.helicopter(),
                Instruments.HELICOPTER);
    }

    public Scenario with(Emitter... others) {
        return new Scenario(origin, start, List.of(others), weather, turbulence, plan, instruments);
    }

    public Scenario with(Weather other) {
        return new Scenario(origin, start, emitters, other, turbulence, plan, instruments);
    }

    public Scenario with(Turbulence other) {
        return new Scenario(origin, start, emitters, weather, other, plan, instruments);
    }

    public Scenario with(FlightPlan other) {
        return new Scenario(origin, start, emitters, weather, turbulence, other, instruments);
    }

    public Scenario with(Instruments other) {
        return new Scenario(origin, start, emitters, weather, turbulence, plan, other);
    }

    /** The position of a place given as for an {@link Emitter}. */
    public Position position(double downwindM, double leftM) {
        Wind along = Wind.from(1, weather.windFromDeg());
        return new LocalPlane(origin)
                .position(
                        downwindM * along.eastMPerS() - leftM * along.northMPerS(),
                        downwindM * along.northMPerS() + leftM * along.eastMPerS());
    }
}
