package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class FacilitiesTest {
    @Test
    void onlyAnAdminWritesAndEveryoneReads() {
        var body = Map.of("name", "Simulated mine", "simulated", true);
        for (Api other : List.of(regulator(), partner("a"), viewer("a"))) {
            other.put("/api/v1/facilities/roles", body).expect(403);
            other.put("/api/v1/sources/roles", Map.of("name", "x")).expect(403);
        }
        admin().put("/api/v1/facilities/roles", body).expect(201);
        admin().put("/api/v1/facilities/roles", body).expect(200);
        shaft("roles-1", "roles");

        JsonNode source = viewer("a").get("/api/v1/sources/roles-1").expect(200);
        assertThat(source.get("simulated").asBoolean()).isTrue();
        assertThat(source.get("type").asString()).isEqualTo("ventilation-shaft");
        assertThat(source.get("ch4ErrorPercentagePoints").asDouble()).isEqualTo(0.1);
        assertThat(source.get("lat").isNull()).isTrue();
        viewer("a").get("/api/v1/facilities/nowhere").expect(404);
    }

    @Test
    void ofPutsAtOnceExactlyOneCreates() {
        var statuses = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> admin().put("/api/v1/facilities/race", Map.of("name", "Race"))
                                .status(),
                        task -> new Thread(task).start()))
                .toList();

        assertThat(statuses.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(201, 200, 200, 200);
    }

    @Test
    void aBadBodyIsRefusedByFieldAndStoresNothing() {
        mine("checked");
        assertThat(admin().put("/api/v1/facilities/bad", Map.of("name", "x", "lat", 50))
                        .problem(422))
                .contains("'lon'");
        assertThat(admin().put("/api/v1/facilities/bad", Map.of("name", "x", "lat", 95, "lon", 0))
                        .problem(422))
                .contains("'lat'");
        assertThat(admin().put("/api/v1/facilities/bad", Map.of()).problem(422)).contains("'name'");
        assertThat(admin().put("/api/v1/sources/bad", Map.of("name", "x", "facility", "bad", "type", "other"))
                        .problem(422))
                .contains("no facility 'bad'");
        assertThat(admin().put(
                                "/api/v1/sources/bad",
                                Map.of("name", "x", "facility", "checked", "type", "other", "leakPercent", 100))
                        .problem(422))
                .contains("leakPercent");
        assertThat(admin().put("/api/v1/sources/bad", Map.of("name", "x", "facility", "checked"))
                        .problem(422))
                .contains("drainage-station");
        assertThat(admin().get("/api/v1/facilities?bbox=1,2,3").problem(400)).contains("west,south,east,north");
        admin().get("/api/v1/facilities/bad").expect(404);
    }

    @Test
    void searchIgnoresCaseAndAccentsAndKnowsNoWildcards() {
        admin().put("/api/v1/facilities/search-1", Map.of("name", "Żółty Łęg")).expect(201);
        admin().put("/api/v1/facilities/search-2", Map.of("name", "O'Neill 100%_pit"))
                .expect(201);

        assertThat(found("facilities?q=ZOLTY%20leg")).containsExactly("search-1");
        assertThat(found("facilities?q=%C5%81%C4%98G")).containsExactly("search-1");
        assertThat(found("facilities?q=%25")).containsExactly("search-2");
        assertThat(found("facilities?q=o%27neill")).containsExactly("search-2");
        assertThat(found("facilities?q=z_lty")).isEmpty();
    }

    @Test
    void boxesPageAndCrossTheDateLine() {
        admin().put("/api/v1/facilities/box-1", Map.of("name", "a", "lat", -40, "lon", 179.5))
                .expect(201);
        admin().put("/api/v1/facilities/box-2", Map.of("name", "b", "lat", -40, "lon", -179.5))
                .expect(201);

        assertThat(found("facilities?bbox=179,-41,180,-40")).containsExactly("box-1");
        JsonNode first =
                admin().get("/api/v1/facilities?bbox=179,-41,-179,-39&limit=1").expect(200);
        JsonNode second = admin().get(first.get("next").asString()).expect(200);
        assertThat(texts(first.get("items"), "/id")).containsExactly("box-1");
        assertThat(texts(second.get("items"), "/id")).containsExactly("box-2");
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void peersAloneLearnOfSitesAndNeighbours() {
        mine("near");
        // At 60° north a hundredth of a degree is 558 m to the east and 1114 m to the north.
        Map.of("near-0", List.of(60.0, -30.0), "near-east", List.of(60.0, -29.99), "near-north", List.of(60.01, -30.0))
                .forEach((id, at) -> admin().put(
                                "/api/v1/sources/" + id,
                                Map.of(
                                        "name",
                                        id,
                                        "facility",
                                        "near",
                                        "type",
                                        "other",
                                        "lat",
                                        at.get(0),
                                        "lon",
                                        at.get(1)))
                        .expect(201));

        assertThat(peer().get("/internal/v1/sources/near-0")
                        .expect(200)
                        .get("operator")
                        .asString())
                .isEqualTo(RunningInventory.OPERATOR);
        assertThat(texts(
                        peer().get("/internal/v1/sources/near-0/neighbours?radiusM=600")
                                .expect(200),
                        "/id"))
                .containsExactly("near-east");
        assertThat(texts(
                        peer().get("/internal/v1/sources/near-0/neighbours?radiusM=1200")
                                .expect(200),
                        "/id"))
                .containsExactly("near-east", "near-north");
        assertThat(peer().get("/internal/v1/sources/near/neighbours?radiusM=1200")
                        .expect(200))
                .isEmpty();
        assertThat(found("sources?facility=near&bbox=-31,60.005,-29,61")).containsExactly("near-north");
        peer().get("/internal/v1/sources/nowhere").expect(404);
        admin().get("/internal/v1/sources/near-0").expect(404);
    }

    @Test
    void everyRouteIsDocumented() {
        JsonNode document = peer().get("/v3/api-docs").expect(200);

        assertThat(document.get("paths").propertyNames())
                .hasSizeGreaterThan(10)
                .allMatch(path -> path.startsWith("/api/v1/"));
        assertThat(document.get("paths").valueStream().flatMap(JsonNode::valueStream))
                .allMatch(route -> route.has("summary") && route.has("tags"));
        for (String path : List.of("/api/v1/inventories", "/api/v1/estimates")) {
            assertThat(document.get("paths")
                            .get(path)
                            .at("/post/requestBody/content")
                            .propertyNames())
                    .contains("application/octet-stream");
        }
    }

    private static List<String> found(String query) {
        return texts(viewer("a").get("/api/v1/" + query).expect(200).get("items"), "/id");
    }
}
