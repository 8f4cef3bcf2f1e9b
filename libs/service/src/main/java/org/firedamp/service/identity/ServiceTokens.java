package org.firedamp.service.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.security.Identity;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Date;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Signs and checks the tokens between services: each names one caller, is for one receiver, and lives a minute. */
@Component
public final class ServiceTokens implements Credentials {
    private static final Duration LIFETIME = Duration.ofMinutes(1);

    private final ServiceSchema self;
    private final byte[] secret;
    private final Clock clock;

    public ServiceTokens(ServiceSchema self, @Value("${firedamp.service-secret}") String secret, Clock clock) {
        this.self = self;
        this.secret = secret.getBytes(UTF_8);
        this.clock = clock;
    }

    @SuppressWarnings("JavaUtilDate") // The token library speaks Date.
    public String sign(Caller caller, ServiceSchema receiver) {
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256),
                new JWTClaimsSet.Builder()
                        .issuer(self.id())
                        .audience(receiver.id())
                        .subject(caller.organisation())
                        .claim("role", caller.role().name())
                        .claim("key", Objects.toString(caller.key(), null))
                        .claim("user", caller.user())
                        .expirationTime(Date.from(clock.instant().plus(LIFETIME)))
                        .build());
        try {
            token.sign(new MACSigner(secret));
        } catch (JOSEException e) {
            throw new IllegalStateException("cannot sign a service token", e);
        }
        return token.serialize();
    }

    @Override
    public Optional<Identity> identify(String bearerToken) {
        try {
            SignedJWT token = SignedJWT.parse(bearerToken);
            if (!token.verify(new MACVerifier(secret))) {
                return Optional.empty();
            }
            JWTClaimsSet claims = token.getJWTClaimsSet();
            if (!claims.getAudience().contains(self.id())
                    || claims.getExpirationTime().toInstant().isBefore(clock.instant())) {
                return Optional.empty();
            }
            String key = claims.getStringClaim("key");
            Caller caller = new Caller(
                    claims.getSubject(),
                    Role.valueOf(claims.getStringClaim("role")),
                    key == null ? null : UUID.fromString(key),
                    claims.getStringClaim("user"));
            // What the gateway passes on always names a key, a user or a lesser role, and so never opens an internal
            // route.
            boolean fromPeer = !ServiceSchema.GATEWAY.id().equals(claims.getIssuer()) || caller.equals(Caller.PLATFORM);
            return Optional.of(new Identity(caller, fromPeer));
        } catch (ParseException | JOSEException notOurs) {
            return Optional.empty();
        }
    }

    @Override
    public String refusal() {
        return "The " + self.id() + " service answers only the gateway and its peers. Send the request to the gateway.";
    }
}
