package org.firedamp.flux.job;

import java.util.List;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.Outbox;
import org.firedamp.service.peer.Peers;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Computes a job's result. Of however many runs, one result is ever stored and sent. */
@Component
class Estimator {
    record Computed(JobResult result, EstimatesMessage message) {}

    private final JobTransitions transitions;
    private final Methods methods;
    private final Peers peers;
    private final Outcomes outcomes;
    private final Outbox outbox;
    private final CodeVersion version;
    private final JobLimits limits;
    private final JsonMapper json;

    Estimator(
            JobTransitions transitions,
            Methods methods,
            Peers peers,
            Outcomes outcomes,
            Outbox outbox,
            CodeVersion version,
            JobLimits limits,
            JsonMapper json) {
        this.transitions = transitions;
        this.methods = methods;
        this.peers = peers;
        this.outcomes = outcomes;
        this.outbox = outbox;
        this.version = version;
        this.limits = limits;
        this.json = json;
    }

    Computed compute(Job job, Run run) {
        return compute(job, new StoredRows(peers, job.submitter()), run);
    }

    Computed compute(Job job, Rows rows, Run run) {
        JobPlan plan = job.plan(json);
        EstimationMethod method = methods.require(plan.method());
        EstimationMethod.Outcome outcome = method.run(
                new PlannedData(plan, rows, limits, run), methods.parameters(method, plan.parameters()), run);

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
        return new Computed(result, message);
    }

    /** In the caller's transaction. */
    void store(Computed computed) {
        EstimatesMessage message = computed.message();
        if (transitions.succeed(computed.result(), message)
                && !message.estimates().isEmpty()) {
            outbox.send(ServiceSchema.INVENTORY, EstimatesMessage.PATH, message);
        }
    }
}
