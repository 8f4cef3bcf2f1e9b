package org.firedamp.science.satellite;

import org.firedamp.science.series.TimeSeries;

/**
 * Column-mean mole fractions from a satellite or a model, in any order. A missing value is NaN; an absent column is all
 * NaN or has length zero.
 *
 * @param timeS seconds since 1970 UTC
 * @param pressureHpa at the ground
 * @param altitudeM of the ground
 */
public record Soundings(
        double[] timeS, double[] lat, double[] lon, double[] xch4Ppb, double[] pressureHpa, double[] altitudeM) {

    public Soundings {
        lat = TimeSeries.column(lat, timeS.length);
        lon = TimeSeries.column(lon, timeS.length);
        xch4Ppb = TimeSeries.column(xch4Ppb, timeS.length);
        pressureHpa = TimeSeries.column(pressureHpa, timeS.length);
        altitudeM = TimeSeries.column(altitudeM, timeS.length);
    }
}
