package org.firedamp.gateway;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.firedamp.testing.StandInPeer;

/** An OpenID Connect provider on loopback. */
final class MockIssuer implements AutoCloseable {
    final StandInPeer server = new StandInPeer();
    private RSAKey key = newKey();

    void goUp() {
        server.answer(
                "/.well-known/openid-configuration",
                200,
                Map.of("issuer", server.address(), "jwks_uri", server.address() + "/keys"));
        server.answer("/keys", 200, new JWKSet(key).toJSONObject());
    }

    void rotateKey() {
        key = newKey();
        goUp();
    }

    JWTClaimsSet.Builder claims(Object roles) {
        return new JWTClaimsSet.Builder()
                .issuer(server.address())
                .audience(List.of("account", "firedamp"))
                .subject("user-17")
                .claim("exp", Instant.now().plusSeconds(600).getEpochSecond())
                .claim("realm_access", Map.of("roles", roles))
                .claim("https://example.org/organisation", "authority");
    }

    String sign(JWTClaimsSet.Builder claims) throws JOSEException {
        return sign(claims, JWSAlgorithm.RS256, new RSASSASigner(key));
    }

    /** Tokens that name this issuer's key: signed with another, with its public half as a secret, and not at all. */
    List<String> forge(JWTClaimsSet.Builder claims) throws JOSEException {
        return List.of(
                sign(claims, JWSAlgorithm.RS256, new RSASSASigner(newKey())),
                sign(
                        claims,
                        JWSAlgorithm.HS256,
                        new MACSigner(key.toRSAPublicKey().getEncoded())),
                new PlainJWT(claims.build()).serialize());
    }

    private String sign(JWTClaimsSet.Builder claims, JWSAlgorithm algorithm, JWSSigner signer) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(algorithm)
                        .keyID(key.getKeyID())
                        .type(new JOSEObjectType("at+jwt"))
                        .build(),
                claims.build());
        token.sign(signer);
        return token.serialize();
    }

    private static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).keyIDFromThumbprint(true).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
