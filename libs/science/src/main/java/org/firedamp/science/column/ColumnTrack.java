package org.firedamp.science.column;

import org.firedamp.science.series.TimeSeries;

/**
 * Methane columns under an aircraft, in any order. A missing value is NaN.
 *
 * @param timeS seconds since 1970 UTC
 * @param anomalyMolecCm2 the column less any background that is constant or changes slowly
 * @param boundaryLayerM used where the winds give none
 */
public record ColumnTrack(
        String id, double[] timeS, double[] lat, double[] lon, double[] anomalyMolecCm2, double[] boundaryLayerM) {
    public ColumnTrack {
        lat = TimeSeries.column(lat, timeS.length);
        lon = TimeSeries.column(lon, timeS.length);
        anomalyMolecCm2 = TimeSeries.column(anomalyMolecCm2, timeS.length);
        boundaryLayerM = TimeSeries.column(boundaryLayerM, timeS.length);
    }

    /** With no boundary layer. */
    public ColumnTrack(String id, double[] timeS, double[] lat, double[] lon, double[] anomalyMolecCm2) {
        this(id, timeS, lat, lon, anomalyMolecCm2, new double[0]);
    }
}
