package org.firedamp.science.units;

/** The ideal gas law for methane. */
public final class Gas {
    public static final double METHANE_KG_PER_MOL = 16.043e-3;
    public static final double CARBON_DIOXIDE_KG_PER_MOL = 44.01e-3;
    public static final double GAS_CONSTANT_J_PER_MOL_K = 8.314462;
    public static final double STANDARD_PRESSURE_PA = 101_325;
    public static final double ZERO_CELSIUS_K = 273.15;

    private Gas() {}

    /** Density of pure methane, pM/(RT). Times a mole fraction, it is the mass of methane in a cubic metre of air. */
    public static double methaneDensityKgPerM3(double pressurePa, double temperatureK) {
        return pressurePa * METHANE_KG_PER_MOL / (GAS_CONSTANT_J_PER_MOL_K * temperatureK);
    }
}
