package org.firedamp.gateway.oidc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class OidcSettingsTest {

    static Optional<OidcSettings> of(String issuer, String audience) {
        StandardEnvironment environment = new StandardEnvironment();
        environment
                .getPropertySources()
                .addFirst(new SystemEnvironmentPropertySource(
                        "variables",
                        Map.of(
                                "FIREDAMP_OIDC_ISSUER",
                                issuer,
                                "FIREDAMP_OIDC_AUDIENCE",
                                audience,
                                "FIREDAMP_OIDC_ROLE_CLAIM",
                                "")));
        return OidcSettings.of(environment);
    }

    @Test
    void emptyVariablesCountAsUnset() {
        assertThat(of("", "")).isEmpty();
        assertThat(of("https://login.example.org/", "firedamp")
                        .orElseThrow()
                        .callerOf(Map.of("sub", "u", "firedamp_role", "partner", "firedamp_organisation", " a ")))
                .isEqualTo(new Caller("a", Role.PARTNER, null, "u"));
    }

    @Test
    void aSetupThatWouldLetOthersInIsRefused() {
        assertThatThrownBy(() -> of("https://login.example.org", "")).hasMessageContaining("FIREDAMP_OIDC_AUDIENCE");
        assertThatThrownBy(() -> of("http://login.example.org", "firedamp"))
                .hasMessageContaining("FIREDAMP_OIDC_ISSUER");
    }
}
