package org.firedamp.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Credentials;
import org.firedamp.service.identity.Role;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.service.peer.PublicAddress;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardingTest {
    static final RunningGateway GATEWAY = new RunningGateway(TestDatabase.create(), RunningGateway.ADMIN_KEY);
    static final Api NOBODY = GATEWAY.with("");
    static final Api PARTNER = GATEWAY.as("institute-a", "partner");

    @AfterAll
    static void stop() {
        GATEWAY.close();
    }

    static void echo(String path) {
        GATEWAY.ingest.answer(path, request -> new StandInPeer.Reply(201, request.body()));
    }

    @Test
    void passesOnATokenForThatServiceAloneAndNeverTheKey() {
        GATEWAY.inventory.answer("/api/v1/facilities", 200, Map.of());

        PARTNER.get("/api/v1/facilities", "X-Role", "admin", "Cookie", "a=b").expect(200);

        Map<String, List<String>> headers =
                GATEWAY.inventory.received("/api/v1/facilities").get(0).headers();
        UUID key = UUID.fromString(
                PARTNER.get("/api/v1/keys/current").expect(200).get("id").asString());
        String token = headers.get("Authorization").get(0).substring("Bearer ".length());
        assertThat(new ServiceTokens(ServiceSchema.INVENTORY, TestService.SECRET, Clock.systemUTC()).identify(token))
                .hasValue(new Credentials.Identity(new Caller("institute-a", Role.PARTNER, key), false));
        assertThat(new ServiceTokens(ServiceSchema.INGEST, TestService.SECRET, Clock.systemUTC()).identify(token))
                .isEmpty();
        assertThat(headers.keySet()).doesNotContain("X-role", "Cookie");
    }

    @Test
    void aFileLabelledAsAFormArrivesByteForByte() {
        byte[] file = new byte[5_000_000];
        new Random(1).nextBytes(file);
        echo("/api/v1/datasets/raw");

        assertThat(PARTNER.upload("/api/v1/datasets/raw?kind=wind", file).body())
                .isEqualTo(file);
        assertThat(PARTNER.upload("/api/v1/datasets/raw", "a=1&b=%2").text()).isEqualTo("a=1&b=%2");
        assertThat(PARTNER.uploadMultipart("/api/v1/datasets/raw", "a.csv", "x,y".getBytes(UTF_8))
                        .text())
                .contains("filename=\"a.csv\"", "x,y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CH4 [%]", "a&b=c", "Etc/GMT+2", "Stężenie", "%41", "{id}", "100%"})
    void aQueryValueArrivesAsItWasMeant(String value) {
        GATEWAY.ingest.answer(
                "/api/v1/datasets/query",
                request ->
                        new StandInPeer.Reply(200, request.uri().getRawQuery().getBytes(UTF_8)));

        String query = PARTNER.get("/api/v1/datasets/query?name=" + URLEncoder.encode(value, UTF_8))
                .text();

        assertThat(query).doesNotContain("&");
        assertThat(URLDecoder.decode(query, UTF_8)).isEqualTo("name=" + value);
    }

    @Test
    void anUploadIsPassedOnBeforeItEndsAndOneThatBreaksOffNeverLooksWhole() throws IOException {
        try (Socket client = sendHead(30_000_000)) {
            // More than the sockets can hold: the write returns only if the service is reading.
            client.getOutputStream().write(new byte[25_000_000]);
        }
        echo("/api/v1/datasets/cut");
        PARTNER.upload("/api/v1/datasets/cut", "whole");

        await().during(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(GATEWAY.ingest.received("/api/v1/datasets/cut"))
                        .extracting(request -> request.body().length)
                        .containsExactly(5));
    }

    @Test
    void refusesAnUploadOverTheLimitByItsLengthAlone() throws IOException {
        try (Socket client = sendHead(50_000_000)) {
            assertThat(new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)).readLine())
                    .contains("413");
        }
    }

    static Socket sendHead(long length) throws IOException {
        Socket client = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(GATEWAY.service.address()).getPort());
        client.getOutputStream()
                .write(("POST /api/v1/datasets/cut HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer "
                                + RunningGateway.ADMIN_KEY + "\r\nContent-Length: " + length + "\r\n\r\n")
                        .getBytes(UTF_8));
        return client;
    }

    @Test
    void neverReachesAnInternalRoute() {
        GATEWAY.inventory.answer("/internal/v1/estimates", 200, Map.of());
        Api admin = GATEWAY.with(RunningGateway.ADMIN_KEY);

        admin.post("/internal/v1/estimates", "{}").problem(404);
        admin.post("/api/v1/estimates/../../../internal/v1/estimates", "{}").problem(400);
        admin.post("/api/v1/estimates/%2e%2e/%2e%2e/%2e%2e/internal/v1/estimates", "{}")
                .problem(400);

        assertThat(GATEWAY.inventory.received("/internal/v1/estimates")).isEmpty();
    }

    @Test
    void aServiceThatIsDownIsNamedAndTurnsHealthDown() {
        List.of(GATEWAY.ingest, GATEWAY.flux, GATEWAY.inventory)
                .forEach(service -> service.answer("/actuator/health", 200, Map.of()));
        Api anonymous = GATEWAY.with("");
        assertThat(anonymous.get("/actuator/health").expect(200).get("status").asString())
                .isEqualTo("UP");

        GATEWAY.flux.close();

        Api.Answer answer = PARTNER.get("/api/v1/jobs");
        assertThat(answer.problem(503)).contains("flux service");
        assertThat(answer.headers().firstValue("Retry-After")).isPresent();
        assertThat(anonymous.get("/actuator/health").expect(503).get("status").asString())
                .isEqualTo("DOWN");
        GATEWAY.ingest.answer("/v3/api-docs", 200, Map.of("openapi", "3.1.0", "paths", Map.of()));
        assertThat(anonymous.get("/v3/api-docs").problem(503)).contains("flux service");
    }

    static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    static List<String> addressPassedOn(String... headers) {
        String path = "/ogc/" + UUID.randomUUID();
        GATEWAY.inventory.answer(path, 200, Map.of());
        GATEWAY.with(RunningGateway.ADMIN_KEY).get(path, headers).expect(200);
        return GATEWAY.inventory.received(path).get(0).headers().get(PublicAddress.HEADER);
    }

    @Test
    void aKeyIsAPasswordForTheLayersAndForNothingElse() {
        String login = basic("żaneta:" + RunningGateway.ADMIN_KEY);
        for (String path : List.of("/ogc", "/ogc/")) {
            GATEWAY.inventory.answer(path, 200, Map.of());
            NOBODY.get(path, "Authorization", login).expect(200);
        }

        Api.Answer elsewhere = NOBODY.get("/api/v1/keys", "Authorization", login);
        elsewhere.expect(401);
        assertThat(elsewhere.headers().allValues("WWW-Authenticate")).containsExactly("Bearer");
    }

    @Test
    void withoutAValidKeyAGisIsAskedForAPassword() {
        assertThat(List.of(
                        NOBODY.get("/ogc"),
                        NOBODY.get("/ogc/collections?access_token=" + RunningGateway.ADMIN_KEY),
                        NOBODY.get("/ogc", "Authorization", basic("a:wrong")),
                        NOBODY.get("/ogc", "Authorization", basic(RunningGateway.ADMIN_KEY + ":")),
                        NOBODY.get("/ogc", "Authorization", "Basic ***")))
                .allSatisfy(answer -> {
                    answer.expect(401);
                    assertThat(answer.headers().allValues("WWW-Authenticate"))
                            .satisfiesExactly(
                                    first -> assertThat(first).startsWith("Basic realm="),
                                    second -> assertThat(second).isEqualTo("Bearer"));
                });
    }

    @Test
    void linksAreMadeWithTheAddressThatTheCallerUsed() {
        assertThat(addressPassedOn(PublicAddress.HEADER, "https://forged.example"))
                .containsExactly(GATEWAY.service.address());
        assertThat(addressPassedOn("Forwarded", "for=192.0.2.1;proto=https;host=mines.example"))
                .containsExactly("https://mines.example");
        assertThat(addressPassedOn(
                        "X-Forwarded-Proto",
                        "https",
                        "X-Forwarded-Host",
                        "a.example:8443",
                        "X-Forwarded-Prefix",
                        "/fd/"))
                .containsExactly("https://a.example:8443/fd");
        assertThat(GATEWAY.with(RunningGateway.ADMIN_KEY)
                        .get("/ogc", "X-Forwarded-Proto", "javascript")
                        .problem(400))
                .contains("FIREDAMP_PUBLIC_URL");
    }
}
