package org.firedamp.science.simulation;

import java.util.List;
import java.util.Map;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.satellite.Soundings;
import org.firedamp.science.wind.WindSeries;

/**
 * What an analyst would have of a simulated basin.
 *
 * @param priorKgPerHour the inventory, by the shafts' ids
 * @param soundings with their ground pressure, and no altitude
 * @param winds at the basin's centre on the soundings' days, hourly and at four heights
 */
public record SimulatedOverpasses(
        List<Source> shafts, Map<String, Double> priorKgPerHour, Soundings soundings, WindSeries winds) {}
