package org.firedamp.science.plane;

import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;

/** A horizontal direction, as a unit vector. */
record Axis(double east, double north) {
    static Axis towards(double bearingDeg) {
        return new Axis(Math.sin(Math.toRadians(bearingDeg)), Math.cos(Math.toRadians(bearingDeg)));
    }

    static Axis downwind(Wind wind) {
        return towards(wind.fromDeg() + 180);
    }

    Axis left() {
        return new Axis(-north, east);
    }

    double of(double eastward, double northward) {
        return eastward * east + northward * north;
    }

    double of(Axis other) {
        return of(other.east, other.north);
    }

    double of(Wind wind) {
        return of(wind.eastMPerS(), wind.northMPerS());
    }

    double of(Samples samples, int row) {
        return of(samples.eastM()[row], samples.northM()[row]);
    }
}
