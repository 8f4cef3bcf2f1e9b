package org.firedamp.science.geodesy;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * The azimuthal equidistant map around an origin. Distances and bearings from the origin are exact, and other lengths
 * within 100 km of it are right to 0.005 %, at any latitude and across the antimeridian.
 */
public record LocalPlane(Position origin) {
    /**
     * A place on the map.
     *
     * @param northDeg where true north points at this place, clockwise from the map's north; add it to a compass
     *     direction measured here to get the direction on the map
     */
    public record Point(double eastM, double northM, double northDeg) {}

    public Point project(Position position) {
        GeodesicData line = Geodesic.WGS84.Inverse(origin.lat(), origin.lon(), position.lat(), position.lon());
        double bearing = Math.toRadians(line.azi1);
        return new Point(
                line.s12 * Math.sin(bearing),
                line.s12 * Math.cos(bearing),
                Math.IEEEremainder(line.azi1 - line.azi2, 360));
    }

    public Position position(double eastM, double northM) {
        double bearingDeg = Math.toDegrees(Math.atan2(eastM, northM));
        GeodesicData line = Geodesic.WGS84.Direct(origin.lat(), origin.lon(), bearingDeg, Math.hypot(eastM, northM));
        return new Position(line.lat2, line.lon2);
    }
}
