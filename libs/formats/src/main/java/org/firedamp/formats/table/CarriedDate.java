package org.firedamp.formats.table;

import static org.firedamp.formats.table.Timestamp.HOUR_MS;

/** A date that stands only on its day's first row, as merged cells save. It holds until the clock passes midnight. */
final class CarriedDate {
    private long midnight = TimeColumn.MISSING;
    private int clockMs = Timestamp.NONE;
    /** 1 if the rows run oldest first, -1 if newest first, 0 until that shows. */
    private int direction;

    void set(long midnight, int clockMs) {
        this.midnight = midnight;
        this.clockMs = clockMs;
    }

    /** The midnight of a row without a date, or {@link TimeColumn#MISSING}. */
    long at(int nextClockMs) {
        int step = clockMs == Timestamp.NONE ? 0 : nextClockMs - clockMs;
        // A step of an hour against the order of the rows is the clocks going back.
        if (direction == 0 ? Math.abs(step) > 12 * HOUR_MS : step * direction < -HOUR_MS) {
            midnight = TimeColumn.MISSING;
        } else if (direction == 0) {
            direction = Integer.signum(step);
        }
        clockMs = nextClockMs;
        return midnight;
    }
}
