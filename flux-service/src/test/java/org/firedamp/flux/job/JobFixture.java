package org.firedamp.flux.job;

import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** A source and a dataset at the stand-in peers, and the ways to run a job on them. */
class JobFixture {
    static final StandInPeer PEERS = SharedFlux.PEERS;
    static final TestService FLUX = SharedFlux.SERVICE;
    static final Api OWNER = FLUX.as("institute-a", Role.PARTNER);

    final String dataset = dataset("in-situ");

    @BeforeAll
    static void register() {
        PEERS.answer(EstimatesMessage.PATH, 204, Map.of());
        PEERS.answer("/internal/v1/sources/unplaced", 200, new SourceSite("unplaced", null, null, null));
        source("shaft", 50);
    }

    static void source(String id, double lat) {
        PEERS.answer("/internal/v1/sources/" + id, 200, new SourceSite(id, lat, 19.0, null));
        PEERS.answer(
                "/internal/v1/sources/" + id + "/neighbours",
                200,
                List.of(new SourceSite("next-door", 50.01, 19.0, null)));
    }

    static String dataset(String kind) {
        String id = UUID.randomUUID().toString();
        PEERS.answer(
                "/api/v1/datasets/" + id,
                200,
                Map.of(
                        "id",
                        id,
                        "kind",
                        kind,
                        "sha256",
                        "hash-" + id,
                        "campaign",
                        "june",
                        "rows",
                        3,
                        "start",
                        Instant.EPOCH,
                        "end",
                        Instant.EPOCH,
                        "columns",
                        Map.of("ch4_ppm", Map.of())));
        serveRows(id);
        return id;
    }

    static void serveRows(String id) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try {
            ObservationCodec.writeAll(Observations.at(1, 2, 3).build(), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PEERS.answer("/internal/v1/datasets/" + id + "/columns", 200, rows.toByteArray());
    }

    Map<String, Object> request(Map<String, ?> parameters) {
        return Map.of(
                "method",
                "scripted",
                "sources",
                List.of("shaft"),
                "datasets",
                List.of(dataset),
                "parameters",
                parameters);
    }

    Map<String, Object> requestWith(String field, Object value) {
        Map<String, Object> request = new HashMap<>(request(Map.of()));
        request.put(field, value);
        return request;
    }

    static String submit(Object request) {
        return "/api/v1/jobs/"
                + OWNER.post("/api/v1/jobs", request).expect(202).get("id").asString();
    }

    static JsonNode awaitStatus(String job, String status) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> OWNER.get(job).expect(200),
                        answer -> answer.get("status").asString().equals(status));
    }

    static List<JsonNode> deliveriesOf(String job) {
        await().until(() -> FLUX.bean(JdbcClient.class)
                        .sql("select count(*) from outbox")
                        .query(Long.class)
                        .single()
                == 0);
        return PEERS.received(EstimatesMessage.PATH).stream()
                .map(StandInPeer.Received::json)
                .filter(message -> job.endsWith(message.get("job").asString()))
                .toList();
    }

    static UUID idOf(String job) {
        return UUID.fromString(job.substring(job.lastIndexOf('/') + 1));
    }

    String refusal(String field, Object value, int status) {
        return OWNER.post("/api/v1/jobs", requestWith(field, value)).problem(status);
    }
}
