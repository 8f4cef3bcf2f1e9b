package org.firedamp.flux.job;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Takes jobs from the queue that all instances share, and watches over those it runs. One thread decides everything,
 * and each job computes on a thread of its own.
 *
 * <p>Beside its ordinary places it keeps one for short jobs, so that an organisation with nothing running never waits
 * for another's long job to end.
 */
@Component
final class Worker implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration BUSY_PAUSE = Duration.ofMillis(250);
    private static final Duration IDLE_PAUSE = Duration.ofSeconds(1);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(8);

    private final Turns turns;
    private final JobTransitions transitions;
    private final JobRunner runner;
    private final JobLimits limits;

    /** The oldest first. A stopped run keeps its place until its thread has let go of the memory. */
    private final List<Run> runs = new CopyOnWriteArrayList<>();

    private final Semaphore news = new Semaphore(0);
    private volatile @Nullable Thread thread;

    Worker(Turns turns, JobTransitions transitions, JobRunner runner, JobLimits limits) {
        this.turns = turns;
        this.transitions = transitions;
        this.runner = runner;
        this.limits = limits;
    }

    void wake() {
        news.release();
    }

    @Override
    public void start() {
        Thread started = new Thread(this::work, "worker");
        started.setDaemon(true);
        thread = started;
        started.start();
    }

    /** Hands its jobs back. If the database does not answer in time, they are taken over as after a crash. */
    @Override
    public void stop() {
        Thread stopping = thread;
        thread = null;
        wake();
        try {
            if (stopping != null) {
                stopping.join(STOP_PATIENCE.toMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }

    private void work() {
        try {
            while (thread == Thread.currentThread()) {
                surviving(this::round);
                if (news.tryAcquire((runs.isEmpty() ? IDLE_PAUSE : BUSY_PAUSE).toMillis(), TimeUnit.MILLISECONDS)) {
                    news.drainPermits();
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        surviving(() -> runs.stream().filter(Run::isComputing).forEach(run -> {
            transitions.handBack(run, JobTransitions.Reason.WORKER_STOPPED);
            run.stop();
        }));
    }

    private static void surviving(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warn("Cannot work the queue: {}", e.toString());
        }
    }

    private void round() {
        runs.stream().filter(Run::isComputing).forEach(this::watch);
        transitions.takeBackFromSilentWorkers(limits.silence());
        for (Optional<Turns.Waiting> next = choose(); next.isPresent() && isRunning(); next = choose()) {
            transitions.start(next.get()).ifPresent(this::launch);
        }
        if (runs.size() > limits.places()) {
            freeThePlaceForShortJobs();
        }
    }

    private void watch(Run run) {
        if (run.isOlderThan(limits.time())) {
            transitions.fail(run, limits.overTime());
            run.stop();
        } else if (!transitions.heartbeat(run)) {
            run.stop();
        }
    }

    private Optional<Turns.Waiting> choose() {
        if (runs.size() > limits.places() || runs.stream().anyMatch(Run::isAlone)) {
            return Optional.empty();
        }
        if (runs.size() == limits.places()) {
            return turns.nextShort();
        }
        Optional<Turns.Waiting> next = turns.next();
        if (next.isEmpty() || !next.get().runsAlone() || runs.isEmpty()) {
            return next;
        }
        // The worker must run empty first. While a long job delays that anyway, short ones may pass.
        return runs.stream().anyMatch(run -> run.isOlderThan(limits.shortJob())) ? turns.nextShort() : Optional.empty();
    }

    private void freeThePlaceForShortJobs() {
        runs.stream()
                .skip(limits.places())
                .filter(run -> run.isComputing() && run.isOlderThan(limits.shortJob()))
                .filter(run -> turns.nextShort().isPresent())
                .forEach(run -> {
                    transitions.handBack(run, JobTransitions.Reason.NOT_SHORT);
                    run.stop();
                });
    }

    private void launch(Run run) {
        Thread computing = new Thread(
                () -> {
                    try {
                        runner.run(run);
                    } finally {
                        runs.remove(run);
                        wake();
                    }
                },
                "job");
        computing.setDaemon(true);
        runs.add(run);
        try {
            computing.start();
        } catch (OutOfMemoryError noThread) {
            runs.remove(run);
            throw noThread;
        }
    }
}
