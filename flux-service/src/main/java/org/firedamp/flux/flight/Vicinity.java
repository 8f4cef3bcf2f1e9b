package org.firedamp.flux.flight;

import java.util.List;
import org.firedamp.science.estimate.Source;

/** The surroundings of a job's sources. */
record Vicinity(List<Source> sources) {
    private static final double EARTH_RADIUS_M = 6_371_000;

    /**
     * To the nearest source, on a sphere: enough to tell near from far, and quick on millions of rows. A row with no
     * position, or a job with no source, counts as on the spot.
     */
    double distanceM(double lat, double lon) {
        if (Double.isNaN(lat + lon)) {
            return 0;
        }
        return sources.stream()
                .map(Source::position)
                .mapToDouble(source -> Math.hypot(
                        lat - source.lat(),
                        Math.IEEEremainder(lon - source.lon(), 360) * Math.cos(Math.toRadians(source.lat()))))
                .map(degrees -> Math.toRadians(degrees) * EARTH_RADIUS_M)
                .min()
                .orElse(0);
    }
}
