package org.firedamp.science.curtain;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;

/** Axes along the wind and to its left. */
record Frame(double alongEast, double alongNorth) {
    static Frame of(Wind wind) {
        Wind unit = Wind.from(1, wind.fromDeg());
        return new Frame(unit.eastMPerS(), unit.northMPerS());
    }

    double downwindM(double eastM, double northM) {
        return eastM * alongEast + northM * alongNorth;
    }

    double leftM(double eastM, double northM) {
        return northM * alongEast - eastM * alongNorth;
    }

    double downwindM(Site site) {
        return downwindM(site.eastM(), site.northM());
    }

    double leftM(Site site) {
        return leftM(site.eastM(), site.northM());
    }

    double[] downwindM(Samples samples) {
        return IntStream.range(0, samples.size())
                .mapToDouble(i -> downwindM(samples.eastM()[i], samples.northM()[i]))
                .toArray();
    }

    double[] leftM(Samples samples) {
        return IntStream.range(0, samples.size())
                .mapToDouble(i -> leftM(samples.eastM()[i], samples.northM()[i]))
                .toArray();
    }

    /** How far downwind of a site a leg passes (negative upwind), and by how much it misses the wind's line through it. */
    record Crossing(double distanceM, double missM) {}

    Crossing crossing(Samples leg, Site site) {
        double[] leftM = leftM(leg);
        double axisM = leftM(site);
        int nearest = 0;
        for (int i = 1; i < leftM.length; i++) {
            if (Math.abs(leftM[i] - axisM) < Math.abs(leftM[nearest] - axisM)) {
                nearest = i;
            }
        }
        return new Crossing(
                downwindM(leg.eastM()[nearest], leg.northM()[nearest]) - downwindM(site),
                Math.max(0, Math.max(StatUtils.min(leftM) - axisM, axisM - StatUtils.max(leftM))));
    }

    Site unregistered(double downwindM, double leftM) {
        return new Site(
                "an unregistered source",
                false,
                downwindM * alongEast - leftM * alongNorth,
                downwindM * alongNorth + leftM * alongEast);
    }
}
