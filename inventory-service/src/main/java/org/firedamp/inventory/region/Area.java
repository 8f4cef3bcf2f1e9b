package org.firedamp.inventory.region;

import org.firedamp.formats.options.BoundingBox;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.WKTWriter;

/**
 * A part of the earth whose edges are straight in degrees, with x as the longitude. Its longitudes lie from -180 to
 * 180: what crosses that meridian is in two parts.
 */
public record Area(MultiPolygon shape) {
    static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

    public static Area of(BoundingBox box) {
        Polygon[] parts = box.west() <= box.east()
                ? new Polygon[] {between(box.west(), box.east(), box)}
                : new Polygon[] {between(box.west(), 180, box), between(-180, box.east(), box)};
        return new Area(WGS84.createMultiPolygon(parts));
    }

    /** For {@code st_geomfromtext(?, 4326)}. */
    public String wkt() {
        return new WKTWriter().write(shape);
    }

    /** A point on the edge is inside. */
    public boolean contains(double lat, double lon) {
        return shape.intersects(WGS84.createPoint(new Coordinate(lon, lat)));
    }

    public BoundingBox bounds() {
        Envelope around = shape.getEnvelopeInternal();
        return new BoundingBox(around.getMinX(), around.getMinY(), around.getMaxX(), around.getMaxY());
    }

    private static Polygon between(double west, double east, BoundingBox box) {
        return WGS84.createPolygon(new Coordinate[] {
            new Coordinate(west, box.south()),
            new Coordinate(east, box.south()),
            new Coordinate(east, box.north()),
            new Coordinate(west, box.north()),
            new Coordinate(west, box.south())
        });
    }
}
