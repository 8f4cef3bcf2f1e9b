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

    KeyCredentials(ApiKeys keys) {
        this.keys = keys;
    }

    @Override
    public Optional<Identity> identify(String bearerToken) {
        return keys.findBySha256(Sha256.hex(bearerToken))
                .filter(ApiKey::isValid)
                .map(key -> new Identity(key.holder(), false));
    }

    @Override
    public String refusal() {
        return "The key is missing, unknown or revoked. Send one as 'Authorization: Bearer <key>'; an admin issues keys.";
    }
}
