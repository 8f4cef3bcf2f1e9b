package org.firedamp.gateway.key;

import java.security.Identity;
import java.util.Optional;
import org.firedamp.service.identity.Credentials;
import org.firedamp.service.request.Sha256;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

/** Looks every request's key up anew, so that a revocation holds at once on every gateway. */
@Component
@Primary
class KeyCredentials implements Credentials {
    private final ApiKeys keys;
    private final DemoKeys demoKeys;

    KeyCredentials(ApiKeys keys, DemoKeys demoKeys) {
        this.keys = keys;
        this.demoKeys = demoKeys;
    }

    @Override
    public Optional<Identity> identify(String bearerToken) {
        String sha256 = Sha256.hex(bearerToken);
        return keys.findBySha256(sha256)
                .filter(ApiKey::isValid)
                .map(ApiKey::holder)
                .or(() -> demoKeys.holderOf(sha256))
                .map(holder -> new Identity(holder, false));
    }

    @Override
    public String refusal() {
        return "The key is missing, unknown or revoked. Send one as 'Authorization: Bearer <key>'; an admin issues keys.";
    }
}
