package org.firedamp.science.simulation;

/**
 * How far a plume departs from its mean. Each is a standard deviation.
 *
 * @param meanderDeg of the direction in which the plume leaves the source
 * @param looping of the logarithm of the plume's age as its depth shows it, so that it is now deep and now shallow
 * @param patchiness of the logarithm of the concentration, in filaments some tens of metres across
 * @param puffiness likewise in puffs as wide as the plume, which make one pass differ from the next
 * @param surging likewise over ten minutes or so, which neighbouring legs share
 * @param gustiness of the wind, relative to its speed
 */
public record Turbulence(
        double meanderDeg, double looping, double patchiness, double puffiness, double surging, double gustiness) {
    public static final Turbulence STEADY = new Turbulence(0, 0, 0, 0, 0, 0.02);

    /** Passes at one height differ by about 30 %. */
    public static final Turbulence MODERATE = new Turbulence(3.5, 0.1, 0.35, 0.21, 0.03, 0.12);

    public Turbulence times(double factor) {
        return new Turbulence(
                factor * meanderDeg,
                factor * looping,
                factor * patchiness,
                factor * puffiness,
                factor * surging,
                factor * gustiness);
    }
}
