package org.firedamp.science.lidar;

/** A line of sight: clockwise from north, and up from the horizon. */
public record Beam(double azimuthDeg, double elevationDeg) {
    /** The unit vector: east, north, up. */
    double[] direction() {
        double azimuth = Math.toRadians(azimuthDeg);
        double elevation = Math.toRadians(elevationDeg);
        return new double[] {
            Math.sin(azimuth) * Math.cos(elevation), Math.cos(azimuth) * Math.cos(elevation), Math.sin(elevation)
        };
    }

    /** From 0 to under 360, also for a scanner that has tipped over the zenith. */
    double bearingDeg() {
        double bearing = azimuthDeg + (elevationDeg > 90 ? 180 : 0);
        return bearing - 360 * Math.floor(bearing / 360);
    }
}
