package org.firedamp.science.simulation;

import java.util.List;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.jspecify.annotations.Nullable;

/**
 * What the instruments logged, and the legs as they were planned.
 *
 * @param car has time, position and methane only
 * @param curtains the true legs of each curtain of the plan
 */
public record SimulatedFlight(
        InSituTrack aircraft, @Nullable InSituTrack car, List<List<TimeSpan>> curtains) {
    public List<InSituTrack> tracks() {
        return car == null ? List.of(aircraft) : List.of(aircraft, car);
    }
}
