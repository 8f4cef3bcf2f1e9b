package org.firedamp.formats.table;

/** The time of a table's current row. */
@FunctionalInterface
public interface RowTimes {
    /** Milliseconds since 1970, or {@link TimeColumn#MISSING}. */
    long epochMillis();

    /** Why the last time asked for was missing, as a reason to skip its row. */
    default String whyMissing() {
        return "the time is missing or cannot be a time";
    }

    /** For a count from a format's own origin; missing unless it falls between 1900 and 2200. */
    static long ofSeconds(double since1970) {
        return since1970 > -2.2e9 && since1970 < 7.25e9 ? Math.round(since1970 * 1000) : TimeColumn.MISSING;
    }

    /** The same times, earlier by a constant. */
    default RowTimes minusMillis(long millis) {
        RowTimes stamps = this;
        return new RowTimes() {
            @Override
            public long epochMillis() {
                long stamp = stamps.epochMillis();
                return stamp == TimeColumn.MISSING ? stamp : stamp - millis;
            }

            @Override
            public String whyMissing() {
                return stamps.whyMissing();
            }
        };
    }
}
