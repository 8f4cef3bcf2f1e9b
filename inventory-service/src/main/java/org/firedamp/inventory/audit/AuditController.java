package org.firedamp.inventory.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.AuditMessage;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Audit", description = "Who changed what, and when.")
class AuditController {
    private final AuditLog log;
    private final JdbcClient sql;

    AuditController(AuditLog log, JdbcClient sql) {
        this.log = log;
        this.sql = sql;
    }

    @GetMapping("/api/v1/audit")
    @Operation(
            summary = "List the changes to registers, regions, keys and publications, latest first (regulator, admin)")
    Page<AuditEntry> listChanges(
            Caller caller,
            @Parameter(description = "Such as `key.revoked`, or `key` for all that befell keys.")
                    @RequestParam(required = false)
                    @Nullable
                    String action,
            @Parameter(description = "Such as `facilities/pniowek`, or `facilities` for all below it.")
                    @RequestParam(required = false)
                    @Nullable
                    String subject,
            @Parameter(description = "Changes made by this organisation's keys.")
                    @RequestParam(required = false)
                    @Nullable
                    String organisation,
            @Parameter(description = "Changes made by the key with this id.") @RequestParam(required = false) @Nullable
                    UUID key,
            @Parameter(description = "Changes made with a token of the identity provider that has this subject.")
                    @RequestParam(required = false)
                    @Nullable
                    String user,
            @Parameter(description = "Changes at or after this time.") @RequestParam(required = false) @Nullable
                    Instant from,
            @Parameter(description = "Changes before this time.") @RequestParam(required = false) @Nullable Instant to,
            Paging paging) {
        caller.require("read the audit log", Role.REGULATOR);
        Times.requireInOrder(from, to);
        List<AuditEntry> found = sql.sql("""
                select *, (select subject from audit_entry u where u.id = e.key_id) as user_path from audit_entry e
                where (:action::text is null or starts_with(action || '.', :action || '.'))
                    and (:subject::text is null or subject = :subject or starts_with(subject, :subject || '/'))
                    and (:organisation::text is null or organisation = :organisation)
                    and (:key::uuid is null or key_id = :key)
                    and (:user::uuid is null or key_id = :user)
                    and (:from::timestamptz is null or at >= :from)
                    and (:to::timestamptz is null or at < :to)
                    and (:after::uuid is null or (at, sequence) < (select at, sequence from audit_entry where id = :after))
                order by at desc, sequence desc limit :limit""")
                .param("action", action)
                .param("subject", subject)
                .param("organisation", organisation)
                .param("key", key)
                .param("user", user == null ? null : AuditLog.idOf(user))
                .param("from", from == null ? null : from.atOffset(ZoneOffset.UTC))
                .param("to", to == null ? null : to.atOffset(ZoneOffset.UTC))
                .param("after", paging.after(UUID::fromString).orElse(null))
                .param("limit", paging.fetchSize())
                .query(AuditController::entry)
                .list();
        return paging.page(found, AuditEntry::id);
    }

    @PostMapping(AuditMessage.PATH)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void receive(@RequestBody AuditMessage change) {
        log.append(change);
    }

    private static AuditEntry entry(ResultSet row, int number) throws SQLException {
        String userPath = row.getString("user_path");
        return new AuditEntry(
                row.getObject("id", UUID.class),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                row.getString("organisation"),
                Role.valueOf(row.getString("role")),
                userPath == null ? row.getObject("key_id", UUID.class) : null,
                row.getString("action"),
                row.getString("subject"),
                row.getString("reason"),
                row.getString("before"),
                row.getString("after"),
                userPath == null ? null : userPath.substring(AuditLog.USERS.length()));
    }
}
