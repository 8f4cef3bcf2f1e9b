package org.firedamp.science.crossing;

import java.time.ZoneOffset;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;

/** Pasquill's classes, from very unstable to stable, with the depths of Briggs (1973) for open country. */
public enum StabilityClass {
    A(0.2, 0, 0),
    B(0.12, 0, 0),
    C(0.08, 2e-4, 0.5),
    D(0.06, 1.5e-3, 0.5),
    E(0.03, 3e-4, 1),
    F(0.016, 3e-4, 1);

    private static final double NEUTRAL_DAY_M_PER_S = 5;
    private static final double NEUTRAL_NIGHT_M_PER_S = 4;

    private final double slope;
    private final double slowingPerM;
    private final double power;

    StabilityClass(double slope, double slowingPerM, double power) {
        this.slope = slope;
        this.slowingPerM = slowingPerM;
        this.power = power;
    }

    double sigmaM(double distanceM) {
        return slope * distanceM / Math.pow(1 + slowingPerM * distanceM, power);
    }

    /** After Pasquill's table, for a sky that is not known to be clear. The wind is that at 10 m. */
    static StabilityClass usual(Position place, double timeS, double windMPerS) {
        if (sunIsUp(place, timeS)) {
            return windMPerS < NEUTRAL_DAY_M_PER_S ? C : D;
        }
        return windMPerS < NEUTRAL_NIGHT_M_PER_S ? E : D;
    }

    /** Right to about a quarter of an hour. */
    private static boolean sunIsUp(Position place, double timeS) {
        int day = TimeSpan.instant(timeS).atOffset(ZoneOffset.UTC).getDayOfYear();
        double declination = Math.toRadians(-23.44) * Math.cos(2 * Math.PI * (day + 10) / 365);
        double hourAngle = Math.toRadians(timeS % 86_400 / 240 + place.lon() - 180);
        double lat = Math.toRadians(place.lat());
        return Math.sin(lat) * Math.sin(declination) + Math.cos(lat) * Math.cos(declination) * Math.cos(hourAngle) > 0;
    }
}
