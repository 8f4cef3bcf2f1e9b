package org.firedamp.science.network;

import java.util.List;
import org.firedamp.science.estimate.RateEstimate;

/** The total of the sources, then each of them in the order given if there are several. */
public record NetworkResult(List<RateEstimate> estimates, NetworkDiagnostics diagnostics) {}
