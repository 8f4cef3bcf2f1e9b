package org.firedamp.launcher.platform;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.firedamp.db.SetupException;

/** Stops what was started, last first, when the process ends: also if it is told to end halfway through starting. */
final class StopInReverse {
    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private volatile boolean stopping;

    StopInReverse() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::stopAll, "stop"));
    }

    synchronized <T extends AutoCloseable> T start(Supplier<T> part) {
        if (stopping) {
            throw new SetupException("stopped before it was ready");
        }
        T running = part.get();
        started.push(running);
        return running;
    }

    private void stopAll() {
        stopping = true;
        synchronized (this) {
            for (AutoCloseable part : started) {
                try {
                    part.close();
                } catch (Exception e) {
                    System.err.println("firedamp: while stopping: " + e);
                }
            }
        }
    }
}
