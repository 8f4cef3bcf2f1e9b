package org.firedamp.gateway.oidc;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.core.OAuth2Error;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.JwtValidationException;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestTemplate;

/** Checks a provider's signed access tokens. Its keys are fetched at the first token, so we start while it is down. */
@Component
public final class IdentityProvider {
    private static final Logger LOG = LoggerFactory.getLogger(IdentityProvider.class);
    private static final Pattern TOKEN = Pattern.compile("eyJ[\\w-]+\\.[\\w-]+\\.[\\w-]*");
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final @Nullable OidcSettings settings;
    private volatile @Nullable JwtDecoder decoder;

    IdentityProvider(Environment environment) {
        settings = OidcSettings.of(environment).orElse(null);
    }

    /** Empty for what is no token, or where no provider is set. A token that does not hold is a 401 that says why. */
    public Optional<Caller> identify(String bearerToken) {
        if (settings == null || !TOKEN.matcher(bearerToken).matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    settings.callerOf(decoder(settings).decode(bearerToken).getClaims()));
        } catch (JwtValidationException invalid) {
            String faults = invalid.getErrors().stream()
                    .map(OAuth2Error::getDescription)
                    .collect(Collectors.joining("; "));
            throw Problem.unauthorized("The token does not hold here (" + faults + "). Get a new one.")
                    .causedBy(invalid);
        } catch (BadJwtException forged) {
            throw Problem.unauthorized("The token is not signed by " + settings.issuer() + ". Get one from there.")
                    .causedBy(forged);
        } catch (JwtException unreachable) {
            throw outage(unreachable);
        }
    }

    /** Without a lock: while the provider hangs, each request waits for its own attempt and not for all before it. */
    private JwtDecoder decoder(OidcSettings provider) {
        JwtDecoder known = decoder;
        if (known == null) {
            known = discover(provider);
            decoder = known;
        }
        return known;
    }

    @SuppressWarnings("removal") // The decoder takes no other client.
    private static JwtDecoder discover(OidcSettings provider) {
        SimpleClientHttpRequestFactory requests = new SimpleClientHttpRequestFactory();
        requests.setConnectTimeout(PATIENCE);
        requests.setReadTimeout(PATIENCE);
        NimbusJwtDecoder found;
        try {
            found = NimbusJwtDecoder.withIssuerLocation(provider.issuer())
                    .restOperations(new RestTemplate(requests))
                    .build();
        } catch (RuntimeException unreachable) {
            throw outage(unreachable);
        }
        JwtTimestampValidator inTime = new JwtTimestampValidator();
        inTime.setAllowEmptyExpiryClaim(false);
        found.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                inTime, new JwtIssuerValidator(provider.issuer()), new JwtAudienceValidator(provider.audience())));
        return found;
    }

    private static Problem outage(RuntimeException cause) {
        LOG.warn(
                "Cannot get the identity provider's keys: {}",
                NestedExceptionUtils.getMostSpecificCause(cause).toString());
        return Problem.unavailable("The identity provider").causedBy(cause);
    }
}
