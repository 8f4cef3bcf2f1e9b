package org.firedamp.flux.job;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.problem.Problem;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The check before a run. It runs the method itself and keeps nothing, so it cannot disagree with the job. */
@Component
class Checker {
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private record Summary(long rows, Instant start, Instant end, Map<String, JsonNode> columns) {}

    private final Methods methods;
    private final Peers peers;
    private final Outcomes outcomes;
    private final JobLimits limits;
    private final Semaphore turns;

    Checker(Methods methods, Peers peers, Outcomes outcomes, JobLimits limits) {
        this.methods = methods;
        this.peers = peers;
        this.outcomes = outcomes;
        this.limits = limits;
        turns = new Semaphore(limits.places(), true);
    }

    JobCheck check(Caller caller, Planner.Draft draft) throws InterruptedException {
        JobPlan plan = draft.plan();
        List<JobCheck.Seen> datasets =
                plan.datasets().stream().map(dataset -> seen(caller, dataset)).toList();
        List<String> missing = new ArrayList<>(
                draft.gaps().stream().map(gap -> gap.body(null).detail()).toList());
        if (missing.isEmpty()) {
            try {
                EstimationMethod.Outcome outcome = run(caller, plan);
                JsonNode diagnostics = outcomes.diagnostics(outcome);
                return new JobCheck(
                        true,
                        true,
                        missing,
                        outcome.found(),
                        outcomes.flags(plan, outcome, diagnostics),
                        datasets,
                        plan.parameters(),
                        diagnostics);
            } catch (MethodFailure failure) {
                missing.add(String.valueOf(failure.getMessage()));
            }
        }
        return new JobCheck(true, false, missing, List.of(), List.of(), datasets, plan.parameters(), null);
    }

    private EstimationMethod.Outcome run(Caller caller, JobPlan plan) throws InterruptedException {
        if (!turns.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw Problem.of(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Too many checks are under way. Ask again shortly, or submit the job.");
        }
        try {
            long deadline = System.nanoTime() + PATIENCE.toNanos();
            Progress untilDeadline = (fraction, stage) -> {
                if (System.nanoTime() > deadline) {
                    throw Problem.tooLarge("The check took over " + PATIENCE.toSeconds()
                            + " s. Narrow it with start and end, or submit the job.");
                }
            };
            EstimationMethod method = methods.require(plan.method());
            return method.run(
                    new PlannedData(plan, new StoredRows(peers, caller), limits, untilDeadline),
                    methods.parameters(method, plan.parameters()),
                    untilDeadline);
        } finally {
            turns.release();
        }
    }

    private JobCheck.Seen seen(Caller caller, JobPlan.InputDataset dataset) {
        Summary summary = peers.get(ServiceSchema.INGEST, caller, Summary.class, "/api/v1/datasets/{id}", dataset.id());
        return new JobCheck.Seen(
                dataset.id(),
                dataset.kind(),
                summary.rows(),
                summary.start(),
                summary.end(),
                List.copyOf(summary.columns().keySet()));
    }
}
