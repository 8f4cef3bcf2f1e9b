package org.firedamp.ingest;

import java.time.Instant;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** One ingest service for all tests, with a stand-in for the inventory. Each test keeps to its own names. */
final class Platform {
    static final String DATASETS = "/api/v1/datasets";
    static final Instant START = Instant.parse("2022-06-14T08:00:00Z");
    static final StandInPeer INVENTORY = new StandInPeer();
    static final TestService INGEST = TestService.start(
            ServiceSchema.INGEST,
            IngestApplication.class,
            TestDatabase.create(),
            "firedamp.inventory-url=" + INVENTORY.address(),
            "firedamp.max-line-size=100KB");

    static {
        INVENTORY.answer(ShaftRatesMessage.PATH, 204, "");
    }

    private Platform() {}

    static Api partner(String organisation) {
        return INGEST.as(organisation, Role.PARTNER);
    }

    static JdbcClient sql() {
        return INGEST.bean(JdbcClient.class);
    }

    /** A table whose rows are so many seconds apart, each with the cells that the function gives for its number. */
    static String table(String columns, int rows, int stepS, IntFunction<String> cells) {
        return IntStream.range(0, rows)
                .mapToObj(row -> START.plusSeconds((long) row * stepS) + "," + cells.apply(row) + "\n")
                .collect(Collectors.joining("", "time," + columns + "\n", ""));
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asString).toList();
    }

    static String pathOf(JsonNode dataset) {
        return DATASETS + "/" + dataset.get("id").asString();
    }
}
