package org.firedamp.science.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters that stand in for missing data: their bounds and their flags. */
public final class StandIns {
    private StandIns() {}

    /** As {@link Bounds#check}. */
    public static void check(
            @Nullable Double windSpeedMPerS,
            @Nullable Double windFromDeg,
            @Nullable Double temperatureK,
            @Nullable Double pressureHpa,
            @Nullable Double boundaryLayerM) {
        Bounds.check("windSpeedMPerS", windSpeedMPerS, 0.1, 60);
        Bounds.check("windFromDeg", windFromDeg, 0, 360);
        Bounds.check("temperatureK", temperatureK, 200, 340);
        Bounds.check("pressureHpa", pressureHpa, 400, 1100);
        Bounds.check("boundaryLayerM", boundaryLayerM, 10, 6000);
    }

    public static void flagUnused(Criteria flags, String parameter, @Nullable Double given, boolean used, String unit) {
        if (given != null && !used) {
            String message = parameter + " was not used, because the data has a measurement.";
            flags.add(new Flag("stand-in-unused", message, given, null, unit));
        }
    }

    /** The parameters named were needed and not given. */
    public static void flagStandardAtmosphere(Criteria flags, List<String> parameters) {
        if (!parameters.isEmpty()) {
            flags.add(Flag.of(
                    "standard-atmosphere",
                    "The air's density is taken from the standard atmosphere over ground at sea level. Give "
                            + String.join(" and ", parameters) + "."));
        }
    }
}
