package org.firedamp.flux.job;

import java.time.Duration;
import java.util.UUID;
import org.firedamp.science.estimate.Progress;
import org.firedamp.service.problem.Problem;

/** Writes a running job's progress a few times a second, and stops the method once the job is no longer wanted. */
final class JobProgress implements Progress {
    private static final long INTERVAL_NANOS = Duration.ofMillis(200).toNanos();

    /** The job was cancelled, or another worker has finished it. */
    static final class NoLongerWanted extends RuntimeException {}

    private final UUID job;
    private final JobTransitions transitions;
    private long lastWriteNanos = System.nanoTime() - INTERVAL_NANOS;
    private boolean wanted = true;

    JobProgress(UUID job, JobTransitions transitions) {
        this.job = job;
        this.transitions = transitions;
    }

    @Override
    public synchronized void report(double fraction, String stage) {
        if (Thread.currentThread().isInterrupted()) {
            throw Problem.unavailable("The worker");
        }
        if (wanted && System.nanoTime() - lastWriteNanos >= INTERVAL_NANOS) {
            // Only a job with its result stored is at 1.
            wanted = transitions.advance(job, Math.min(fraction, 0.99), stage);
            lastWriteNanos = System.nanoTime();
        }
        if (!wanted) {
            throw new NoLongerWanted();
        }
    }
}
