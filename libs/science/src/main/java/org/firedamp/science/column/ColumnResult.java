package org.firedamp.science.column;

import java.util.List;
import org.firedamp.science.estimate.RateEstimate;

/** The total of all sources, then each cluster if they form more than one. */
public record ColumnResult(List<RateEstimate> estimates, ColumnDiagnostics diagnostics) {}
