package org.firedamp.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Credentials;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.service.peer.AuditMessage;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class KeysTest {
    static final TestDatabase DATABASE = TestDatabase.create();
    static final RunningGateway GATEWAY = new RunningGateway(DATABASE, RunningGateway.ADMIN_KEY);
    static final Api ADMIN = GATEWAY.with(RunningGateway.ADMIN_KEY);

    @AfterAll
    static void stop() {
        GATEWAY.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not-a-key", "two words"})
    void refusesWhatIsNoKey(String key) {
        Api.Answer answer = GATEWAY.with(key).get("/api/v1/datasets");

        assertThat(answer.problem(401)).contains("Authorization: Bearer");
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(answer.headers().firstValue("WWW-Authenticate")).hasValue("Bearer");
    }

    @Test
    void takesNoServiceTokenForAKey() {
        GATEWAY.service.asPeer(Caller.PLATFORM).get("/api/v1/keys").expect(401);
    }

    @Test
    void aKeyWorksUntilItIsRevoked() {
        JsonNode issued = GATEWAY.issue("Główny Instytut", "partner");
        Api partner = GATEWAY.with(issued.get("key").asString());

        JsonNode holder = partner.get("/api/v1/keys/current").expect(200);
        assertThat(holder.get("organisation").asString()).isEqualTo("Główny Instytut");
        assertThat(holder.get("role").asString()).isEqualTo("partner");

        ADMIN.delete("/api/v1/keys/" + issued.get("id").asString()).expect(204);
        partner.get("/api/v1/keys/current").expect(401);
        ADMIN.delete("/api/v1/keys/" + UUID.randomUUID()).expect(404);
    }

    @Test
    void aKeyWorksUntilItExpires() {
        JsonNode issued = ADMIN.post(
                        "/api/v1/keys", Map.of("organisation", "brief", "role", "viewer", "expiresAt", "2100-01-01"))
                .expect(201);
        Api viewer = GATEWAY.with(issued.get("key").asString());
        assertThat(viewer.get("/api/v1/keys/current")
                        .expect(200)
                        .get("expiresAt")
                        .asString())
                .isEqualTo("2100-01-01T00:00:00Z");

        GATEWAY.service
                .bean(JdbcClient.class)
                .sql("update api_key set expires_at = now() - interval '1 s' where organisation = 'brief'")
                .update();

        assertThat(viewer.get("/api/v1/keys/current").problem(401)).contains("expired");
        assertThat(ADMIN.get("/api/v1/organisations?format=csv").text()).contains("brief,0");
        assertThat(ADMIN.post("/api/v1/keys", Map.of("organisation", "a", "role", "viewer", "expiresAt", "2020-01-01"))
                        .problem(422))
                .contains("'expiresAt'", "has passed");
    }

    @Test
    void unlessTheyAreSetThereIsNoAnonymousReadingAndNoOtherOrigin() {
        GATEWAY.with("").get("/api/v1/keys/current").expect(401);
        GATEWAY.with("").get("/ogc/collections").expect(401);
        assertThat(ADMIN.get("/api/v1/keys/current", "Origin", "https://maps.example.org")
                        .headers()
                        .map())
                .doesNotContainKey("Access-Control-Allow-Origin");
    }

    @Test
    void jsonThatIsTooLongOrTooDeepIsRefusedWithItsLimit() {
        byte[] tooLong = (" ".repeat(8 << 20) + "{}").getBytes(UTF_8);
        Api.Answer ofUnknownLength = ADMIN.send(
                "POST",
                "/api/v1/keys",
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooLong)),
                "Content-Type",
                "application/json");

        assertThat(ofUnknownLength.problem(413)).contains("8388608 bytes", "FIREDAMP_MAX_JSON_SIZE");
        assertThat(ADMIN.put("/demo/sources/a", "{\"a\":".repeat(33) + 1 + "}".repeat(33))
                        .problem(400))
                .contains("more than 32 levels");
        assertThat(ADMIN.post("/api/v1/keys", "{\"role\": " + "9".repeat(2000) + "}")
                        .problem(400))
                .contains("1000 characters");
    }

    @Test
    void issuingAndRevokingReachTheAuditLogAfterAnOutageAndWithoutTheSecret() throws InterruptedException {
        GATEWAY.inventory.answer(AuditMessage.PATH, 503, Map.of());
        JsonNode issued = GATEWAY.issue("audited", "viewer");
        String id = issued.get("id").asString();
        ADMIN.delete("/api/v1/keys/" + id).expect(204);
        ADMIN.delete("/api/v1/keys/" + id).expect(204);
        List<StandInPeer.Received> taken = new CopyOnWriteArrayList<>();
        GATEWAY.inventory.answer(AuditMessage.PATH, request -> {
            taken.add(request);
            return new StandInPeer.Reply(204, "");
        });
        JdbcClient sql = GATEWAY.service.bean(JdbcClient.class);
        for (int wait = 0;
                wait < 600
                        && sql.sql("select exists (select from outbox)")
                                .query(Boolean.class)
                                .single();
                wait++) {
            Thread.sleep(100);
        }

        String secret = issued.get("key").asString();
        JsonNode admin = ADMIN.get("/api/v1/keys/current").expect(200).get("id");
        assertThat(taken.stream()
                        .map(StandInPeer.Received::json)
                        .filter(change -> change.get("subject").asString().equals("keys/" + id)))
                .allSatisfy(change -> assertThat(change.at("/by/key")).isEqualTo(admin))
                .allSatisfy(change -> assertThat(change.toString()).doesNotContain(secret, Sha256.hex(secret)))
                .extracting(change -> change.get("action").asString())
                .containsExactlyInAnyOrder("key.issued", "key.revoked");
        String token = taken.get(0).headers().get("Authorization").get(0).substring("Bearer ".length());
        assertThat(new ServiceTokens(ServiceSchema.INVENTORY, TestService.SECRET, Clock.systemUTC()).identify(token))
                .hasValue(new Credentials.Identity(Caller.PLATFORM, true));
    }

    @Test
    void keepsAndListsNoSecret() {
        JsonNode issued = GATEWAY.issue("institute-a", "viewer");
        String secret = issued.get("key").asString();

        assertThat(ADMIN.get("/api/v1/keys").text())
                .contains(issued.get("id").asString())
                .doesNotContain(secret);
        assertThat(GATEWAY.service
                        .bean(JdbcClient.class)
                        .sql("select k::text from api_key k")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(row -> row.contains(secret) || row.contains(RunningGateway.ADMIN_KEY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"regulator", "partner", "viewer"})
    void onlyAnAdminManagesKeys(String role) {
        JsonNode issued = GATEWAY.issue("institute-b", role);
        Api caller = GATEWAY.with(issued.get("key").asString());

        assertThat(caller.post("/api/v1/keys", Map.of("organisation", "institute-b", "role", "admin"))
                        .problem(403))
                .contains(role, "admin");
        caller.get("/api/v1/keys").expect(403);
        caller.delete("/api/v1/keys/" + issued.get("id").asString()).expect(403);
        caller.get("/api/v1/organisations").expect(role.equals("regulator") ? 200 : 403);
    }

    @Test
    void saysWhatIsWrongWithARequestForAKey() {
        assertThat(ADMIN.post("/api/v1/keys", Map.of("organisation", "a", "role", "boss"))
                        .problem(422))
                .contains("'role'", "admin, regulator, partner, viewer");
        assertThat(ADMIN.post("/api/v1/keys", Map.of("organisation", "a", "role", 0))
                        .problem(422))
                .contains("'role'");
        assertThat(ADMIN.post("/api/v1/keys", Map.of("organisation", "a")).problem(422))
                .contains("'role' is required");
        assertThat(ADMIN.post("/api/v1/keys", Map.of("organisation", " ", "role", "viewer"))
                        .problem(422))
                .contains("'organisation'");
    }

    @Test
    void countsEachOrganisationsValidKeysPageByPage() {
        GATEWAY.issue("zz-first", "partner");
        GATEWAY.issue("zz-first", "viewer");
        ADMIN.delete("/api/v1/keys/"
                + GATEWAY.issue("zz-second", "partner").get("id").asString());

        JsonNode first = ADMIN.get("/api/v1/organisations?limit=1&after=zz").expect(200);
        JsonNode second = ADMIN.get(first.get("next").asString()).expect(200);

        assertThat(first.at("/items/0/validKeys").asInt()).isEqualTo(2);
        assertThat(second.at("/items/0/name").asString()).isEqualTo("zz-second");
        assertThat(second.at("/items/0/validKeys").asInt()).isZero();
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void aChangedAdminKeyReplacesTheOldOneAndNoOther() {
        TestDatabase database = TestDatabase.create();
        assertThatThrownBy(() -> new RunningGateway(database, "")).hasMessageContaining("set FIREDAMP_ADMIN_KEY");
        String issued;
        try (RunningGateway before = new RunningGateway(database, RunningGateway.ADMIN_KEY)) {
            issued = before.issue("authority", "admin").get("key").asString();
        }
        try (RunningGateway after = new RunningGateway(database, "another-admin-key-0123456789")) {
            after.with("another-admin-key-0123456789").get("/api/v1/keys").expect(200);
            after.with(issued).get("/api/v1/keys").expect(200);
            after.with(RunningGateway.ADMIN_KEY).get("/api/v1/keys").expect(401);
        }
    }
}
