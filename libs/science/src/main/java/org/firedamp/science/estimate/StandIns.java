package org.firedamp.science.estimate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags on the parameters that stand in for missing data. */
public final class StandIns {
    private StandIns() {}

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
