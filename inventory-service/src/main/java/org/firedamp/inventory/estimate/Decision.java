package org.firedamp.inventory.estimate;

import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** What can be decided about an estimate, by whom, and when. */
enum Decision {
    PUBLISH("publish", "estimate.published", "published_at = :now, published_by = :by, publication_reason = :reason"),
    WITHDRAW("withdraw", "estimate.withdrawn", "published_at = null, published_by = null, publication_reason = null"),
    RETRACT(
            "retract",
            "estimate.retracted",
            "retracted_at = :now, retracted_by = :by, retracted_role = :role, retraction_reason = :reason"),
    RESTORE(
            "restore",
            "estimate.restored",
            "retracted_at = null, retracted_by = null, retracted_role = null, retraction_reason = null");

    final String verb;
    final String action;
    final String assignments;

    Decision(String verb, String action, String assignments) {
        this.verb = verb;
        this.action = action;
        this.assignments = assignments;
    }

    void requireRole(Caller caller) {
        if (this == PUBLISH || this == WITHDRAW) {
            caller.require(verb + " estimates", Role.REGULATOR);
        } else {
            caller.require(verb + " estimates", Role.PARTNER, Role.REGULATOR);
        }
    }

    /** A regulator's retraction takes the place of the owner's, which the owner could undo. */
    boolean holdsAlready(Estimate estimate, Caller caller) {
        Estimate.Retraction retraction = estimate.retraction();
        return switch (this) {
            case PUBLISH -> estimate.publishedAt() != null;
            case WITHDRAW -> estimate.publishedAt() == null;
            case RETRACT -> retraction != null && (retraction.role() != Role.PARTNER || caller.role() == Role.PARTNER);
            case RESTORE -> retraction == null;
        };
    }

    @Nullable
    Problem obstacle(Estimate estimate, Caller caller) {
        Estimate.Retraction retraction = estimate.retraction();
        if (!caller.mayRead(estimate.owner())) {
            return Problem.forbidden(
                    "The estimate is another organisation's. Ask its owner or a regulator to " + verb + " it.");
        }
        // Else an operator could take the evidence against it out of every comparison.
        if (this == RETRACT && retraction == null && estimate.publishedAt() != null && !caller.readsEverything()) {
            return Problem.forbidden(
                    "The estimate is published. Ask a regulator to retract it, and say what is wrong.");
        }
        if (this == RESTORE && retraction != null && retraction.role() != Role.PARTNER && !caller.readsEverything()) {
            return Problem.forbidden("A regulator or admin retracted the estimate. Ask one to restore it.");
        }
        if (this != PUBLISH || estimate.publishedAt() != null) {
            return null;
        }
        if (!estimate.informed()) {
            return Problem.conflict(
                    "The data did not inform this estimate: it repeats its prior, and cannot be published as a measurement. Publish the job's total, or a part that was informed.");
        }
        if (retraction != null) {
            return Problem.conflict("The estimate has been retracted. Restore it first.");
        }
        return estimate.supersededBy() == null
                ? null
                : Problem.conflict(
                        "The estimate has been superseded by " + estimate.supersededBy() + ". Publish that one.");
    }
}
