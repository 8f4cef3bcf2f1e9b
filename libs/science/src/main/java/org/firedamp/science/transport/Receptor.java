package org.firedamp.science.transport;

import org.firedamp.science.geodesy.Position;
import org.firedamp.science.units.Gas;

/**
 * The column of air above a station.
 *
 * @param timeS rising, in seconds since 1970 UTC; each is the middle of some minutes of measurements
 * @param pressureHpa at the ground
 */
public record Receptor(String station, Position position, double[] timeS, double pressureHpa) {
    private static final double GRAVITY_M_PER_S2 = 9.80665;
    private static final double DRY_AIR_KG_PER_MOL = 28.9647e-3;

    /** The XCH4 that a kilogram of methane above each square metre adds. Water, some 0.3 % of the air, is ignored. */
    public double ppbPerKgPerM2() {
        return ppbPerKgPerM2(pressureHpa);
    }

    public static double ppbPerKgPerM2(double pressureHpa) {
        double airMolPerM2 = 100 * pressureHpa / GRAVITY_M_PER_S2 / DRY_AIR_KG_PER_MOL;
        return 1e9 / Gas.METHANE_KG_PER_MOL / airMolPerM2;
    }
}
