package org.firedamp.flux.job;

import java.util.List;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.Outbox;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.problem.Failures;
import org.firedamp.service.problem.Problem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Runs one job on a worker. The queue may hand it the same job more than once; one result is ever stored and sent. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final int MOST_OPEN_RUNS = 5;

    private final Jobs jobs;
    private final JobTransitions transitions;
    private final Methods methods;
    private final Peers peers;
    private final Outcomes outcomes;
    private final Outbox outbox;
    private final TransactionTemplate transaction;
    private final CodeVersion version;
    private final JsonMapper json;

    JobRunner(
            Jobs jobs,
            JobTransitions transitions,
            Methods methods,
            Peers peers,
            Outcomes outcomes,
            Outbox outbox,
            TransactionTemplate transaction,
            CodeVersion version,
            JsonMapper json) {
        this.jobs = jobs;
        this.transitions = transitions;
        this.methods = methods;
        this.peers = peers;
        this.outcomes = outcomes;
        this.outbox = outbox;
        this.transaction = transaction;
        this.version = version;
        this.json = json;
    }

    /** Throws where the job should be tried again. */
    void run(UUID id) {
        if (!transitions.start(id)) {
            return;
        }
        try {
            compute(jobs.findById(id).orElseThrow());
        } catch (JobProgress.NoLongerWanted stopped) {
            LOG.info("Job {} was stopped", id);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            Problem problem = explain(id, failure);
            // An interrupt would keep the state below from being written.
            boolean shuttingDown = Thread.interrupted();
            if (shuttingDown || problem.status() == HttpStatus.SERVICE_UNAVAILABLE) {
                transitions.postpone(id, "waiting for a service that is not answering");
                throw problem;
            }
            transitions.fail(id, problem);
        }
    }

    private void compute(Job job) {
        if (job.openRuns() > MOST_OPEN_RUNS) {
            throw Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The worker died " + MOST_OPEN_RUNS
                            + " times while it ran this job. Give it more memory, or the job less data.");
        }
        JobPlan plan = job.plan(json);
        EstimationMethod method = methods.require(plan.method());
        JobProgress progress = new JobProgress(job.id(), transitions);
        EstimationMethod.Outcome outcome = method.run(
                new PlannedData(plan, job.submitter(), peers, progress),
                methods.parameters(method, plan.parameters()),
                progress);

        List<EstimatesMessage.Estimate> estimates = outcomes.estimates(plan, outcome);
        JobResult result = new JobResult(
                job.id(),
                estimates,
                outcome.found(),
                outcomes.diagnostics(outcome),
                JobResult.Provenance.of(plan, version.get()));
        EstimatesMessage message = new EstimatesMessage(
                job.id(),
                job.submitter().organisation(),
                plan.method(),
                plan.commonCampaign().orElse(null),
                outcome.gasDatasets(),
                plan.datasets().stream()
                        .filter(dataset -> outcome.gasDatasets().contains(dataset.id()))
                        .map(JobPlan.InputDataset::sha256)
                        .toList(),
                job.submittedAt(),
                estimates,
                new EstimatesMessage.Provenance(
                        version.get(),
                        plan.datasets().stream()
                                .map(dataset ->
                                        new EstimatesMessage.Input(dataset.id(), dataset.kind(), dataset.sha256()))
                                .toList()));
        transaction.executeWithoutResult(status -> {
            if (transitions.succeed(result, message) && !estimates.isEmpty()) {
                outbox.send(ServiceSchema.INVENTORY, EstimatesMessage.PATH, message);
            }
        });
    }

    private static Problem explain(UUID id, Throwable failure) {
        if (failure instanceof MethodFailure) {
            return Problem.unusable(String.valueOf(failure.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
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
