package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.viewer;

import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegionsTest {
    @Test
    void upperSilesiaIsBuiltInAndHasTheAreaOfItsBox() {
        JsonNode basin = viewer("v").get("/api/v1/regions/upper-silesia").expect(200);
        assertThat(basin.get("bbox").toString()).isEqualTo("[18.0,49.3,20.0,50.8]");
        // At 50.05° N a degree is 71.62 km to the east and 111.23 km to the north.
        assertThat(basin.get("areaKm2").asDouble()).isCloseTo(2 * 71.62 * 1.5 * 111.23, withinPercentage(0.05));
        assertThat(put("upper-silesia", "\"bbox\": [0, 0, 1, 1]").problem(409)).contains("built in");
    }

    @Test
    void aHoleAndTheAntimeridianCount() {
        double whole = put("whole", "\"bbox\": [179, -1, -179, 1]")
                .expect(201)
                .get("areaKm2")
                .asDouble();
        JsonNode ring = put("ring", """
                "geometry": {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [
                  [[0,-1],[2,-1],[2,1],[0,1],[0,-1]], [[0.5,-0.5],[1.5,-0.5],[1.5,0.5],[0.5,0.5],[0.5,-0.5]]]}}""").expect(201);
        assertThat(ring.get("areaKm2").asDouble()).isCloseTo(0.75 * whole, withinPercentage(0.01));
        assertThat(viewer("v").get("/api/v1/regions?format=csv").text()).contains("whole", "ring");
    }

    @Test
    void anOutlineWithoutAClearInsideIsRefused() {
        assertThat(polygon("[[0,0],[1,1],[1,0],[0,1],[0,0]]")).contains("self-intersection", "[0.5, 0.5]");
        assertThat(polygon("[[0,0],[1,1],[1,0]]")).contains("not closed");
        assertThat(polygon("[[500000,0],[1,1],[1,0],[500000,0]]")).contains("[500000,0]", "degrees");
        assertThat(polygon("[[179,0],[-179,0],[-179,1],[179,0]]")).contains("180th meridian");
        assertThat(put("bad", "\"bbox\": [0, 1, 1, 0]").problem(422)).contains("no box");
        assertThat(put("bad", "\"simulated\": true").problem(422)).contains("either");
        admin().get("/api/v1/regions/bad").expect(404);
    }

    @Test
    void onlyAuthoritiesDrawRegionsAndTheSimulatedStaySo() {
        String body = "{\"name\": \"Simulated\", \"bbox\": [0, 0, 1, 1], \"simulated\": true}";
        partner("p").put("/api/v1/regions/made-up", body).expect(403);
        regulator().put("/api/v1/regions/made-up", body).expect(201);
        regulator().put("/api/v1/regions/made-up", body).expect(200);
        assertThat(put("made-up", "\"bbox\": [0, 0, 1, 1]").problem(409)).contains("simulated and stays so");
    }

    private static String polygon(String ring) {
        return put("bad", "\"geometry\": {\"type\": \"Polygon\", \"coordinates\": [" + ring + "]}")
                .problem(422);
    }

    private static Api.Answer put(String id, String fields) {
        return admin().put("/api/v1/regions/" + id, "{\"name\": \"" + id + "\", " + fields + "}");
    }
}
