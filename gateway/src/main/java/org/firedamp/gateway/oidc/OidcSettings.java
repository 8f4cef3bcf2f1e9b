package org.firedamp.gateway.oidc;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.db.SetupException;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Organisations;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.springframework.core.env.Environment;

/** The FIREDAMP_OIDC_ settings. An empty one counts as unset. */
record OidcSettings(String issuer, String audience, String roleClaim, String rolePrefix, String organisationClaim) {
    /** Whoever can alter the provider's keys on their way here can sign in as anyone. */
    private static final Pattern SAFE_ISSUER =
            Pattern.compile("(https://[\\w.-]+|http://(127\\.0\\.0\\.1|localhost))(:\\d+)?(/[\\w.~%/-]*)?");

    static Optional<OidcSettings> of(Environment settings) {
        String issuer = read(settings, "issuer", "");
        String audience = read(settings, "audience", "");
        if (issuer.isEmpty() && audience.isEmpty()) {
            return Optional.empty();
        }
        if (!SAFE_ISSUER.matcher(issuer).matches()) {
            throw new SetupException("FIREDAMP_OIDC_ISSUER must be like https://login.example.org/realms/authority");
        }
        if (audience.isEmpty()) {
            throw new SetupException(
                    "set FIREDAMP_OIDC_AUDIENCE; without it a token for any other application would do");
        }
        return Optional.of(new OidcSettings(
                issuer,
                audience,
                read(settings, "role-claim", "firedamp_role"),
                read(settings, "role-prefix", ""),
                read(settings, "organisation-claim", "firedamp_organisation")));
    }

    private static String read(Environment settings, String name, String usual) {
        String given = settings.getProperty("firedamp.oidc." + name, "").strip();
        return given.isEmpty() ? usual : given;
    }

    /** Of several roles the first of admin, regulator, partner and viewer counts. Several organisations are refused. */
    Caller callerOf(Map<String, Object> claims) {
        List<String> roles = texts(claims, roleClaim);
        Role role = Stream.of(Role.values())
                .filter(known -> roles.contains(rolePrefix + known.id()))
                .findFirst()
                .orElseThrow(() -> lacking(roleClaim, "a role such as '" + rolePrefix + Role.VIEWER.id() + "'"));
        String user = only(claims, "sub", "one user");
        String organisation = only(claims, organisationClaim, "one organisation");
        try {
            return new Caller(Organisations.require(organisationClaim, organisation), role, null, user);
        } catch (Problem noName) {
            throw lacking(organisationClaim, "one organisation").causedBy(noName);
        }
    }

    private static String only(Map<String, Object> claims, String name, String wanted) {
        List<String> given = texts(claims, name);
        if (given.size() != 1 || given.get(0).isBlank() || given.get(0).chars().anyMatch(Character::isISOControl)) {
            throw lacking(name, wanted);
        }
        return given.get(0);
    }

    /** A name is first taken whole, since some providers use addresses as names, and then as a path with dots. */
    private static List<String> texts(Map<?, ?> claims, String name) {
        Object claim = claims.get(name);
        for (int dot = name.indexOf('.'); claim == null && dot >= 0; dot = name.indexOf('.', dot + 1)) {
            if (claims.get(name.substring(0, dot)) instanceof Map<?, ?> inner) {
                return texts(inner, name.substring(dot + 1));
            }
        }
        Stream<?> values = claim instanceof Collection<?> several ? several.stream() : Stream.ofNullable(claim);
        return values.filter(String.class::isInstance).map(String.class::cast).toList();
    }

    private static Problem lacking(String claim, String wanted) {
        return Problem.unauthorized("The token's claim '" + claim + "' must name " + wanted
                + ". Ask the identity provider's administrator to add it.");
    }
}
