package org.firedamp.flux.job;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.metrics.Meters;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.Outbox;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Accepts jobs and verifications into the queue, which is the job table. */
@Component
class JobQueue {
    private final Worker worker;
    private final JobTransitions transitions;
    private final Outbox outbox;
    private final TransactionTemplate transaction;

    JobQueue(Worker worker, JobTransitions transitions, Outbox outbox, TransactionTemplate transaction, Meters meters) {
        this.worker = worker;
        this.transitions = transitions;
        this.outbox = outbox;
        this.transaction = transaction;
        for (JobStatus open : List.of(JobStatus.ACCEPTED, JobStatus.RUNNING)) {
            meters.gauge(
                    "firedamp.jobs",
                    "Jobs that wait or run, on all workers together.",
                    "select count(*) from job where status = '" + open + "'",
                    "status",
                    open.id());
        }
        meters.gauge(
                "firedamp.jobs.oldest.waiting.seconds",
                "The age of the oldest job that waits.",
                "select coalesce(extract(epoch from now() - min(submitted_at)), 0) from job where status = 'ACCEPTED'");
    }

    UUID submitVerification(Caller caller, Job job) {
        UUID id = transitions.acceptVerification(caller, job).id();
        worker.wake();
        return id;
    }

    UUID submit(Caller caller, JobPlan plan) {
        UUID id = Objects.requireNonNull(transaction.execute(status -> {
            JobTransitions.Accepted job = transitions.accept(caller, plan);
            if (!job.isNew()) {
                // Asked for again, a job's estimates take back the place of any run made since.
                transitions
                        .messageOf(job.id())
                        .filter(message -> !message.estimates().isEmpty())
                        .ifPresent(message -> outbox.send(
                                ServiceSchema.INVENTORY,
                                EstimatesMessage.PATH,
                                message.requestedAgainAt(transitions.now())));
            }
            return job.id();
        }));
        worker.wake();
        return id;
    }
}
