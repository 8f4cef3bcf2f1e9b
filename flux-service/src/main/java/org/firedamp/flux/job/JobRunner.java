package org.firedamp.flux.job;

import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.service.metrics.Meters;
import org.firedamp.service.problem.Failures;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.trace.RequestId;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Takes one run to its end: a result, a failure, or back to the queue. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** An original that breaks off at the same place each time looks like an outage, and would be tried for ever. */
    private static final int MOST_RUNS_OF_A_VERIFICATION = 20;

    private final Jobs jobs;
    private final JobTransitions transitions;
    private final Estimator estimator;
    private final Verifier verifier;
    private final TransactionTemplate transaction;
    private final JobLimits limits;
    private final Meters meters;
    private final JsonMapper json;

    JobRunner(
            Jobs jobs,
            JobTransitions transitions,
            Estimator estimator,
            Verifier verifier,
            TransactionTemplate transaction,
            JobLimits limits,
            Meters meters,
            JsonMapper json) {
        this.jobs = jobs;
        this.transitions = transitions;
        this.estimator = estimator;
        this.verifier = verifier;
        this.transaction = transaction;
        this.limits = limits;
        this.meters = meters;
        this.json = json;
    }

    /** What is to be written, in one transaction, and the word for it in the log and the metrics. */
    private record Ending(String outcome, Runnable write) {}

    @SuppressWarnings("try")
    void run(Run run) {
        Job job = patiently(() -> jobs.findById(run.job()).orElseThrow());
        try (RequestId.Scope ignored = RequestId.resume(job.requestId())) {
            String method =
                    job.isVerification() ? "verification" : job.plan(json).method();
            LOG.info("Job {} ({}) began run {}", job.id(), method, run.number());
            String outcome = end(run, compute(job, run));
            LOG.info(
                    "Job {} ended run {} after {} ms: {}",
                    job.id(),
                    run.number(),
                    run.age().toMillis(),
                    outcome);
            meters.time(
                    "firedamp.job.time",
                    "How long a run of a job took.",
                    run.age(),
                    "method",
                    method,
                    "outcome",
                    outcome);
        }
    }

    private Ending compute(Job job, Run run) {
        try {
            if (job.isVerification()) {
                Verification.Finding finding = verifier.verify(job, run);
                return new Ending("successful", () -> transitions.conclude(job.id(), finding));
            }
            Estimator.Computed computed = estimator.compute(job, run);
            return new Ending("successful", () -> estimator.store(computed));
        } catch (Run.NoLongerWanted stopped) {
            return new Ending("stopped", () -> {});
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError failure) {
            return afterFailure(run, failure, !job.isVerification() || run.number() < MOST_RUNS_OF_A_VERIFICATION);
        }
    }

    private Ending afterFailure(Run run, Throwable failure, boolean mayWait) {
        // Memory is shared, so the job that found none left need not be the one that took it.
        if (isOutOfMemory(failure) && !run.isAlone()) {
            return new Ending("handed-back", () -> transitions.handBack(run, JobTransitions.Reason.OUT_OF_MEMORY));
        }
        Problem problem = explain(run.job(), failure);
        return mayWait && problem.status() == HttpStatus.SERVICE_UNAVAILABLE
                ? new Ending("handed-back", () -> transitions.handBack(run, JobTransitions.Reason.OUTAGE))
                : new Ending("failed", () -> transitions.fail(run, problem));
    }

    private String end(Run run, Ending ending) {
        if (run.isStopped()) {
            return "stopped";
        }
        run.beginEnding();
        try {
            return write(ending);
        } catch (RuntimeException | OutOfMemoryError failure) {
            return write(afterFailure(run, failure, true));
        }
    }

    private String write(Ending ending) {
        return patiently(() -> transaction.execute(status -> {
            ending.write().run();
            return ending.outcome();
        }));
    }

    /** A result is worth keeping while the database restarts. After that the job is taken over as if we had died. */
    private <T> T patiently(Supplier<T> step) {
        long deadline = System.nanoTime() + limits.silence().toNanos();
        while (true) {
            try {
                return step.get();
            } catch (RuntimeException failure) {
                if (Failures.recognise(failure).isEmpty() || System.nanoTime() - deadline > 0) {
                    throw failure;
                }
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    /** A parallel stream or a client may wrap the error. */
    private static boolean isOutOfMemory(Throwable failure) {
        return failure instanceof OutOfMemoryError || (failure.getCause() != null && isOutOfMemory(failure.getCause()));
    }

    private static Problem explain(UUID id, Throwable failure) {
        if (failure instanceof MethodFailure) {
            return Problem.unusable(String.valueOf(failure.getMessage()));
        }
        if (isOutOfMemory(failure)) {
            return Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The worker ran out of memory. Narrow the job with start and end, or give the flux service more.");
        }
        return Failures.recognise(failure).orElseGet(() -> {
            LOG.error("Job {} failed", id, failure);
            return Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The method failed with " + failure.getClass().getSimpleName()
                            + ", through no fault of the request. The flux service's log has the cause under this job's id.");
        });
    }
}
