package org.firedamp.science.wind;

import org.firedamp.science.geodesy.Position;
import org.firedamp.science.series.TimeSeries;

/**
 * Rows from masts or lidars, one per time, place and height, in any order. A missing value is NaN; an absent column is
 * all NaN or has length zero. Rows with no position count as measured at the source.
 *
 * @param timeS seconds since 1970 UTC
 * @param heightM above the ground
 */
public record WindSeries(
        String id,
        double[] timeS,
        double[] lat,
        double[] lon,
        double[] heightM,
        double[] windSpeedMPerS,
        double[] windFromDeg,
        double[] boundaryLayerM) {

    public WindSeries {
        lat = TimeSeries.column(lat, timeS.length);
        lon = TimeSeries.column(lon, timeS.length);
        heightM = TimeSeries.column(heightM, timeS.length);
        windSpeedMPerS = TimeSeries.column(windSpeedMPerS, timeS.length);
        windFromDeg = TimeSeries.column(windFromDeg, timeS.length);
        boundaryLayerM = TimeSeries.column(boundaryLayerM, timeS.length);
    }

    /** Whether a row has a time, a height, a speed and a direction. */
    public boolean hasWind(int row) {
        return Double.isFinite(timeS[row] + windSpeedMPerS[row] + windFromDeg[row])
                && heightM[row] > 0
                && windSpeedMPerS[row] >= 0;
    }

    /** A row's position to about 100 m, so that a receiver's jitter does not split a station. */
    public Position station(int row, Position ifUnplaced) {
        return Double.isFinite(lat[row] + lon[row])
                ? new Position(
                        Math.rint(lat[row] * 1000) / 1000, Math.IEEEremainder(Math.rint(lon[row] * 1000) / 1000, 360))
                : ifUnplaced;
    }
}
