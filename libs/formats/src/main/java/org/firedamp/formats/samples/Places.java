package org.firedamp.formats.samples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.observations.Column;
import org.jspecify.annotations.Nullable;

/** Notices positions that are possible one by one, but not as they stand together or with the other columns. */
final class Places {
    private record Coalfield(String name, double south, double north, double west, double east) {
        boolean holds(double lat, double lon) {
            return lat >= south && lat <= north && lon >= west && lon <= east;
        }
    }

    /** Rough boxes. Beyond 90 degrees east or west, a swap gives an impossible latitude and needs none. */
    private static final List<Coalfield> COALFIELDS = List.of(
            new Coalfield("Poland or Czechia", 49, 55, 12, 24),
            new Coalfield("western Europe", 42, 57, -8, 12),
            new Coalfield("south-eastern Europe or Turkey", 37, 49, 14, 38),
            new Coalfield("Ukraine", 47, 52, 24, 41),
            new Coalfield("Kazakhstan or Siberia", 48, 57, 70, 90),
            new Coalfield("India", 17, 26, 77, 90),
            new Coalfield("southern Africa", -30, -15, 24, 35),
            new Coalfield("Colombia", 4, 12, -76, -72),
            new Coalfield("the eastern United States", 32, 43, -90, -76));

    private static final double POLAR_DEG = 78;
    private static final double METRES_PER_DEGREE = 111_200;
    private static final double FASTEST_M_PER_S = 350;
    /** More than a receiver's jitter, or its jump after a fix that was held for some seconds. */
    private static final double JUMP_M = 2000;

    private static final double DAY_MS = 86_400_000;

    private Places() {}

    /** Of a whole dataset. */
    static void warn(Kind kind, Map<Column, ColumnSummary> columns, Findings findings) {
        ColumnSummary lat = columns.get(Column.LAT);
        ColumnSummary lon = columns.get(Column.LON);
        if ((lat == null) != (lon == null)) {
            findings.warn(
                    "Only one of lat and lon was found. Give column." + (lat == null ? "lat" : "lon") + "=<header>.");
        }
        // A grid or an orbit that spans a continent has no one place.
        if (span(lat) < 10 && span(lon) < 10) {
            doubt(mean(lat), mean(lon)).ifPresent(doubt -> findings.warn(doubt + " Check column.lat and column.lon."));
        }
        if (kind == Kind.WIND && !columns.containsKey(Column.HEIGHT_M) && !columns.containsKey(Column.ALTITUDE_M)) {
            findings.warn("The wind has no height. Give heightM, the sensor's height above the ground.");
        }
        if (kind == Kind.IN_SITU || kind == Kind.POSITIONS) {
            warnOfAltitude(mean(columns.get(Column.ALTITUDE_M)), mean(columns.get(Column.PRESSURE_HPA)), findings);
        }
    }

    /** Of the rows of one platform, in the file's order. */
    static void noteJumps(long[] times, double[] lat, double[] lon, long[] lines, Findings findings) {
        for (int row = 1; row < times.length; row++) {
            double north = lat[row] - lat[row - 1];
            double east = lon[row] - lon[row - 1];
            if ((Math.abs(north) + Math.abs(east)) * METRES_PER_DEGREE > JUMP_M) {
                double metres = METRES_PER_DEGREE
                        * Math.hypot(north, Math.IEEEremainder(east, 360) * Math.cos(Math.toRadians(lat[row])));
                if (metres > JUMP_M + FASTEST_M_PER_S * Math.abs(times[row] - times[row - 1]) / 1000) {
                    findings.note(
                            "the position jumps faster than an aircraft flies, as from a bad fix or a second platform",
                            lines[row]);
                }
            }
        }
    }

    /** Of a spectrometer that looks at the sun. */
    static void noteNights(long[] times, double[] lat, double[] lon, long[] lines, Findings findings) {
        for (int row = 0; row < times.length; row++) {
            double days = times[row] / DAY_MS;
            // Cooper's declination, without the equation of time: good to about 5 degrees of elevation.
            double declination = Math.toRadians(23.45) * Math.sin(2 * Math.PI * (days + 285) / 365.2422);
            double hourAngle = 2 * Math.PI * (days - 0.5) + Math.toRadians(lon[row]);
            double latitude = Math.toRadians(lat[row]);
            double sine = Math.sin(latitude) * Math.sin(declination)
                    + Math.cos(latitude) * Math.cos(declination) * Math.cos(hourAngle);
            if (sine < -0.1) {
                findings.note("the sun is below the horizon: check timezone and the position", lines[row]);
            }
        }
    }

    private static Optional<String> doubt(double lat, double lon) {
        if (coalfield(lat, lon).isPresent()) {
            return Optional.empty();
        } else if (Math.abs(lat) < Math.PI / 2 && Math.abs(lon) < Math.PI) {
            return Optional.of(
                    "The positions are in the Gulf of Guinea, as if they were in radians: then give unit.lat and unit.lon.");
        }
        return coalfield(lon, lat)
                .map(field -> "The positions would be in " + field.name() + " with latitude and longitude swapped.")
                .or(() -> Math.abs(lat) > POLAR_DEG && Math.abs(lon) < POLAR_DEG
                        ? Optional.of(
                                "The positions are near a pole, and would not be with latitude and longitude swapped.")
                        : Optional.empty());
    }

    private static Optional<Coalfield> coalfield(double lat, double lon) {
        return COALFIELDS.stream().filter(field -> field.holds(lat, lon)).findFirst();
    }

    /** Weather moves a pressure by some 400 m of the standard atmosphere, and cold or warm air by a tenth of its height. */
    private static void warnOfAltitude(double altitudeM, double pressureHpa, Findings findings) {
        double standardM = 44_331 * (1 - Math.pow(pressureHpa / 1013.25, 0.19026));
        if (Math.abs(altitudeM - standardM) > 500 + 0.2 * Math.abs(standardM)) {
            findings.warn("The mean pressure belongs at about " + Math.round(standardM / 100) * 100
                    + " m, but the mean altitude is " + Math.round(altitudeM)
                    + " m. Check unit.altitude_m, and that the pressure is the outside air's.");
        }
    }

    private static double mean(@Nullable ColumnSummary column) {
        Double mean = column == null ? null : column.mean();
        return mean == null ? Double.NaN : mean;
    }

    private static double span(@Nullable ColumnSummary column) {
        Double min = column == null ? null : column.min();
        Double max = column == null ? null : column.max();
        return min == null || max == null ? Double.NaN : max - min;
    }
}
