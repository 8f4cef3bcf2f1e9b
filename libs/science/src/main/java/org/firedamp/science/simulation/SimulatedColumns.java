package org.firedamp.science.simulation;

import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.wind.WindSeries;

/** What the spectrometer and the lidars logged. Every column of both is filled, and each lidar has its own position. */
public record SimulatedColumns(ColumnTrack track, WindSeries lidars) {}
