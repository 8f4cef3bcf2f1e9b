package org.firedamp.science.track;

import java.time.Instant;

/** A stretch of time, both ends included. */
public record TimeSpan(Instant start, Instant end) {
    public TimeSpan {
        if (!start.isBefore(end)) {
            throw new IllegalArgumentException("The start " + start + " is not before the end " + end + ".");
        }
    }

    /** Seconds since 1970 UTC, the time axis of tracks. */
    public static double seconds(Instant time) {
        return time.getEpochSecond() + time.getNano() / 1e9;
    }

    /** The inverse of {@link #seconds}, to the millisecond. */
    public static Instant instant(double timeS) {
        return Instant.ofEpochMilli(Math.round(timeS * 1000));
    }
}
