package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StatedTotalsTest {
    private static final Map<String, Object> TOTAL =
            Map.of("type", "e-prtr", "year", 2018, "ktPerYear", 450, "citation", "Simulated report, Table 1");

    @Test
    void anAdminStatesReplacesAndRemovesATotalThatEveryKeyReads() {
        String totals = totalsOf("stated");
        regulator().put(totals + "/a", TOTAL).expect(403);
        admin().put(totals + "/a", TOTAL).expect(201);
        admin().put(totals + "/a", with("ktPerYear", 460)).expect(200);
        admin().put(totals + "/b", Map.of("name", "Other", "ktPerYear", 0, "citation", "c"))
                .expect(201);

        JsonNode items = viewer("anyone").get(totals).expect(200).get("items");
        assertThat(texts(items, "/name")).containsExactly("E-PRTR", "Other");
        assertThat(texts(items, "/ktPerYear")).containsExactly("460.0", "0.0");
        assertThat(texts(items, "/year")).containsExactly("2018", "null");
        assertThat(texts(items, "/simulated")).containsOnly("true");

        regulator().delete(totals + "/a").expect(403);
        admin().delete(totals + "/a").expect(204);
        admin().get(totals + "/a").expect(404);
    }

    @Test
    void aTotalThatCannotBeTracedOrPlacedIsRefused() {
        String path = totalsOf("stated-badly") + "/a";
        Map.of("citation", " ", "ktPerYear", -1, "year", 18, "lastYear", 2018, "type", "unknown", "note", "a\nb")
                .forEach((field, value) -> assertThat(
                                admin().put(path, with(field, value)).problem(422))
                        .contains("'" + field + "'"));
        admin().put("/api/v1/regions/nowhere/totals/a", TOTAL).expect(404);
    }

    private static String totalsOf(String region) {
        admin().put(
                        "/api/v1/regions/" + region,
                        Map.of("name", region, "bbox", List.of(-30, -60, -29, -59), "simulated", true))
                .expect(201);
        return "/api/v1/regions/" + region + "/totals";
    }

    private static Map<String, Object> with(String field, Object value) {
        Map<String, Object> changed = new HashMap<>(TOTAL);
        changed.put(field, value);
        return changed;
    }
}
