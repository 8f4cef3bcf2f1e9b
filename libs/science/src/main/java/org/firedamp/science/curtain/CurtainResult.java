package org.firedamp.science.curtain;

import java.util.List;
import org.firedamp.science.estimate.RateEstimate;

/** One estimate per target, in the targets' order, and how they came about. */
public record CurtainResult(List<RateEstimate> estimates, CurtainDiagnostics diagnostics) {}
