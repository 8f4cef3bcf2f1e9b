package org.firedamp.science.simulation;

/**
 * The analyser and the wind probe.
 *
 * @param responseS time constant with which the analyser's cell flushes
 * @param windBiasMPerS standard deviation of an error in wind speed that holds for a whole flight
 */
public record Instruments(double rateHz, double inletDelayS, double responseS, double noisePpm, double windBiasMPerS) {
    /** A cavity ring-down analyser beside a five-hole probe. */
    public static final Instruments HELICOPTER = new Instruments(2, 5, 0.6, 0.001, 0.1);
}
