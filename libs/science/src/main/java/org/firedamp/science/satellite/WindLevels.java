package org.firedamp.science.satellite;

import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.wind.WindSeries;

/** Winds from a series or a grid. A row with no height is placed by its altitude, or else by its pressure. */
public record WindLevels(WindSeries rows, double[] altitudeM, double[] pressureHpa) {

    public WindLevels {
        altitudeM = TimeSeries.column(altitudeM, rows.timeS().length);
        pressureHpa = TimeSeries.column(pressureHpa, rows.timeS().length);
    }
}
