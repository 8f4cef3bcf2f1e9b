package org.firedamp.science.geodesy;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/** A point on the WGS 84 ellipsoid, in degrees north and east. */
public record Position(double lat, double lon) {
    public Position {
        if (!(Math.abs(lat) <= 90)) {
            throw new IllegalArgumentException("Latitude " + lat + " is outside -90 to 90 degrees.");
        }
        if (!(Math.abs(lon) <= 180)) {
            throw new IllegalArgumentException("Longitude " + lon + " is outside -180 to 180 degrees.");
        }
    }

    /** Length of the geodesic to the other point. */
    public double distanceM(Position other) {
        return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon, GeodesicMask.DISTANCE).s12;
    }
}
