package org.firedamp.science.doas;

import java.time.Instant;
import java.util.List;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.estimate.Flag;

/** The columns of one flight's spectra, and how the fits went. */
public record Retrieval(ColumnTrack track, Diagnostics diagnostics) {

    /**
     * Figures are medians over the spectra used.
     *
     * @param backgroundRatio the ratio of the scaling factors outside plumes, which Eq. A1 divides by
     * @param precisionMolecCm2 of one column, from the steps between neighbours
     * @param fitErrorMolecCm2 the same as the fits' residuals predict it
     * @param residualPercent root mean square, of the radiance
     * @param fits at most 1000, evenly spread
     * @param strongest the spectrum with the most methane
     */
    public record Diagnostics(
            String dataset,
            int spectra,
            int spectraUsed,
            List<LeftOut> leftOut,
            double backgroundRatio,
            double precisionMolecCm2,
            double fitErrorMolecCm2,
            double residualPercent,
            double shiftNm,
            List<Flag> flags,
            List<Fit> fits,
            FittedSpectrum strongest) {}

    /**
     * One spectrum's fit, as parallel series in the logarithm of the radiance less the polynomial.
     *
     * @param methane the part of the fit that is methane beyond the table's
     */
    public record FittedSpectrum(
            Instant time, double[] wavelengthNm, double[] measured, double[] fitted, double[] methane) {}

    public record LeftOut(String reason, int spectra) {}

    /** One spectrum's profile scaling factors. The shift is added to its wavelengths to give the table's. */
    public record Fit(Instant time, double ch4Scaling, double co2Scaling, double shiftNm, double residualPercent) {}
}
