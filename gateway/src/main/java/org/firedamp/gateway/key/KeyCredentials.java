package org.firedamp.gateway.key;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Identity;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.db.SetupException;
import org.firedamp.gateway.forwarding.PublicRoutes;
import org.firedamp.gateway.oidc.IdentityProvider;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Credentials;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.Sha256;
import org.springframework.context.annotation.Primary;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Looks every request's key up anew, so that a revocation holds at once on every gateway. */
@Component
@Primary
class KeyCredentials implements Credentials {
    private final JdbcClient sql;
    private final DemoKeys demoKeys;
    private final IdentityProvider provider;
    private final Clock clock;
    private final boolean anonymousReading;

    KeyCredentials(JdbcClient sql, DemoKeys demoKeys, IdentityProvider provider, Clock clock, Environment settings) {
        this.sql = sql;
        this.demoKeys = demoKeys;
        this.provider = provider;
        this.clock = clock;
        anonymousReading = switch (settings.getProperty("firedamp.anonymous-reading", "")
                .strip()
                .toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false", "" -> false;
            default -> throw new SetupException("FIREDAMP_ANONYMOUS_READING must be true or false");
        };
    }

    @Override
    public Optional<Identity> identify(String bearerToken) {
        return provider.identify(bearerToken)
                .or(() -> holderOf(Sha256.hex(bearerToken)))
                .map(holder -> new Identity(holder, false));
    }

    /** In plain SQL: it runs for every request, and a derived JPA query is translated anew each time. */
    private Optional<Caller> holderOf(String sha256) {
        return sql.sql("""
                select id, organisation, role from api_key
                where sha256 = ? and revoked_at is null and (expires_at is null or expires_at > ?)""")
                .params(sha256, clock.instant().atOffset(ZoneOffset.UTC))
                .query((row, number) -> new Caller(
                        row.getString("organisation"),
                        Role.valueOf(row.getString("role")),
                        row.getObject("id", UUID.class)))
                .optional()
                .or(() -> demoKeys.holderOf(sha256));
    }

    /** Whoever sends a key in any form expects what that key sees, and must not quietly get less. */
    @Override
    public boolean admitsAnonymous(HttpServletRequest request) {
        return anonymousReading
                && List.of("GET", "HEAD").contains(request.getMethod())
                && PublicRoutes.include(request)
                && request.getHeader(HttpHeaders.AUTHORIZATION) == null;
    }

    @Override
    public String refusal() {
        return "The key is missing, unknown, expired or revoked. Send one as 'Authorization: Bearer <key>'; an admin issues keys.";
    }
}
