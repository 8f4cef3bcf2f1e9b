package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.UUID;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Takes a wrong import back, and undoes that. */
@RestController
@Tag(name = "Inventories")
class WithdrawalController {
    private static final String PATH = "/api/v1/inventories/{id}/withdrawal";
    private static final int LONGEST_REASON = 1000;

    @Schema(name = "WithdrawalReason")
    record Reason(
            @Schema(description = "Required. Shown to every key.", requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            String reason) {}

    private record Standing(boolean withdrawn) {}

    private final Inventories inventories;
    private final JdbcClient sql;
    private final AuditLog audit;
    private final Clock clock;

    WithdrawalController(Inventories inventories, JdbcClient sql, AuditLog audit, Clock clock) {
        this.inventories = inventories;
        this.sql = sql;
        this.audit = audit;
        this.clock = clock;
    }

    @PutMapping(PATH)
    @Transactional
    @Operation(
            summary = "Withdraw an import (admin)",
            description =
                    "Its figures then count nowhere, and earlier imports count again. Its id and file stay, and so do the facilities, sources and links that it made.")
    Inventory withdrawInventory(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable Reason body) {
        caller.require("withdraw inventories");
        String reason = required(body == null ? null : body.reason(), "withdraw");
        int changed = sql.sql("""
                update inventory set withdrawn_at = ?, withdrawn_by = ?, withdrawal_reason = ?
                where id = ? and withdrawn_at is null""")
                .params(clock.instant().atOffset(ZoneOffset.UTC), caller.organisation(), reason, id)
                .update();
        audit.record(
                caller,
                "inventory.withdrawn",
                "inventories/" + id,
                reason,
                new Standing(changed == 0),
                new Standing(true));
        return inventories.get(id);
    }

    @DeleteMapping(PATH)
    @Transactional
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary = "Restore a withdrawn import (admin)",
            description = "It takes its old place in the order of imports.")
    void restoreInventory(
            Caller caller,
            @PathVariable UUID id,
            @Parameter(description = "Why. It goes into the audit log.") @RequestParam String reason) {
        caller.require("restore inventories");
        String why = required(reason, "restore");
        int changed = sql.sql("""
                update inventory set withdrawn_at = null, withdrawn_by = null, withdrawal_reason = null
                where id = ? and withdrawn_at is not null""").param(inventories.get(id).id()).update();
        audit.record(
                caller, "inventory.restored", "inventories/" + id, why, new Standing(changed > 0), new Standing(false));
    }

    private static String required(@Nullable String reason, String verb) {
        if (reason == null || reason.isBlank() || reason.length() > LONGEST_REASON) {
            throw Problem.unusable("'reason' is required, in at most " + LONGEST_REASON + " characters. Say why you "
                            + verb + " it.")
                    .parameter("reason");
        }
        return reason.strip();
    }
}
