package org.firedamp.science.simulation;

/**
 * A point source, placed relative to the scenario's origin and wind.
 *
 * @param leftM across the wind, to the left looking downwind
 * @param heightM of the plume once it has stopped rising
 */
public record Emitter(double downwindM, double leftM, double heightM, double rateKgPerHour) {}
