package org.firedamp.science.keeling;

import org.firedamp.science.series.TimeSeries;

/**
 * Air samples in any order. A missing value is NaN; an absent column is all NaN or has length zero.
 *
 * @param timeS seconds since 1970 UTC
 * @param d13cPermil against VPDB
 * @param d2hPermil against VSMOW
 */
public record IsotopeSamples(double[] timeS, double[] ch4Ppm, double[] d13cPermil, double[] d2hPermil) {
    public IsotopeSamples {
        ch4Ppm = TimeSeries.column(ch4Ppm, timeS.length);
        d13cPermil = TimeSeries.column(d13cPermil, timeS.length);
        d2hPermil = TimeSeries.column(d2hPermil, timeS.length);
    }

    double[] permil(Isotope isotope) {
        return isotope == Isotope.CARBON ? d13cPermil : d2hPermil;
    }
}
