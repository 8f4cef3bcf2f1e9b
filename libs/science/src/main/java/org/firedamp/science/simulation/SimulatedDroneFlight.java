package org.firedamp.science.simulation;

import java.util.List;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.wind.WindSeries;

/**
 * What the instruments logged, from take-off to landing.
 *
 * @param drone has time, position, height, methane, carbon dioxide, temperature and pressure
 * @param winds the mast or the lidar; empty where the wind was measured on board
 */
public record SimulatedDroneFlight(InSituTrack drone, List<WindSeries> winds) {}
