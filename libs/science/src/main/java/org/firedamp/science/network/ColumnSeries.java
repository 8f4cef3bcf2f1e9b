package org.firedamp.science.network;

import org.firedamp.science.series.TimeSeries;

/**
 * The rows of one spectrometer, in any order. It may have stood in several places, and have several series. A missing
 * value is NaN; an absent column is all NaN or has length zero.
 *
 * @param timeS seconds since 1970 UTC
 * @param pressureHpa at the ground
 */
public record ColumnSeries(
        String station, double[] timeS, double[] lat, double[] lon, double[] xch4Ppb, double[] pressureHpa) {

    public ColumnSeries {
        lat = TimeSeries.column(lat, timeS.length);
        lon = TimeSeries.column(lon, timeS.length);
        xch4Ppb = TimeSeries.column(xch4Ppb, timeS.length);
        pressureHpa = TimeSeries.column(pressureHpa, timeS.length);
    }
}
