package org.firedamp.gateway.key;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.db.Secrets;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Organisations;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Keys", description = "Who may do what.")
class KeyController {
    private static final String MANAGE = "manage keys";

    record KeyRequest(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED, example = "institute-a") @Nullable
            String organisation,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            Role role,

            @Schema(
                    description =
                            "From this time on the key is refused. Without it, the key holds until it is revoked.")
            @Nullable
            Instant expiresAt) {}

    record IssuedKey(
            UUID id,
            @Schema(description = "Shown this once.") String key,
            String organisation,
            Role role,
            @Nullable Instant expiresAt) {
        /** Spring logs what a controller answers, when asked for detail. */
        @Override
        public String toString() {
            return "the key " + id;
        }
    }

    record KeyHolder(
            @Schema(description = "The key's id. Null for a token of the identity provider, and without a key.")
            @Nullable
            UUID id,

            String organisation,
            Role role,
            @Nullable Instant expiresAt,

            @Schema(description = "The subject of the identity provider's token. Null for a key.") @Nullable
            String user,

            @Schema(description = "True where no key was sent, and this platform lets anyone read as a viewer.")
            boolean anonymous) {}

    private final ApiKeys keys;
    private final KeyChanges changes;
    private final Clock clock;

    KeyController(ApiKeys keys, KeyChanges changes, Clock clock) {
        this.keys = keys;
        this.changes = changes;
        this.clock = clock;
    }

    @PostMapping("/keys")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Issue a key (admin)")
    IssuedKey issueKey(Caller caller, @RequestBody KeyRequest request) {
        caller.require(MANAGE);
        if (request.role() == null) {
            throw Problem.unusable("'role' is required: admin, regulator, partner or viewer.")
                    .parameter("role");
        }
        if (request.expiresAt() != null && !request.expiresAt().isAfter(clock.instant())) {
            throw Problem.unusable("'expiresAt' (" + request.expiresAt() + ") has passed. Give a later time, or none.")
                    .parameter("expiresAt");
        }
        Caller holder = new Caller(Organisations.require("organisation", request.organisation()), request.role());
        String secret = "fd_" + Secrets.generate();
        ApiKey key = changes.issue(caller, secret, holder, ApiKey.Origin.API, request.expiresAt());
        return new IssuedKey(key.id(), secret, holder.organisation(), holder.role(), request.expiresAt());
    }

    @GetMapping("/keys")
    @Operation(summary = "List the keys, without their secrets (admin)")
    Page<KeyDescription> listKeys(Caller caller, Paging paging) {
        caller.require(MANAGE);
        Limit limit = Limit.of(paging.fetchSize());
        List<ApiKey> found = paging.after(UUID::fromString)
                .map(after -> keys.findByIdGreaterThanOrderById(after, limit))
                .orElseGet(() -> keys.findByOrderById(limit));
        return paging.page(found, ApiKey::id).map(ApiKey::describe);
    }

    @GetMapping("/keys/current")
    @Operation(summary = "Tell the id, organisation and role of the key in use")
    KeyHolder currentKey(Caller caller) {
        Instant expiresAt = Optional.ofNullable(caller.key())
                .flatMap(keys::findById)
                .map(key -> key.describe().expiresAt())
                .orElse(null);
        return new KeyHolder(
                caller.key(),
                caller.organisation(),
                caller.role(),
                expiresAt,
                caller.user(),
                caller.equals(Caller.ANONYMOUS));
    }

    @DeleteMapping("/keys/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Revoke a key at once (admin)")
    void revokeKey(Caller caller, @PathVariable UUID id) {
        caller.require(MANAGE);
        changes.revoke(caller, id);
    }

    @GetMapping("/organisations")
    @Operation(summary = "List the organisations that hold keys (admin, regulator)")
    Page<Organisation> listOrganisations(Caller caller, Paging paging) {
        caller.require("list organisations", Role.REGULATOR);
        String after = paging.after(Function.identity()).orElse("");
        return paging.page(
                keys.organisations(after, clock.instant(), Limit.of(paging.fetchSize())), Organisation::name);
    }
}
