package org.firedamp.science.kriging;

/**
 * A spherical variogram with geometric anisotropy: γ = nugget + sill (1.5 r − 0.5 r³) up to r = 1, where r is the
 * distance with each axis measured in its own range.
 */
public record Variogram(double nuggetPpm2, double sillPpm2, double horizontalRangeM, double verticalRangeM) {
    /** The share of the sill that is reached at r. */
    static double rise(double r) {
        return r < 1 ? r * (1.5 - 0.5 * r * r) : 1;
    }
}
