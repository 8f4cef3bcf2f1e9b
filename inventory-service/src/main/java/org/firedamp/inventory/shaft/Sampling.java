package org.firedamp.inventory.shaft;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How much time was sampled at each interval. */
final class Sampling {
    /** A logger that is set to a minute stamps its readings a second or two early or late. */
    private static final long MINUTE_WITH_JITTER_MILLIS = 63_000;

    private final TreeMap<Long, Long> millisByInterval = new TreeMap<>();
    private long millis;

    void add(long intervalMillis, long forMillis) {
        millisByInterval.merge(intervalMillis, forMillis, Long::sum);
        millis += forMillis;
    }

    long millis() {
        return millis;
    }

    @Nullable
    Double medianS() {
        long passed = 0;
        for (Map.Entry<Long, Long> interval : millisByInterval.entrySet()) {
            passed += interval.getValue();
            if (2 * passed >= millis) {
                return interval.getKey() / 1000.0;
            }
        }
        return null;
    }

    @Nullable
    Double eachMinuteShare() {
        long often = millisByInterval.headMap(MINUTE_WITH_JITTER_MILLIS, true).values().stream()
                .mapToLong(Long::longValue)
                .sum();
        return millis == 0 ? null : (double) often / millis;
    }
}
