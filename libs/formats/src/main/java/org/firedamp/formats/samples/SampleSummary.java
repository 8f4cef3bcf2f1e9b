package org.firedamp.formats.samples;

import java.time.Instant;
import java.util.Map;
import java.util.SortedSet;
import org.firedamp.formats.observations.Column;

/**
 * What came out of the pipeline.
 *
 * @param end the last sample, or the end of the last interval
 * @param columns those that hold a value
 * @param sources the ids that shaft data is for
 */
public record SampleSummary(
        long rows, Instant start, Instant end, Map<Column, ColumnSummary> columns, SortedSet<String> sources) {}
