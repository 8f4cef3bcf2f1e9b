package org.firedamp.gateway.key;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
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
            Role role) {}

    record IssuedKey(
            UUID id,
            @Schema(description = "Shown this once.") String key,
            String organisation,
            Role role) {}

    record KeyHolder(@Nullable UUID id, String organisation, Role role) {}

    private final ApiKeys keys;
    private final KeyChanges changes;

    KeyController(ApiKeys keys, KeyChanges changes) {
        this.keys = keys;
        this.changes = changes;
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
        Caller holder = new Caller(Organisations.require("organisation", request.organisation()), request.role());
        String secret = "fd_" + Secrets.generate();
        ApiKey key = changes.issue(caller, secret, holder, ApiKey.Origin.API);
        return new IssuedKey(key.id(), secret, holder.organisation(), holder.role());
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
        return new KeyHolder(caller.key(), caller.organisation(), caller.role());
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
        return paging.page(keys.organisations(after, Limit.of(paging.fetchSize())), Organisation::name);
    }
}
