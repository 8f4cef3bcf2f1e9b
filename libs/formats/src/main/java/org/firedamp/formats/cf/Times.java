package org.firedamp.formats.cf;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import org.firedamp.formats.netcdf.CfTime;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.options.TimeScale;

/** A file's times, in milliseconds since 1970, and NaN where one is missing or not in 1900 to 2200. */
final class Times {
    private static final double FIRST_MS = CfTime.epochMillis("1900-01-01");
    private static final double LAST_MS = CfTime.epochMillis("2200-01-01");

    private Times() {}

    /** From numbers in CF units, or from ISO 8601 texts. */
    static Quantity of(Reading reading, Variable variable) {
        if (variable.isText()) {
            warnOfZone(reading);
            return plausible(new Quantity(
                    variable.name(),
                    variable.dimensions(),
                    null,
                    slice -> variable.texts(slice).stream()
                            .mapToDouble(CfTime::epochMillis)
                            .toArray()));
        }
        return of(reading, variable, () -> CfTime.of(variable));
    }

    /** @param stated what the file says that the numbers count, asked only if the sender does not say */
    static Quantity of(Reading reading, Variable variable, Supplier<CfTime> stated) {
        TimeScale given = reading.options().timeScale();
        CfTime scale;
        if (given == null) {
            warnOfZone(reading);
            scale = stated.get();
        } else {
            ZoneId zone = reading.options().timezone();
            Instant origin = Instant.ofEpochMilli(given.originMillis());
            if (given.isLocal() && zone != null) {
                origin = origin.atZone(ZoneOffset.UTC).withZoneSameLocal(zone).toInstant();
            }
            scale = new CfTime((double) given.stepMillis(), (double) origin.toEpochMilli());
        }
        return plausible(Quantity.of(variable).map(scale::epochMillis));
    }

    static Quantity plausible(Quantity times) {
        return times.map(millis -> millis >= FIRST_MS && millis < LAST_MS ? millis : Double.NaN);
    }

    private static void warnOfZone(Reading reading) {
        ZoneId zone = reading.options().timezone();
        if (zone != null && !zone.normalized().equals(ZoneOffset.UTC)) {
            reading.warn("Times in a NetCDF file are in UTC unless it says otherwise, so timezone was not used."
                    + " To shift them, give unit.time with the true origin.");
        }
    }
}
