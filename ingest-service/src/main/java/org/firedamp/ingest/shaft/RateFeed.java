package org.firedamp.ingest.shaft;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Stated rates become intervals that do not overlap. Where rows do overlap they are accounts of the same emission, so
 * they are averaged: that never doubles, and does not depend on the order of the rows.
 */
final class RateFeed implements SourceFeed {
    private static final int MOST_AT_ONCE = 1000;

    /** The sigma is NaN where none is stated. */
    private record Interval(long start, long end, double rate, double sigma) {}

    private final Parts parts;
    private final int batchSize;
    private final PriorityQueue<Interval> open = new PriorityQueue<>(Comparator.comparingLong(Interval::end));
    private final List<Interval> unsent = new ArrayList<>();
    private long doneUpTo = Long.MIN_VALUE;
    private long overlaps;
    private @Nullable Instant firstOverlap;

    RateFeed(Parts parts, int batchSize) {
        this.parts = parts;
        this.batchSize = batchSize;
    }

    @Override
    public void add(Observations chunk, int[] rows) {
        for (int row : rows) {
            long start = chunk.epochMillis(row);
            closeUpTo(start);
            if (!open.isEmpty() && overlaps++ == 0) {
                firstOverlap = chunk.time(row);
            }
            if (open.size() == MOST_AT_ONCE) {
                throw Problem.unusable("More than " + MOST_AT_ONCE + " rows of '" + parts.source() + "' cover "
                        + chunk.time(row) + ". Check the columns of the start and the end.");
            }
            doneUpTo = start;
            open.add(new Interval(
                    start,
                    (long) chunk.number(Column.END, row),
                    chunk.number(Column.RATE_KG_H, row),
                    chunk.number(Column.SIGMA_KG_H, row)));
        }
    }

    @Override
    public List<String> finish() {
        closeUpTo(Long.MAX_VALUE);
        send();
        return overlaps == 0
                ? List.of()
                : List.of("Rows of '" + parts.source() + "' overlap " + (overlaps == 1 ? "once" : overlaps + " times")
                        + ", first at " + firstOverlap + ". Where they do, their mean is used.");
    }

    private void closeUpTo(long time) {
        while (!open.isEmpty() && doneUpTo < time) {
            long end = Math.min(time, open.element().end());
            // The errors of two accounts of one shaft are not independent, so they do not shrink.
            double sigma = open.stream()
                    .mapToDouble(Interval::sigma)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            unsent.add(new Interval(
                    doneUpTo,
                    end,
                    open.stream().mapToDouble(Interval::rate).average().orElseThrow(),
                    sigma));
            open.removeIf(interval -> interval.end() == end);
            doneUpTo = end;
            if (unsent.size() == batchSize) {
                send();
            }
        }
    }

    private void send() {
        if (unsent.isEmpty()) {
            return;
        }
        parts.send(
                unsent.stream().mapToLong(Interval::start).toArray(),
                unsent.stream().mapToLong(Interval::end).toArray(),
                unsent.stream().mapToDouble(Interval::rate).toArray(),
                unsent.stream()
                        .map(interval -> Double.isNaN(interval.sigma()) ? null : interval.sigma())
                        .toArray(Double[]::new),
                null);
        unsent.clear();
    }
}
