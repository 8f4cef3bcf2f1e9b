package org.firedamp.science.simulation;

/**
 * The mean state of the boundary layer.
 *
 * @param windSpeedMPerS at 100 m
 * @param windFromDeg at 100 m
 * @param shearExponent of the power law that gives the speed at other heights
 * @param veerDegPerKm clockwise turn of the wind with height
 * @param lateralIntensity crosswind turbulent velocity over the wind speed, which sets the plume's width
 * @param verticalIntensity likewise for its depth
 * @param surfaceLayerM mixing weakens towards the ground below about this height; 0 for even mixing
 */
public record Weather(
        double windSpeedMPerS,
        double windFromDeg,
        double shearExponent,
        double veerDegPerKm,
        double boundaryLayerM,
        double lateralIntensity,
        double verticalIntensity,
        double surfaceLayerM) {

    private static final double GROUND_TEMPERATURE_K = 291;
    private static final double GROUND_PRESSURE_PA = 98_500;
    private static final double DRY_LAPSE_K_PER_M = 0.00976;
    private static final double INVERSION_K = 3;
    private static final double INVERSION_DEPTH_M = 80;

    /** A fair summer morning. */
    public static Weather fair(double windSpeedMPerS, double windFromDeg) {
        return new Weather(windSpeedMPerS, windFromDeg, 0.16, 8, 1000, 0.11, 0.1, 15);
    }

    double speedAt(double heightM) {
        return windSpeedMPerS * Math.pow(Math.max(heightM, 0.05) / 100, shearExponent);
    }

    /** How far the air moves to the left for each metre downwind. */
    double driftAt(double heightM) {
        return -Math.toRadians(veerDegPerKm * (heightM - 100) / 1000);
    }

    /** 0 in the boundary layer, 1 above its inversion. */
    double freeAirShare(double heightM) {
        return Math.max(0, Math.min(1, (heightM - boundaryLayerM) / INVERSION_DEPTH_M + 0.5));
    }

    double temperatureK(double heightM) {
        return GROUND_TEMPERATURE_K
                - DRY_LAPSE_K_PER_M * heightM
                + INVERSION_K * freeAirShare(heightM)
                + 0.004 * Math.max(0, heightM - boundaryLayerM);
    }

    double pressurePa(double heightM) {
        return GROUND_PRESSURE_PA * Math.pow(1 - DRY_LAPSE_K_PER_M * heightM / GROUND_TEMPERATURE_K, 3.5);
    }
}
