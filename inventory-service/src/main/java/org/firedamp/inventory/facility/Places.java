package org.firedamp.inventory.facility;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.options.InvalidOptionException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.inventory.region.Area;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Positions and boxes as requests give them and as queries return them. */
public final class Places {
    public static final String BBOX = "West, south, east, north in degrees, such as `18,49.3,20,50.8`.";

    private Places() {}

    public static BoundingBox box(String bbox) {
        try {
            return Objects.requireNonNull(
                    ReadOptions.parse(Map.of("bbox", bbox)).bbox());
        } catch (InvalidOptionException e) {
            throw Problem.badParameter("bbox", String.valueOf(e.getMessage())).causedBy(e);
        }
    }

    /** From the columns {@code lat} and {@code lon} with this prefix. */
    public static @Nullable Position in(ResultSet row, String prefix) throws SQLException {
        Double lat = row.getObject(prefix + "lat", Double.class);
        return lat == null ? null : new Position(lat, row.getDouble(prefix + "lon"));
    }

    /** As PostGIS casts it to a geometry. */
    public static @Nullable String ewkt(@Nullable Position position) {
        return position == null ? null : "SRID=4326;POINT(" + position.lon() + " " + position.lat() + ")";
    }

    static @Nullable String wktOfBox(@Nullable String bbox) {
        return bbox == null ? null : Area.of(box(bbox)).wkt();
    }

    static @Nullable Position point(@Nullable Double lat, @Nullable Double lon) {
        if (lat == null && lon == null) {
            return null;
        }
        if (lat == null || lon == null) {
            throw Problem.unusable("Give 'lat' and 'lon' together, or neither.").parameter(lat == null ? "lat" : "lon");
        }
        return new Position(Fields.between("lat", lat, -90, 90), Fields.between("lon", lon, -180, 180));
    }
}
