package org.firedamp.service.identity;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Who a request is made for. A controller method gets it by declaring a parameter of this type.
 *
 * @param key the id of the API key that acts; null for a user, and where a service acts by itself
 * @param user the subject of the identity provider's token, for one who has no key
 */
public record Caller(
        String organisation,
        Role role,
        @Nullable UUID key,
        @Nullable String user) {

    /** A service acting on its own behalf. */
    public static final Caller PLATFORM = new Caller("(platform)", Role.ADMIN);

    /** Whoever reads without a key, where the gateway allows that. */
    public static final Caller ANONYMOUS = new Caller("(anonymous)", Role.VIEWER);

    public Caller(String organisation, Role role) {
        this(organisation, role, null);
    }

    public Caller(String organisation, Role role, @Nullable UUID key) {
        this(organisation, role, key, null);
    }

    public boolean readsEverything() {
        return role == Role.ADMIN || role == Role.REGULATOR;
    }

    /** Whether the caller may see what an organisation holds and has not been published. Else answer 404. */
    public boolean mayRead(String owner) {
        return readsEverything() || (role == Role.PARTNER && organisation.equals(owner));
    }

    /** Refuses with 403 unless the caller is an admin or has one of the roles. The action reads "upload data". */
    public void require(String action, Role... allowed) {
        if (role != Role.ADMIN && !List.of(allowed).contains(role)) {
            String roles = Stream.concat(Stream.of(allowed), Stream.of(Role.ADMIN))
                    .map(Role::id)
                    .collect(Collectors.joining(" or "));
            if (equals(ANONYMOUS)) {
                throw Problem.unauthorized("It takes a key with the role " + roles + " to " + action
                        + ". Send one as 'Authorization: Bearer <key>'.");
            }
            throw Problem.forbidden("A key with the role " + role.id() + " may not " + action
                    + ". Use one with the role " + roles + ".");
        }
    }
}
