package org.firedamp.science.crossing;

import org.firedamp.science.estimate.RateEstimate;

/** The total of the job's sources, and what it rests on. */
public record CrossingResult(RateEstimate estimate, CrossingDiagnostics diagnostics) {}
