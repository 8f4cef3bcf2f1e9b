package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.PlumesTest.found;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EstimateScopesTest {
    private static final String HEADER = "source,facility,region,start,end,rate (kt/yr),method,flight\n";
    private static final String DAY = ",2022-06-14,2022-06-15,";

    @Test
    void aTableHoldsClustersMinesAndRegionsAndAMinesTotalTakesInItsLaterShafts() {
        admin().put(
                        "/api/v1/regions/sc",
                        Map.of("name", "Simulated", "bbox", List.of(120, -61, 121, -59), "simulated", true))
                .expect(201);
        admin().put(
                        "/api/v1/facilities/sc",
                        Map.of("name", "Simulated sc", "simulated", true, "lat", -60, "lon", 120.5))
                .expect(201);
        shaft("sc-1", "sc");
        shaft("sc-2", "sc");
        upload(
                        "sc",
                        "sc-1+sc-2,," + DAY + "8.76,kriging,F1",
                        "sc-1+sc-2,," + DAY + "8.76,gaussian,F1",
                        ",sc," + DAY + "17.52,,",
                        ",,sc" + DAY + "26.28,,")
                .expect(201);
        shaft("sc-3", "sc");

        assertThat(found(admin(), "region=sc", "/simulated")).containsExactly("true", "true", "true", "true");
        assertThat(found(admin(), "facility=sc", "/flight")).containsExactly("F1", "F1", "null");
        JsonNode total =
                admin().get("/api/v1/estimates?source=sc-3").expect(200).at("/items/0");
        assertThat(total.get("rateKgPerHour").asDouble()).isCloseTo(2000, within(1e-6));
        assertThat(texts(total.get("sources"), "")).containsExactly("sc-1", "sc-2", "sc-3");

        upload("sc", "sc-2;sc-1,," + DAY + "1,kriging,F1", "sc-2;sc-1,," + DAY + "1,gaussian,F2")
                .expect(201);
        assertThat(found(admin(), "source=sc-1", "/method")).containsExactly("gaussian", "null", "kriging", "gaussian");
    }

    @Test
    void refusesWhatDoesNotExistAndAClusterOfSimulatedAndReal() {
        mine("sc-made");
        admin().put("/api/v1/facilities/sc-real", Map.of("name", "sc-real")).expect(201);
        shaft("sc-real", "sc-real");

        assertThat(upload("x", "sc-made+sc-real,," + DAY + "1,,").problem(422))
                .contains("Line 2", "simulated and real");
        assertThat(upload("x", ",,Silesia" + DAY + "1,,").problem(422)).contains("no region", "/regions");
        assertThat(upload("x", ",Bolko," + DAY + "1,,").problem(422)).contains("no facility", "Bolko");
        assertThat(upload("x&region=a&facility=b", "sc-made,," + DAY + "1,,").problem(400))
                .contains("Give one");
        admin().get("/api/v1/estimates?region=nowhere").expect(404);
    }

    @Test
    void aJobsRegionalTotalLeadsThePublicToTheHashOfEveryFile() {
        admin().put(
                        "/api/v1/regions/sc-job",
                        Map.of("name", "Simulated", "bbox", List.of(122, -61, 123, -59), "simulated", true))
                .expect(201);
        var total = new EstimatesMessage.Estimate(
                UUID.randomUUID(), List.of(), Instant.EPOCH, Instant.EPOCH, 5, 1, 3, 7, Map.of(), List.of(), "sc-job");
        var files = new EstimatesMessage.Provenance(
                "1.0",
                List.of(
                        new EstimatesMessage.Input(UUID.randomUUID(), "satellite", "gas"),
                        new EstimatesMessage.Input(UUID.randomUUID(), "wind", "wind")));
        UUID job = UUID.randomUUID();
        peer().post(
                        EstimatesMessage.PATH,
                        new EstimatesMessage(
                                job,
                                "a",
                                "anomaly",
                                null,
                                List.of(),
                                List.of("gas"),
                                Instant.EPOCH,
                                List.of(total),
                                files))
                .expect(204);
        regulator()
                .put("/api/v1/estimates/publication?job=" + job, Map.of("reason", "Checked."))
                .expect(200);

        JsonNode seen =
                viewer("b").get("/api/v1/estimates?region=sc-job").expect(200).at("/items/0");
        assertThat(seen.get("job").asString()).isEqualTo(job.toString());
        assertThat(texts(seen.at("/provenance/inputs"), "/sha256")).containsExactly("gas", "wind");
        assertThat(seen.get("publicationReason").asString()).isEqualTo("Checked.");
    }

    private static Api.Answer upload(String campaign, String... rows) {
        return admin().upload(
                        "/api/v1/estimates?timezone=UTC&campaign=" + campaign, HEADER + String.join("\n", rows) + "\n");
    }
}
