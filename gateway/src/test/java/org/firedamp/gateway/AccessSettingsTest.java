package org.firedamp.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jwt.JWTClaimsSet;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.firedamp.db.ServiceSchema;
import org.firedamp.gateway.key.DemoKeys;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Credentials;
import org.firedamp.service.identity.Role;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.testing.Api;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** A gateway with every optional way in, and low limits. Each test sends from an address of its own, as a proxy would. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AccessSettingsTest {
    private static final String CURRENT = "/api/v1/keys/current";
    private static final String MAPS = "https://maps.example.org";
    private static final String ALLOWED = "Access-Control-Allow-Origin";
    private static final String FROM = "X-Forwarded-For";

    static final MockIssuer ISSUER = new MockIssuer();
    static final RunningGateway GATEWAY = new RunningGateway(
            TestDatabase.create(),
            RunningGateway.ADMIN_KEY,
            DemoKeys.ARGUMENT,
            "server.forward-headers-strategy=native",
            "firedamp.anonymous-reading=true",
            "firedamp.cors-origins=http://localhost:3000, " + MAPS + ":443/",
            "firedamp.rate-limit=1",
            "firedamp.anonymous-rate-limit=2",
            "firedamp.oidc.issuer=" + ISSUER.server.address(),
            "firedamp.oidc.audience=firedamp",
            "firedamp.oidc.role-claim=realm_access.roles",
            "firedamp.oidc.role-prefix=firedamp-",
            "firedamp.oidc.organisation-claim=https://example.org/organisation");
    static final Api NOBODY = GATEWAY.with("");

    @AfterAll
    static void stop() {
        GATEWAY.close();
        ISSUER.close();
    }

    @Test
    @Order(1)
    void whileTheProviderIsDownItsTokensGetA503AndKeysWork() throws JOSEException {
        Api user = GATEWAY.with(ISSUER.sign(ISSUER.claims("firedamp-viewer")));

        assertThat(user.get(CURRENT).problem(503)).contains("identity provider");
        GATEWAY.as("a", "viewer").get(CURRENT).expect(200);
        ISSUER.goUp();
        user.get(CURRENT).expect(200);
    }

    @Test
    void aTokenNamesItsUserToTheServicesAndOutlivesAChangeOfKeys() throws JOSEException {
        ISSUER.rotateKey();
        Api user = GATEWAY.with(ISSUER.sign(ISSUER.claims(List.of("admin", "firedamp-viewer", "firedamp-regulator"))));

        assertThat(user.get(CURRENT).expect(200).get("user").asString()).isEqualTo("user-17");
        assertThat(forwardedAs(user, "/api/v1/audit"))
                .isEqualTo(new Caller("authority", Role.REGULATOR, null, "user-17"));
    }

    @Test
    void aTokenThatDoesNotHoldIsA401ThatSaysWhy() throws JOSEException {
        ISSUER.goUp();
        String role = "firedamp-admin";
        String organisation = "https://example.org/organisation";
        Map<String, JWTClaimsSet.Builder> faulty = Map.of(
                "aud claim", ISSUER.claims(role).audience("another"),
                "iss claim", ISSUER.claims(role).issuer("https://another.example.org"),
                "expired",
                        ISSUER.claims(role)
                                .claim("exp", Instant.now().minusSeconds(600).getEpochSecond()),
                "exp is required", ISSUER.claims(role).claim("exp", null),
                "'sub'", ISSUER.claims(role).subject(null),
                "'realm_access.roles'", ISSUER.claims("admin"),
                "one organisation", ISSUER.claims(role).claim(organisation, List.of("a", "b")));
        for (var token : faulty.entrySet()) {
            assertThat(GATEWAY.with(ISSUER.sign(token.getValue()))
                            .get(CURRENT, FROM, "192.0.2.1")
                            .problem(401))
                    .contains(token.getKey());
        }
        for (String forged : ISSUER.forge(ISSUER.claims(role))) {
            assertThat(GATEWAY.with(forged).get(CURRENT, FROM, "192.0.2.1").problem(401))
                    .contains("not signed by");
        }
    }

    @Test
    void withoutAKeyOneReadsAsAViewerAndDoesNothingElse() {
        JsonNode holder = NOBODY.get(CURRENT).expect(200);

        assertThat(holder.get("anonymous").asBoolean()).isTrue();
        assertThat(holder.get("role").asString()).isEqualTo("viewer");
        assertThat(forwardedAs(NOBODY, "/api/v1/estimates")).isEqualTo(Caller.ANONYMOUS);
        assertThat(forwardedAs(NOBODY, "/ogc/collections")).isEqualTo(Caller.ANONYMOUS);
        assertThat(NOBODY.get("/api/v1/keys").problem(401)).contains("role admin");
        NOBODY.post("/api/v1/jobs", Map.of()).expect(401);
        NOBODY.delete("/api/v1/jobs/1").expect(401);
        NOBODY.get("/actuator").expect(401);
    }

    @Test
    void aWrongKeyInAnyFormIsNotTakenForNone() {
        for (String header : List.of("Bearer wrong", "Bearer", "Token abc", "Basic YTp3cm9uZw==")) {
            for (String path : List.of(CURRENT, "/ogc/collections")) {
                NOBODY.get(path, "Authorization", header, FROM, "192.0.2.2").expect(401);
            }
        }
    }

    @Test
    void aListedOriginMayAskFirstAndReadAnswersAndRefusals() {
        GATEWAY.inventory.answer("/ogc/conformance", 200, Map.of());
        Api.Answer permit = NOBODY.send(
                "OPTIONS",
                "/api/v1/jobs",
                HttpRequest.BodyPublishers.noBody(),
                "Origin",
                MAPS,
                "Access-Control-Request-Method",
                "DELETE",
                "Access-Control-Request-Headers",
                "authorization");

        assertThat(permit.status()).isEqualTo(200);
        assertThat(permit.headers().allValues("Access-Control-Allow-Headers")).containsExactly("authorization");
        assertThat(List.of(
                        NOBODY.get("/ogc/conformance", "Origin", MAPS),
                        NOBODY.get("/api/v1/keys", "Origin", MAPS),
                        GATEWAY.with("wrong").get(CURRENT, "Origin", MAPS)))
                .allSatisfy(answer -> {
                    assertThat(answer.headers().allValues(ALLOWED)).containsExactly(MAPS);
                    assertThat(answer.headers()
                                    .allValues("Access-Control-Expose-Headers")
                                    .toString())
                            .contains("Link", "Retry-After");
                    assertThat(answer.headers().map()).doesNotContainKey("Access-Control-Allow-Credentials");
                });
    }

    @Test
    void noOtherOriginIsLetInAndNoneToTheDemosKeys() {
        Api.Answer unlisted = NOBODY.get(CURRENT, "Origin", MAPS + ".evil.example");
        Api.Answer settings = NOBODY.get("/dashboard/settings", "Origin", MAPS, "Sec-Fetch-Site", "same-origin");

        assertThat(unlisted.status())
                .as("behind a proxy, our own page is such an origin")
                .isEqualTo(200);
        assertThat(unlisted.headers().map()).doesNotContainKey(ALLOWED);
        assertThat(settings.headers().map()).doesNotContainKey(ALLOWED);
        assertThat(settings.text()).doesNotContain("fd_");
        assertThat(NOBODY.get("/dashboard/settings", "Sec-Fetch-Site", "same-origin")
                        .text())
                .contains("fd_");
    }

    @Test
    void aKeyThatIsTooFastWaitsAndNoOtherDoes() throws InterruptedException {
        Api hasty = GATEWAY.as("a", "viewer");

        Api.Answer refusal = untilRefused(20, 200, () -> hasty.get(CURRENT, "Origin", MAPS));

        assertThat(refusal.problem(429)).contains("this key", "FIREDAMP_RATE_LIMIT");
        assertThat(refusal.headers().allValues(ALLOWED)).containsExactly(MAPS);
        GATEWAY.as("a", "viewer").get(CURRENT).expect(200);
        Thread.sleep(1000 * refusal.headers().firstValueAsLong("Retry-After").orElseThrow());
        hasty.get(CURRENT).expect(200);
    }

    @Test
    void readersWithoutAKeyAreCountedByNetworkAndTheDashboardStillLoads() {
        AtomicInteger host = new AtomicInteger();

        Api.Answer refusal =
                untilRefused(40, 200, () -> NOBODY.get(CURRENT, FROM, "2001:db8::" + host.incrementAndGet()));

        assertThat(refusal.problem(429)).contains("without a key");
        NOBODY.get(CURRENT, FROM, "2001:db8:0:1::1").expect(200);
        assertThat(NOBODY.get("/dashboard/main.js", FROM, "2001:db8::1").status())
                .isEqualTo(200);
    }

    @Test
    void wrongKeysAreLimitedWithoutShuttingOutAKeyAtWorkAtThatAddress() {
        Api working = GATEWAY.as("a", "viewer");
        working.get(CURRENT).expect(200);

        Api.Answer refusal = untilRefused(
                40, 401, () -> GATEWAY.with("fd_" + UUID.randomUUID()).get(CURRENT, FROM, "192.0.2.3"));

        assertThat(refusal.problem(429)).contains("unknown keys");
        for (int i = 0; i < 5; i++) {
            working.get(CURRENT, FROM, "192.0.2.3").expect(200);
        }
    }

    /** The whole burst must pass first. */
    private static Api.Answer untilRefused(int burst, int status, Supplier<Api.Answer> request) {
        for (int sent = 0; sent < 1000; sent++) {
            Api.Answer answer = request.get();
            if (sent >= burst && answer.status() == 429) {
                return answer;
            }
            answer.expect(status);
        }
        throw new AssertionError("never refused");
    }

    private static Caller forwardedAs(Api caller, String path) {
        GATEWAY.inventory.answer(path, 200, Map.of());
        caller.get(path).expect(200);
        String header = GATEWAY.inventory
                .received(path)
                .get(0)
                .headers()
                .get("Authorization")
                .get(0);
        Credentials.Identity identity = new ServiceTokens(
                        ServiceSchema.INVENTORY, TestService.SECRET, Clock.systemUTC())
                .identify(header.substring("Bearer ".length()))
                .orElseThrow();
        assertThat(identity.fromPeer()).isFalse();
        return identity.caller();
    }
}
