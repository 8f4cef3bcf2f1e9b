package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.firedamp.inventory.estimate.Decisions.Outcome;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/estimates")
@Tag(name = "Estimates")
class DecisionController {
    private static final String OWNER = "Needed where several organisations have a campaign of this name.";
    private static final String WHY = "Why. It goes into the audit log.";

    @Schema(name = "EstimateReason")
    record Reason(
            @Schema(
                    description = "Required. Shown to all who may see the estimate.",
                    requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String reason) {
        /** A missing body is refused for what it lacks, like a missing reason. */
        static @Nullable String in(@Nullable Reason body) {
            return body == null ? null : body.reason();
        }
    }

    private final Decisions decisions;

    DecisionController(Decisions decisions) {
        this.decisions = decisions;
    }

    @PutMapping("/{id}/publication")
    @Operation(
            summary = "Publish an estimate (regulator, admin)",
            description = "Every key may then see it. The data behind it stays closed.")
    Estimate publishEstimate(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable Reason body) {
        return decisions.decide(Decision.PUBLISH, id, caller, Reason.in(body));
    }

    @DeleteMapping("/{id}/publication")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw an estimate from the public (regulator, admin)")
    void withdrawEstimate(
            Caller caller, @PathVariable UUID id, @Parameter(description = WHY) @RequestParam String reason) {
        decisions.decide(Decision.WITHDRAW, id, caller, reason);
    }

    @PutMapping("/publication")
    @Operation(summary = "Publish the estimates of a campaign, job or import (regulator, admin)")
    Outcome publishEstimates(
            Caller caller,
            @RequestParam(required = false) @Nullable String campaign,
            @RequestParam(required = false) @Nullable UUID job,
            @RequestParam(required = false) @Nullable UUID importId,
            @Parameter(description = OWNER) @RequestParam(required = false) @Nullable String owner,
            @RequestBody(required = false) @Nullable Reason body) {
        return decisions.decide(Decision.PUBLISH, new Batch(campaign, job, importId, owner), caller, Reason.in(body));
    }

    @DeleteMapping("/publication")
    @Operation(summary = "Withdraw the estimates of a campaign, job or import (regulator, admin)")
    Outcome withdrawEstimates(
            Caller caller,
            @RequestParam(required = false) @Nullable String campaign,
            @RequestParam(required = false) @Nullable UUID job,
            @RequestParam(required = false) @Nullable UUID importId,
            @Parameter(description = OWNER) @RequestParam(required = false) @Nullable String owner,
            @Parameter(description = WHY) @RequestParam String reason) {
        return decisions.decide(Decision.WITHDRAW, new Batch(campaign, job, importId, owner), caller, reason);
    }

    @PutMapping("/{id}/retraction")
    @Operation(
            summary = "Retract an estimate (its owner, regulator, admin)",
            description =
                    "It is marked as wrong and counts nowhere, but stays readable. A published one takes a regulator.")
    Estimate retractEstimate(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable Reason body) {
        return decisions.decide(Decision.RETRACT, id, caller, Reason.in(body));
    }

    @DeleteMapping("/{id}/retraction")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Restore a retracted estimate (its owner, regulator, admin)")
    void restoreEstimate(
            Caller caller, @PathVariable UUID id, @Parameter(description = WHY) @RequestParam String reason) {
        decisions.decide(Decision.RESTORE, id, caller, reason);
    }

    @PutMapping("/retraction")
    @Operation(summary = "Retract the estimates of a campaign, job or import (their owner, regulator, admin)")
    Outcome retractEstimates(
            Caller caller,
            @RequestParam(required = false) @Nullable String campaign,
            @RequestParam(required = false) @Nullable UUID job,
            @RequestParam(required = false) @Nullable UUID importId,
            @Parameter(description = OWNER) @RequestParam(required = false) @Nullable String owner,
            @RequestBody(required = false) @Nullable Reason body) {
        return decisions.decide(Decision.RETRACT, new Batch(campaign, job, importId, owner), caller, Reason.in(body));
    }

    @DeleteMapping("/retraction")
    @Operation(summary = "Restore the estimates of a campaign, job or import (their owner, regulator, admin)")
    Outcome restoreEstimates(
            Caller caller,
            @RequestParam(required = false) @Nullable String campaign,
            @RequestParam(required = false) @Nullable UUID job,
            @RequestParam(required = false) @Nullable UUID importId,
            @Parameter(description = OWNER) @RequestParam(required = false) @Nullable String owner,
            @Parameter(description = WHY) @RequestParam String reason) {
        return decisions.decide(Decision.RESTORE, new Batch(campaign, job, importId, owner), caller, reason);
    }
}
