package org.firedamp.science.doas;

/**
 * One measured spectrum, with its pixels in any order. A missing value is NaN.
 *
 * @param timeS seconds since 1970 UTC
 * @param groundElevationM of the ground in view, above the sea
 * @param radiance in any unit that is proportional to the light, with the dark signal removed
 */
public record Spectrum(
        double timeS,
        double lat,
        double lon,
        double solarZenithDeg,
        double groundElevationM,
        double[] wavelengthNm,
        double[] radiance) {

    public Spectrum {
        if (wavelengthNm.length != radiance.length) {
            throw new IllegalArgumentException(
                    "A spectrum has " + radiance.length + " radiances for " + wavelengthNm.length + " wavelengths.");
        }
    }
}
