package org.firedamp.benchmarks;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Waits for a state, and never for a time. */
final class Patience {
    /** For a start on a busy machine. What the platform promises is checked where it is promised. */
    static final Duration LONGEST = Duration.ofMinutes(10);

    private Patience() {}

    static void until(String what, BooleanSupplier reached) {
        if (!within(LONGEST, reached)) {
            throw new IllegalStateException("gave up waiting until " + what);
        }
    }

    static boolean within(Duration limit, BooleanSupplier reached) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!reached.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            pause(Duration.ofMillis(100));
        }
        return true;
    }

    static void pause(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
