package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Publishes, withdraws, retracts and restores estimates, with one entry in the audit log for each that changes. */
@Component
@Transactional
class Decisions {
    private static final int LONGEST_REASON = 2000;
    private static final int REFUSALS_SHOWN = 100;

    @Schema(name = "EstimateDecisions")
    record Outcome(
            int changed,

            @Schema(description = "Those that were so already.")
            int unchanged,

            @Schema(description = "Those that cannot be, such as the superseded ones of a campaign that is published.")
            int refused,

            @Schema(description = "Why, for the first 100.") List<Refusal> refusals) {}

    @Schema(name = "EstimateRefusal")
    record Refusal(UUID estimate, String detail) {}

    private record Standing(boolean published, @Nullable String retractedBy) {}

    private final Estimates estimates;
    private final JdbcClient sql;
    private final AuditLog audit;
    private final Clock clock;

    Decisions(Estimates estimates, JdbcClient sql, AuditLog audit, Clock clock) {
        this.estimates = estimates;
        this.sql = sql;
        this.audit = audit;
        this.clock = clock;
    }

    Estimate decide(Decision decision, UUID id, Caller caller, @Nullable String reason) {
        begin(decision, caller);
        Estimate estimate = estimates.get(id, caller);
        Problem obstacle = decision.obstacle(estimate, caller);
        if (obstacle != null) {
            throw obstacle;
        }
        String why = required(reason, decision);
        if (!decision.holdsAlready(estimate, caller)) {
            apply(decision, List.of(estimate), caller, why);
        }
        return estimates.get(id, caller);
    }

    Outcome decide(Decision decision, Batch batch, Caller caller, @Nullable String reason) {
        begin(decision, caller);
        List<Estimate> meant = meantBy(batch, caller);
        List<Estimate> changing = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (Estimate estimate : meant) {
            Problem obstacle = decision.obstacle(estimate, caller);
            if (obstacle != null) {
                refusals.add(new Refusal(estimate.id(), String.valueOf(obstacle.getMessage())));
            } else if (!decision.holdsAlready(estimate, caller)) {
                changing.add(estimate);
            }
        }
        apply(decision, changing, caller, required(reason, decision));
        return new Outcome(
                changing.size(),
                meant.size() - changing.size() - refusals.size(),
                refusals.size(),
                refusals.stream().limit(REFUSALS_SHOWN).toList());
    }

    /** Decisions take turns, so that each is logged against the state that it found. */
    private void begin(Decision decision, Caller caller) {
        decision.requireRole(caller);
        sql.sql("select from pg_advisory_xact_lock(hashtext('decisions on estimates'))")
                .query()
                .listOfRows();
    }

    private static String required(@Nullable String reason, Decision decision) {
        if (reason == null || reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw Problem.unusable("'reason' is required, in at most " + LONGEST_REASON + " characters. Say why you "
                            + decision.verb + " it.")
                    .parameter("reason");
        }
        return reason.strip();
    }

    private List<Estimate> meantBy(Batch batch, Caller caller) {
        Object name =
                batch.job() != null ? batch.job() : batch.importId() != null ? batch.importId() : batch.campaign();
        if (name == null) {
            throw Problem.badParameter("campaign", "Say which estimates are meant: give campaign, job or importId.");
        }
        List<Estimate> meant = estimates.all(batch.narrow(new Selection()), caller).stream()
                .filter(estimate -> caller.mayRead(estimate.owner()))
                .toList();
        if (meant.isEmpty()) {
            throw Problem.notFound("estimate of", name);
        }
        // Anyone can give a campaign any name, and must not be published for having done so.
        List<String> owners =
                meant.stream().map(Estimate::owner).distinct().sorted().toList();
        if (owners.size() > 1) {
            throw Problem.conflict("Several organisations have a campaign of this name: " + String.join(", ", owners)
                            + ". Give owner=<organisation>.")
                    .parameter("owner");
        }
        return meant;
    }

    private void apply(Decision decision, List<Estimate> changing, Caller caller, String reason) {
        sql.sql("update estimate set " + decision.assignments + " where id in (select unnest(:ids::uuid[]))")
                .param("ids", changing.stream().map(Estimate::id).toArray(UUID[]::new))
                .param("now", clock.instant().atOffset(ZoneOffset.UTC))
                .param("by", caller.organisation())
                .param("role", caller.role().name())
                .param("reason", reason)
                .update();
        for (Estimate estimate : changing) {
            Estimate.Retraction retraction = estimate.retraction();
            Standing before = new Standing(
                    estimate.publishedAt() != null,
                    retraction == null ? null : retraction.role().id());
            Standing after = switch (decision) {
                case PUBLISH, WITHDRAW -> new Standing(decision == Decision.PUBLISH, before.retractedBy());
                case RETRACT -> new Standing(before.published(), caller.role().id());
                case RESTORE -> new Standing(before.published(), null);
            };
            audit.record(caller, decision.action, "estimates/" + estimate.id(), reason, before, after);
        }
    }
}
