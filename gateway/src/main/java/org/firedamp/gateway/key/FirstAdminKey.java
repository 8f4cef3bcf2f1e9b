package org.firedamp.gateway.key;

import java.time.Clock;
import java.util.Optional;
import java.util.regex.Pattern;
import org.firedamp.db.SetupException;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.Sha256;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.env.Environment;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores the admin key that the operator gives. A changed key replaces the one given the same way before. */
@Component
class FirstAdminKey implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(FirstAdminKey.class);
    private static final Pattern BEARER_TOKEN = Pattern.compile("[A-Za-z0-9._~+/-]{16,}=*");
    private static final Caller HOLDER = new Caller("platform", Role.ADMIN);

    private final ApiKeys keys;
    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final KeyChanges changes;
    private final Environment settings;
    private final Clock clock;

    FirstAdminKey(
            ApiKeys keys,
            JdbcClient sql,
            TransactionTemplate transaction,
            KeyChanges changes,
            Environment settings,
            Clock clock) {
        this.keys = keys;
        this.sql = sql;
        this.transaction = transaction;
        this.changes = changes;
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public void afterSingletonsInstantiated() {
        String secret = settings.getProperty("firedamp.admin-key", "").strip();
        if (secret.isEmpty()) {
            if (keys.findByRoleAndRevokedAtIsNull(Role.ADMIN).stream()
                    .noneMatch(key -> key.isValidAt(clock.instant()))) {
                throw new SetupException("there is no valid admin key; set FIREDAMP_ADMIN_KEY");
            }
            return;
        }
        if (!BEARER_TOKEN.matcher(secret).matches()) {
            throw new SetupException(
                    "FIREDAMP_ADMIN_KEY needs at least 16 characters, of letters, digits and . _ ~ + / -");
        }
        ApiKey.Origin origin =
                settings.getProperty("firedamp.admin-key-origin", ApiKey.Origin.class, ApiKey.Origin.ENVIRONMENT);
        transaction.executeWithoutResult(status -> store(secret, origin));
    }

    private void store(String secret, ApiKey.Origin origin) {
        // Several gateways may start at once.
        sql.sql("lock table api_key in share row exclusive mode").update();
        String sha256 = Sha256.hex(secret);
        Optional<ApiKey> known = keys.findBySha256(sha256);
        if (known.isPresent() && !known.get().isValidAt(clock.instant())) {
            LOG.warn(
                    "The admin key given at start was revoked or has expired, and stays so. Set FIREDAMP_ADMIN_KEY to a new one.");
            return;
        }
        keys.findByOriginAndSha256NotAndRevokedAtIsNull(origin, sha256).forEach(changes::replace);
        if (known.isEmpty()) {
            changes.issue(Caller.PLATFORM, secret, HOLDER, origin, null);
        }
    }
}
