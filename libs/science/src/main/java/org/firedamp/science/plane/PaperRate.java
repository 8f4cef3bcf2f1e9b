package org.firedamp.science.plane;

/** The rate with the measured wind taken for the plume's, as Andersen et al. do, and the error by their recipe. */
public record PaperRate(double rateKgPerHour, double sigmaKgPerHour) {}
