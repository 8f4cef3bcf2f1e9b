package org.firedamp.science.track;

import org.firedamp.science.series.TimeSeries;

/**
 * One platform's samples, in any order. A missing value is NaN; an absent column is all NaN or has length zero. The
 * arrays are neither copied nor changed.
 *
 * @param id names the track in diagnostics and messages
 * @param timeS seconds since 1970 UTC
 * @param heightM above the ground
 * @param ch4Ppm mole fraction in dry air
 * @param co2Ppm likewise
 */
public record InSituTrack(
        String id,
        double[] timeS,
        double[] lat,
        double[] lon,
        double[] heightM,
        double[] ch4Ppm,
        double[] windSpeedMPerS,
        double[] windFromDeg,
        double[] temperatureK,
        double[] pressureHpa,
        double[] h2oPpm,
        double[] boundaryLayerM,
        double[] co2Ppm) {

    public InSituTrack {
        lat = TimeSeries.column(lat, timeS.length);
        lon = TimeSeries.column(lon, timeS.length);
        heightM = TimeSeries.column(heightM, timeS.length);
        ch4Ppm = TimeSeries.column(ch4Ppm, timeS.length);
        windSpeedMPerS = TimeSeries.column(windSpeedMPerS, timeS.length);
        windFromDeg = TimeSeries.column(windFromDeg, timeS.length);
        temperatureK = TimeSeries.column(temperatureK, timeS.length);
        pressureHpa = TimeSeries.column(pressureHpa, timeS.length);
        h2oPpm = TimeSeries.column(h2oPpm, timeS.length);
        boundaryLayerM = TimeSeries.column(boundaryLayerM, timeS.length);
        co2Ppm = TimeSeries.column(co2Ppm, timeS.length);
    }

    /** A track without carbon dioxide. */
    public InSituTrack(
            String id,
            double[] timeS,
            double[] lat,
            double[] lon,
            double[] heightM,
            double[] ch4Ppm,
            double[] windSpeedMPerS,
            double[] windFromDeg,
            double[] temperatureK,
            double[] pressureHpa,
            double[] h2oPpm,
            double[] boundaryLayerM) {
        this(
                id,
                timeS,
                lat,
                lon,
                heightM,
                ch4Ppm,
                windSpeedMPerS,
                windFromDeg,
                temperatureK,
                pressureHpa,
                h2oPpm,
                boundaryLayerM,
                new double[0]);
    }
}
