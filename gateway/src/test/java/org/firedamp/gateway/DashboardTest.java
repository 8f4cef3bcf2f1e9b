package org.firedamp.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import org.firedamp.gateway.key.DemoKeys;
import org.firedamp.service.problem.Problem;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gateway as the demo starts it. */
class DashboardTest {

    static final RunningGateway GATEWAY =
            new RunningGateway(TestDatabase.create(), RunningGateway.ADMIN_KEY, DemoKeys.ARGUMENT);
    static final Api ANYONE = GATEWAY.with("");

    @AfterAll
    static void stop() {
        GATEWAY.close();
    }

    static Api visitor(String role) {
        return GATEWAY.with(ANYONE.get("/dashboard/settings", "Sec-Fetch-Site", "same-origin")
                .expect(200)
                .requiredAt("/demoKeys/" + role)
                .asString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/dashboard/main.js", "/dashboard/vendor/lit-html/lit-html.js"})
    void servesItsFilesWithoutAKeyUnderAStrictPolicy(String path) {
        Api.Answer file = ANYONE.get(path);

        assertThat(file.status()).isEqualTo(200);
        assertThat(file.body()).isNotEmpty();
        assertThat(file.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self'")
                .doesNotContain("unsafe");
    }

    @Test
    void anUnchangedFileIsNotSentAgainAndAMissingOneIsAProblem() {
        String tag =
                ANYONE.get("/dashboard/main.js").headers().firstValue("ETag").orElseThrow();

        assertThat(ANYONE.get("/dashboard/main.js", "If-None-Match", tag).status())
                .isEqualTo(304);
        ANYONE.get("/dashboard/none.js").problem(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"partner", "regulator"})
    void theDemosKeysHaveTheirRolesAndNoMore(String role) {
        assertThat(visitor(role)
                        .get("/api/v1/keys/current")
                        .expect(200)
                        .get("role")
                        .asString())
                .isEqualTo(role);
        visitor(role)
                .post("/api/v1/keys", Map.of("organisation", "x", "role", "admin"))
                .problem(403);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: 127.0.0.1",
                "Host: 127.0.0.1\r\nSec-Fetch-Site: cross-site",
                "Host: localhost:8080\r\nSec-Fetch-Site: same-site",
                "Host: localhost\r\nSec-Fetch-Site: same-origin\r\nOrigin: http://other.example",
                "Host: localhost\r\nSec-Fetch-Site: same-origin\r\nX-Forwarded-For: 127.0.0.2",
                "Host: rebound.example:8080\r\nSec-Fetch-Site: same-origin",
                "Host: localhost.rebound.example\r\nSec-Fetch-Site: same-origin"
            })
    void onlyItsOwnPageOnLoopbackGetsThem(String headers) throws IOException {
        // An HTTP client would not let the Host header be set.
        int port = URI.create(GATEWAY.service.address()).getPort();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write(("GET /dashboard/settings HTTP/1.0\r\n" + headers + "\r\n\r\n").getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("\"demoKeys\":null")
                    .doesNotContain("fd_");
        }
    }

    @Test
    void aVisitorRegistersAFacilityForTheDemosPartner() {
        String path = "/api/v1/facilities/new";
        GATEWAY.inventory.answer(
                path,
                request -> request.method().equals("PUT")
                        ? new StandInPeer.Reply(201, request.body())
                        : new StandInPeer.Reply(
                                404, Problem.notFound("facility", "new").body(path)));

        assertThat(visitor("partner")
                        .put("/demo/facilities/new", Map.of("name", "New", "operator", "someone"))
                        .expect(200)
                        .get("operator")
                        .asString())
                .isEqualTo("demo-partner");
    }

    @Test
    void nobodyElseRegistersThereAndNothingOfAnotherOperatorChanges() {
        GATEWAY.inventory.answer("/api/v1/facilities/theirs", 200, Map.of("operator", "mining-company"));
        GATEWAY.inventory.answer("/api/v1/sources/theirs", 200, Map.of("name", "No operator"));
        Api visitor = visitor("partner");

        ANYONE.put("/demo/facilities/any", Map.of()).problem(401);
        GATEWAY.as("demo-partner", "partner")
                .put("/demo/facilities/any", Map.of())
                .problem(403);
        visitor.put("/demo/facilities/theirs", Map.of()).problem(403);
        visitor.put("/demo/sources/theirs", Map.of("facility", "any")).problem(403);
        visitor.put("/demo/sources/any", Map.of("facility", "theirs")).problem(403);
    }
}
