package org.firedamp.formats.samples;

import org.firedamp.formats.observations.Column;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.science.wind.Wind;
import org.jspecify.annotations.Nullable;

/** Builds a {@link ColumnSummary} chunk by chunk. */
final class ColumnTally {
    private final Column column;
    private final String header;
    private final @Nullable Unit unit;
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double sum;
    private Wind direction = new Wind(0, 0);

    ColumnTally(Column column, String header, @Nullable Unit unit) {
        this.column = column;
        this.header = header;
        this.unit = unit;
    }

    void add(double[] values) {
        for (double value : values) {
            if (!Double.isNaN(value)) {
                count++;
                sum += value;
                min = Math.min(min, value);
                max = Math.max(max, value);
                if (column == Column.WIND_FROM_DEG) {
                    direction = direction.plus(Wind.from(1, value));
                }
            }
        }
    }

    void add(String[] texts) {
        for (String text : texts) {
            count += text.isEmpty() ? 0 : 1;
        }
    }

    long count() {
        return count;
    }

    double max() {
        return max;
    }

    ColumnSummary summary() {
        if (column.isText() || column == Column.END) {
            return new ColumnSummary(count, null, null, null, header, null);
        }
        // Rounding in the sum must not put the mean of a constant beside that constant.
        double mean = column == Column.WIND_FROM_DEG && min < max
                ? direction.fromDeg()
                : Math.max(min, Math.min(max, sum / count));
        return new ColumnSummary(count, min, mean, max, header, unit == null ? null : unit.symbol());
    }
}
