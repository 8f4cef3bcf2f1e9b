package org.firedamp.flux.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.Outbox;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Puts jobs on db-scheduler's queue, in the transaction that accepts them. */
@Component
class JobQueue {
    private static final TaskDescriptor<Void> ESTIMATE = TaskDescriptor.of("estimate");
    private static final Duration RETRY_AFTER = Duration.ofSeconds(3);

    private final Scheduler scheduler;
    private final JobTransitions transitions;
    private final Outbox outbox;
    private final TransactionTemplate transaction;

    JobQueue(Scheduler scheduler, JobTransitions transitions, Outbox outbox, TransactionTemplate transaction) {
        this.scheduler = scheduler;
        this.transitions = transitions;
        this.outbox = outbox;
        this.transaction = transaction;
    }

    @Bean
    static OneTimeTask<Void> estimateTask(JobRunner runner) {
        return Tasks.oneTime(ESTIMATE)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_AFTER))
                .execute((task, context) -> runner.run(UUID.fromString(task.getId())));
    }

    UUID submit(Caller caller, JobPlan plan) {
        UUID id = Objects.requireNonNull(transaction.execute(status -> {
            JobTransitions.Accepted job = transitions.accept(caller, plan);
            if (job.isNew()) {
                scheduler.schedule(ESTIMATE.instance(job.id().toString()).scheduledTo(Instant.now()));
            } else {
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
        scheduler.triggerCheckForDueExecutions();
        return id;
    }
}
