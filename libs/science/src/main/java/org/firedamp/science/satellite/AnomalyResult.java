package org.firedamp.science.satellite;

import org.firedamp.science.estimate.RateEstimate;

/** The total of all sources. The method scales the prior, and says nothing of single ones. */
public record AnomalyResult(RateEstimate total, AnomalyDiagnostics diagnostics) {}
