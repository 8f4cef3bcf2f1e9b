package org.firedamp.testing.probe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.identity.ServiceTokens;
import org.firedamp.service.peer.Outbox;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class SharedServiceTest {
    static final String SHA256_OF_ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    static final TestDatabase DATABASE = TestDatabase.create();
    static final StandInPeer INVENTORY = new StandInPeer();
    static final TestService PROBE = TestService.start(
            ServiceSchema.FLUX,
            ProbeApplication.class,
            DATABASE,
            "firedamp.outbox=true",
            "firedamp.max-upload-size=1MB",
            "firedamp.inventory-url=" + INVENTORY.address());
    static final Api USER = PROBE.as("institute-a", Role.PARTNER);

    @AfterAll
    static void stop() {
        PROBE.close();
        INVENTORY.close();
    }

    static Api signed(String secret, ServiceSchema receiver, Duration age) {
        ServiceTokens tokens =
                new ServiceTokens(ServiceSchema.GATEWAY, secret, Clock.offset(Clock.systemUTC(), age.negated()));
        return new Api(PROBE.address(), () -> tokens.sign(Caller.PLATFORM, receiver));
    }

    @Test
    void trustsOnlyAFreshTokenSignedForThisService() {
        signed(TestService.SECRET, ServiceSchema.FLUX, Duration.ZERO)
                .get("/api/v1/caller")
                .expect(200);

        signed(Secrets.generate(), ServiceSchema.FLUX, Duration.ZERO)
                .get("/api/v1/caller")
                .problem(401);
        signed(TestService.SECRET, ServiceSchema.INGEST, Duration.ZERO)
                .get("/api/v1/caller")
                .problem(401);
        signed(TestService.SECRET, ServiceSchema.FLUX, Duration.ofMinutes(2))
                .get("/api/v1/caller")
                .problem(401);
        assertThat(new Api(PROBE.address(), () -> "").get("/api/v1/caller").problem(401))
                .contains("gateway");
    }

    @Test
    void internalRoutesAreForPeers() {
        PROBE.as("authority", Role.ADMIN).get("/internal/v1/caller").problem(404);
        assertThat(PROBE.asPeer(new Caller("a", Role.VIEWER))
                        .get("/internal/v1/caller")
                        .expect(200)
                        .get("role")
                        .asString())
                .isEqualTo("viewer");
    }

    @Test
    void noServiceCanReadAnothersSchema() throws SQLException {
        try (Connection connection = DATABASE.login(ServiceSchema.INGEST).connect();
                Statement sql = connection.createStatement()) {
            assertThatThrownBy(() -> sql.execute("select * from flux.outbox"))
                    .hasMessageContaining("permission denied");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            form=2022-01-01          | form  | from, limit
            from=2022-06-14T08:00:00 | from  | with its zone
            from=                    | from  | is empty
            limit=1&limit=2          | limit | twice
            limit=0                  | limit | from 1 to
            after=x                  | after | 'next'
            """)
    void namesAWrongParameter(String query, String parameter, String remedy) {
        Api.Answer answer = USER.get("/api/v1/readings?" + query, "Accept", "text/csv");

        assertThat(answer.problem(400)).contains(remedy);
        assertThat(answer.json().get("parameter").asString()).isEqualTo(parameter);
    }

    @Test
    void readsAnOffsetWhosePlusWasNotEncoded() {
        assertThat(USER.get("/api/v1/readings?from=1970-01-01T02:00:00+02:00")
                        .expect(200)
                        .get("items"))
                .hasSize(3);
        assertThat(USER.get("/api/v1/readings?from=1970-01-01T02:00:01+02:00")
                        .expect(200)
                        .get("items"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"number": 1, "nots": "x"}                    | 400 | 'nots' is unknown
            {"number": 1.5}                               | 422 | 'number' must be a whole number
            {"number": 1, "rate": {"kgPerHour": "many"}}  | 422 | 'rate.kgPerHour' must be a number
            {"number": 1, "rate": {"kgPerHour": "NaN"}}   | 422 | 'rate.kgPerHour' must be a number
            {"number": 1, "rate": {"kgPerHour": 1e999}}   | 422 | 'rate.kgPerHour' must be a number
            {"number": 1, "time": "2022-06-14T08:00:00"}  | 422 | with its zone
            {"number": 1, "note": "a\\u0000"}             | 422 | NUL
            {"number": 1, "number": 2}                    | 400 | not valid JSON
            {"number": 1                                  | 400 | not valid JSON
            [1]                                           | 400 | one JSON object
            null                                          | 400 | JSON object
            """)
    void namesWhatIsWrongWithJson(String body, int status, String cause) {
        assertThat(USER.post("/api/v1/readings", body).problem(status))
                .contains(cause)
                .doesNotContain("org.", "java.");
    }

    @Test
    void everyOtherRefusalIsAProblemToo() {
        assertThat(USER.get("/api/v1/nothing").problem(404)).contains("/api/v1/nothing");
        assertThat(USER.upload("/api/v1/readings", "{}").problem(415)).contains("application/json");
        assertThat(USER.get("/api/v1/readings?from=%FF").problem(400)).contains("UTF-8");
        USER.get("/api/v1/readings%2Fx").problem(400);
        USER.get("/api/v1/readings", "Accept", "image/png").problem(406);
        Api.Answer wrongMethod = USER.delete("/api/v1/readings");
        wrongMethod.problem(405);
        assertThat(wrongMethod.headers().firstValue("Allow").orElseThrow()).contains("GET", "POST");
        assertThat(USER.get("/api/v1/fault").problem(500)).contains("log").doesNotContain("our code");
    }

    @Test
    void pagesKeepTheFilterAndLoseNothing() {
        JsonNode first = USER.get("/api/v1/readings?from=1970-01-01&limit=2").expect(200);
        JsonNode last = USER.get(first.get("next").asString()).expect(200);

        assertThat(first.get("next").asString()).contains("from=1970-01-01");
        assertThat(first.get("items").findValuesAsString("number")).containsExactly("1", "2");
        assertThat(last.get("items").findValuesAsString("number")).containsExactly("3");
        assertThat(last.get("next").isNull()).isTrue();
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers() {
        Api.Answer csv = USER.get("/api/v1/readings?limit=2", "Accept", "text/csv");

        assertThat(csv.text().lines())
                .containsExactly(
                        "number,note,time,rate.kgPerHour",
                        "1,'=1+1,1970-01-01T00:00:00Z,-2.5",
                        "2,\"Pniówek, \"\"V\"\"\",1970-01-01T00:00:00Z,");
        assertThat(csv.headers().firstValue("Link")).hasValue("</api/v1/readings?limit=2&after=2>; rel=\"next\"");
        assertThat(USER.get("/api/v1/readings?limit=2&format=csv").text()).isEqualTo(csv.text());
        assertThat(USER.get("/api/v1/readings?from=2000-01-01&format=csv")
                        .text()
                        .lines())
                .containsExactly("number,note,time,rate.kgPerHour");
    }

    @Test
    void takesAFileAsTheBodyOrAsMultipart() {
        JsonNode body = USER.upload("/api/v1/files", "abc").expect(200);
        JsonNode part = USER.uploadMultipart("/api/v1/files", "lot/pomiar ż.csv", "abc".getBytes(UTF_8))
                .expect(200);

        assertThat(body.get("sha256").asString()).isEqualTo(SHA256_OF_ABC);
        assertThat(part.get("sha256").asString()).isEqualTo(SHA256_OF_ABC);
        assertThat(part.get("fileName").asString()).isEqualTo("pomiar ż.csv");
    }

    @Test
    void refusesAFileThatIsEmptyOrTooLarge() {
        byte[] large = new byte[1_100_000];
        assertThat(USER.upload("/api/v1/files", "").problem(422)).contains("empty");
        USER.uploadMultipart("/api/v1/files", "a.csv", large).problem(413);
        USER.send(
                        "POST",
                        "/api/v1/files",
                        HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                .problem(413);
    }

    @Test
    void theOutboxSendsOnlyWhatWasCommittedAndKeepsTrying() {
        AtomicInteger tries = new AtomicInteger();
        INVENTORY.answer(
                "/notes", request -> new StandInPeer.Reply(tries.incrementAndGet() == 1 ? 500 : 204, Map.of()));
        Outbox outbox = PROBE.bean(Outbox.class);
        TransactionTemplate transaction = PROBE.bean(TransactionTemplate.class);

        transaction.executeWithoutResult(status -> {
            outbox.send(ServiceSchema.INVENTORY, "/notes", "rolled back");
            status.setRollbackOnly();
        });
        transaction.executeWithoutResult(status -> outbox.send(ServiceSchema.INVENTORY, "/notes", "committed"));

        await().until(() -> PROBE.bean(JdbcClient.class)
                        .sql("select count(*) from outbox")
                        .query(Long.class)
                        .single()
                == 0);
        assertThat(INVENTORY.received("/notes"))
                .extracting(sent -> sent.json().asString())
                .containsExactly("committed", "committed");
        assertThatThrownBy(() -> outbox.send(ServiceSchema.INVENTORY, "/notes", "alone"))
                .hasMessageContaining("transaction");
    }
}
