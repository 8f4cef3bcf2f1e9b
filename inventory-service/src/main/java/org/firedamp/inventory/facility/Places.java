package org.firedamp.inventory.facility;

import java.util.Map;
import java.util.Objects;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.options.InvalidOptionException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.service.problem.Problem;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.springframework.data.jpa.domain.Specification;

/** Positions and boxes as requests give them and as PostGIS keeps them. */
public final class Places {
    public static final String BBOX = "West, south, east, north in degrees, such as `18,49.3,20,50.8`.";

    private static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

    private Places() {}

    public static BoundingBox box(String bbox) {
        try {
            return Objects.requireNonNull(
                    ReadOptions.parse(Map.of("bbox", bbox)).bbox());
        } catch (InvalidOptionException e) {
            throw Problem.badParameter("bbox", String.valueOf(e.getMessage())).causedBy(e);
        }
    }

    static @Nullable Point point(@Nullable Double lat, @Nullable Double lon) {
        if (lat == null && lon == null) {
            return null;
        }
        if (lat == null || lon == null) {
            throw Problem.unusable("Give 'lat' and 'lon' together, or neither.").parameter(lat == null ? "lat" : "lon");
        }
        return WGS84.createPoint(
                new Coordinate(Fields.between("lon", lon, -180, 180), Fields.between("lat", lat, -90, 90)));
    }

    static @Nullable Double lat(@Nullable Point position) {
        return position == null ? null : position.getY();
    }

    static @Nullable Double lon(@Nullable Point position) {
        return position == null ? null : position.getX();
    }

    static <T> Specification<T> inBox(@Nullable String bbox) {
        if (bbox == null) {
            return Specification.unrestricted();
        }
        BoundingBox box = box(bbox);
        return box.west() <= box.east()
                ? between(box.west(), box.east(), box)
                : Places.<T>between(box.west(), 180, box).or(between(-180, box.east(), box));
    }

    private static <T> Specification<T> between(double west, double east, BoundingBox box) {
        Geometry area = WGS84.toGeometry(new Envelope(west, east, box.south(), box.north()));
        return (row, query, sql) -> sql.isTrue(sql.function(
                "st_intersects", Boolean.class, row.get("position"), ((HibernateCriteriaBuilder) sql).value(area)));
    }
}
