package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/estimates/{id}/publication")
@Tag(name = "Estimates")
class PublicationController {
    private final Estimates estimates;
    private final JdbcClient sql;
    private final Clock clock;

    PublicationController(Estimates estimates, JdbcClient sql, Clock clock) {
        this.estimates = estimates;
        this.sql = sql;
        this.clock = clock;
    }

    @PutMapping
    @Operation(
            summary = "Publish an estimate (regulator, admin)",
            description = "Every key may then see it. The data behind it stays closed.")
    Estimate publishEstimate(Caller caller, @PathVariable UUID id) {
        caller.require("publish estimates", Role.REGULATOR);
        Estimate estimate = estimates.get(id, caller);
        if (!estimate.informed()) {
            throw Problem.conflict(
                    "The data did not inform this estimate: it repeats its prior, and cannot be published as a measurement. Publish the job's total, or a part that was informed.");
        }
        if (estimate.supersededBy() != null && estimate.publishedAt() == null) {
            throw Problem.conflict(
                    "The estimate has been superseded by " + estimate.supersededBy() + ". Publish that one.");
        }
        sql.sql("update estimate set published_at = ?, published_by = ? where id = ? and published_at is null")
                .params(clock.instant().atOffset(ZoneOffset.UTC), caller.organisation(), id)
                .update();
        return estimates.get(id, caller);
    }

    @DeleteMapping
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw an estimate from the public (regulator, admin)")
    void withdrawEstimate(Caller caller, @PathVariable UUID id) {
        caller.require("withdraw estimates", Role.REGULATOR);
        if (sql.sql("update estimate set published_at = null, published_by = null where id = ?")
                        .param(id)
                        .update()
                == 0) {
            throw Problem.notFound("estimate", id);
        }
    }
}
