package org.firedamp.flux.job;

import java.time.Duration;
import java.util.UUID;
import org.firedamp.science.estimate.Progress;

/** One start of a job on this worker. The method reports to it, and is stopped through it. */
final class Run implements Progress {

    /** The job was cancelled, handed back or taken over. */
    static final class NoLongerWanted extends RuntimeException {}

    record Report(double fraction, String stage) {}

    private final UUID job;
    private final int number;
    private final boolean alone;
    private final long startNanos = System.nanoTime();
    private volatile Report report = new Report(0, "starting");
    private volatile boolean stopped;
    private volatile boolean ending;

    Run(UUID job, int number, boolean alone) {
        this.job = job;
        this.number = number;
        this.alone = alone;
    }

    UUID job() {
        return job;
    }

    int number() {
        return number;
    }

    boolean isAlone() {
        return alone;
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    boolean isOlderThan(Duration limit) {
        return age().compareTo(limit) > 0;
    }

    @Override
    public void report(double fraction, String stage) {
        requireWanted();
        // Only a job with its result stored is at 1.
        report = new Report(Math.min(fraction, 0.99), stage);
    }

    Report lastReport() {
        return report;
    }

    void requireWanted() {
        if (stopped) {
            throw new NoLongerWanted();
        }
    }

    /** Takes effect at the method's next report. */
    void stop() {
        stopped = true;
    }

    /** Its own thread is writing how it ended. */
    void beginEnding() {
        ending = true;
    }

    boolean isStopped() {
        return stopped;
    }

    boolean isComputing() {
        return !stopped && !ending;
    }
}
