package org.firedamp.formats.cf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.BOUNDARY_LAYER_M;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.WIND_EAST_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_NORTH_M_S;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.netcdf.Group;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;

/** ERA5 winds as the Climate Data Store has written them, before and since 2024: at fixed heights or on pressure levels. */
final class Era5 extends NetcdfFormat {
    static final String[] TIME = {"valid_time", "time"};
    static final String[] LATITUDE = {"latitude", "lat"};
    static final String[] LONGITUDE = {"longitude", "lon"};

    /** What ECMWF divides the geopotential by. Below 5 km the result is within 0.4 % of the geometric altitude. */
    private static final double GRAVITY_M_S2 = 9.80665;

    private static final List<String> HEIGHTS = List.of("10", "100", "200", "");
    private static final Pattern AT_HEIGHT = Pattern.compile("(?i)[uv](10|100|200)n?");
    private static final String[] LEVEL = {"pressure_level", "level", "isobaricInhPa", "plev"};

    Era5() {
        super("era5", Kind.WIND, "a grid of ECMWF's weather, such as ERA5");
    }

    static boolean isOnGrid(Group root) {
        Optional<Variable> lat = first(root, LATITUDE);
        Optional<Variable> lon = first(root, LONGITUDE);
        return lat.isPresent() && lon.isPresent() && GridCut.isGrid(Quantity.of(lat.get()), Quantity.of(lon.get()));
    }

    static boolean hasWind(Group root) {
        return HEIGHTS.stream().anyMatch(height -> has(root, "u" + height, "v" + height));
    }

    @Override
    boolean isLayoutOf(Group root) {
        boolean byEcmwf = root.attributes().text("GRIB_centre").equals("ecmf")
                || root.attributes().text("history").contains("grib_to_netcdf");
        // A point cut out of the grid has a latitude and a longitude without an axis.
        boolean named = has(root, "u10", "v10")
                || has(root, "u100", "v100")
                || (hasWind(root) && has(root, "z") && first(root, LEVEL).isPresent());
        return first(root, LATITUDE).isPresent() && first(root, LONGITUDE).isPresent() && (byEcmwf || named);
    }

    @Override
    void read(Reading reading) {
        if (reading.isNamed(WIND_SPEED_M_S)) {
            new NamedVariables(reading).read();
        } else if (reading.isNamed(WIND_EAST_M_S) || reading.isNamed(WIND_NORTH_M_S)) {
            Variable named = reading.require(reading.isNamed(WIND_EAST_M_S) ? WIND_EAST_M_S : WIND_NORTH_M_S);
            String suffix = named.name().replaceFirst("^[uv]", "");
            read(reading, reading.require(WIND_EAST_M_S, "u" + suffix), reading.require(WIND_NORTH_M_S, "v" + suffix));
        } else if (hasWind(reading.root())) {
            for (String height : HEIGHTS) {
                if (has(reading.root(), "u" + height, "v" + height)) {
                    read(
                            reading,
                            reading.require(WIND_EAST_M_S, "u" + height),
                            reading.require(WIND_NORTH_M_S, "v" + height));
                }
            }
        } else if (reading.content().name().isEmpty()) {
            throw new UnusableContentException("The ECMWF grid has no wind. " + reading.holdings()
                    + " Download it with both the u and the v component, at 10 m, 100 m or on pressure levels.");
        } else {
            // One download comes as a zip, with the accumulated fields in a file of their own.
            reading.warn(quote(reading.content().name()) + " has no wind and was not read.");
        }
    }

    private static void read(Reading reading, Variable east, Variable north) {
        OptionalDouble heightM = heightOf(east);
        if (!heightM.equals(heightOf(north))) {
            throw new UnusableContentException(quote(east.name()) + " and " + quote(north.name())
                            + " are not at one height. Give a pair as column.wind_east_m_s and column.wind_north_m_s.")
                    .settledBy("column.wind_north_m_s");
        }
        CellRows rows = new CellRows(reading, WIND_EAST_M_S, east, Times.of(reading, reading.require(Field.TIME, TIME)))
                .add(WIND_NORTH_M_S, north)
                .add(LAT, LATITUDE)
                .add(LON, LONGITUDE)
                .add(HEIGHT_M)
                .add(BOUNDARY_LAYER_M, "blh");
        if (heightM.isPresent()) {
            addSurface(reading, rows, east, heightM.getAsDouble());
        } else {
            addLevels(reading, rows);
        }
        rows.locatedBy(LAT, LON).write();
    }

    private static void addSurface(Reading reading, CellRows rows, Variable east, double heightM) {
        if (reading.options().header(HEIGHT_M) == null) {
            rows.addConverted(HEIGHT_M, Quantity.constant(east.name(), Unit.METRE, heightM));
        }
        // The temperature at 2 m and the pressure at the ground say little of the air at 100 m.
        if (heightM == 10) {
            rows.add(TEMPERATURE_K, "t2m").add(PRESSURE_HPA, "sp");
        } else {
            rows.add(TEMPERATURE_K).add(PRESSURE_HPA);
        }
        reading.find(ALTITUDE_M, "z")
                .filter(z -> rows.fits(z) && first(reading.root(), LEVEL).isEmpty())
                .ifPresent(
                        z -> rows.addConverted(ALTITUDE_M, altitude(reading, z).map(groundM -> groundM + heightM)));
    }

    private static void addLevels(Reading reading, CellRows rows) {
        Optional<Variable> levels = reading.find(PRESSURE_HPA, LEVEL);
        if (!reading.isNamed(HEIGHT_M)
                && (has(reading.root(), "model_level")
                        || levels.filter(level ->
                                        level.attributes().text("long_name").contains("model"))
                                .isPresent())) {
            throw new UnusableContentException("The winds are on model levels, whose heights the file does not give."
                    + " Download pressure levels with the geopotential, or single levels.");
        }
        Optional<Variable> geopotential = reading.find(ALTITUDE_M, "z", "gh");
        if (geopotential.isEmpty() && !reading.isNamed(HEIGHT_M) && !reading.isLeftOut(ALTITUDE_M)) {
            throw new UnusableContentException(
                            "The pressure levels have no geopotential, so the winds have no altitude."
                                    + " Download it as well, or give column.altitude_m=none to keep only their pressure.")
                    .settledBy("column.altitude_m");
        }
        levels.ifPresent(level -> rows.add(PRESSURE_HPA, level));
        rows.add(TEMPERATURE_K, "t").locatedBy(PRESSURE_HPA, HEIGHT_M);
        geopotential.ifPresent(z -> rows.addConverted(ALTITUDE_M, altitude(reading, z)));
        if (levels.isEmpty()) {
            rows.locatedBy(ALTITUDE_M);
        }
    }

    private static Quantity altitude(Reading reading, Variable z) {
        String units = Names.key(z.units());
        if (reading.options().unit(ALTITUDE_M) == null && (units.equals("m2s2") || units.equals("gpm"))) {
            double divisor = units.equals("gpm") ? 1 : GRAVITY_M_S2;
            return Quantity.of(z, Unit.METRE).map(value -> value / divisor);
        } else if (units.isEmpty() && reading.options().unit(ALTITUDE_M) == null) {
            throw FieldColumn.unitNeeded(ALTITUDE_M, z.name());
        }
        return reading.converted(ALTITUDE_M, z);
    }

    private static OptionalDouble heightOf(Variable component) {
        Matcher name = AT_HEIGHT.matcher(component.name());
        return name.matches() ? OptionalDouble.of(Double.parseDouble(name.group(1))) : OptionalDouble.empty();
    }
}
