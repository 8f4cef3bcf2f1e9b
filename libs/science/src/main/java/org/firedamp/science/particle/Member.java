package org.firedamp.science.particle;

import org.firedamp.science.transport.Sensitivities.Cause;

/** How one member of the ensemble changes the weather, everywhere and at all times. */
record Member(double veerDeg, double fasterMPerS, double deeperM) {
    static final Member CONTROL = new Member(0, 0, 0);

    static Member of(Cause cause, int sign) {
        double change = sign * cause.step();
        return switch (cause) {
            case WIND_DIRECTION -> new Member(change, 0, 0);
            case WIND_SPEED -> new Member(0, change, 0);
            case BOUNDARY_LAYER -> new Member(0, 0, change);
        };
    }
}
