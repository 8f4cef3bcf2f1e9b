package org.firedamp.science.column;

import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.firedamp.science.wind.Wind;

/**
 * A track in the frame of its wind: downwind, and across to the left.
 *
 * @param along the wind, of unit speed
 * @param offsetM the track's place downwind where it passes the origin's line
 * @param slope how far the track moves downwind for each metre across: the tangent of the paper's α
 */
record Axes(Wind along, double offsetM, double slope) {
    /** Nearer than this a plume is narrower than the instrument's footprint. */
    static final double NEAREST_M = 100;

    static Axes of(Track track, Wind wind) {
        Axes frame = new Axes(Wind.from(1, wind.fromDeg()), 0, 0);
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < track.size(); i++) {
            line.addData(
                    frame.acrossM(track.eastM()[i], track.northM()[i]),
                    frame.downwindM(track.eastM()[i], track.northM()[i]));
        }
        return new Axes(frame.along(), line.getIntercept(), line.getSlope());
    }

    double downwindM(double eastM, double northM) {
        return eastM * along.eastMPerS() + northM * along.northMPerS();
    }

    double acrossM(double eastM, double northM) {
        return northM * along.eastMPerS() - eastM * along.northMPerS();
    }

    double acrossM(Site site) {
        return acrossM(site.eastM(), site.northM());
    }

    /** From a source along the wind to the track's line; negative where that lies upwind. */
    double distanceM(Site site) {
        return offsetM + slope * acrossM(site) - downwindM(site.eastM(), site.northM());
    }

    /** Between the track's normal and the wind. */
    double angleDeg() {
        return Math.toDegrees(Math.atan(slope));
    }

    /** Where a source's mean plume crosses the track's line, if it does. Its width grows as in Briggs (1973). */
    Optional<Bell> plume(Site site, Layout layout, double narrowestM) {
        double tangent = Math.tan(Math.toRadians(layout.turnDeg()));
        double squeeze = 1 - slope * tangent;
        if (squeeze < 0.2 || distanceM(site) < NEAREST_M) {
            return Optional.empty();
        }
        double distanceM = distanceM(site) / squeeze;
        double sigmaM = layout.spread() * distanceM / Math.sqrt(1 + distanceM / 10_000) / squeeze;
        return Optional.of(new Bell(acrossM(site) + distanceM * tangent, Math.hypot(sigmaM, narrowestM)));
    }
}
