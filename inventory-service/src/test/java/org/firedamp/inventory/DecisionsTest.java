package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.PlumesTest.found;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DecisionsTest {
    private static final Map<String, String> REASON = Map.of("reason", "Checked.");
    private static final String HOUR = ",2022-06-14T12:00:00Z,2022-06-14T13:00:00Z,";

    @Test
    void eachChangeNeedsAReasonAndIsLoggedOnce() {
        mine("de-log");
        var estimate = jobEstimate(100, "de-log");
        sendEstimates("a", "curtain", UUID.randomUUID(), 1, estimate);
        String path = "/api/v1/estimates/" + estimate.id() + "/publication";

        assertThat(regulator().put(path, Map.of("reason", " ")).problem(422)).contains("'reason' is required");
        regulator().put(path, REASON).expect(200);
        regulator().put(path, REASON).expect(200);
        assertThat(regulator().delete(path).problem(400)).contains("reason");
        regulator().delete(path + "?reason=Wrong%20wind").expect(204);

        JsonNode log = regulator()
                .get("/api/v1/audit?subject=estimates/" + estimate.id())
                .expect(200)
                .get("items");
        assertThat(texts(log, "/action")).containsExactly("estimate.withdrawn", "estimate.published");
        assertThat(texts(log, "/reason")).containsExactly("Wrong wind", "Checked.");
        assertThat(texts(log, "/before/published")).containsExactly("true", "false");
    }

    @Test
    void aRetractedRerunCountsNowhereAndOnlyARegulatorUndoesARegulator() {
        mine("de-wrong");
        UUID flight = UUID.randomUUID();
        var rerun = jobEstimate(200, "de-wrong");
        sendEstimates("a", "curtain", flight, 1, jobEstimate(100, "de-wrong"));
        sendEstimates("a", "curtain", flight, 2, rerun);
        String path = "/api/v1/estimates/" + rerun.id();
        partner("b").put(path + "/retraction", REASON).expect(404);
        regulator().put(path + "/publication", REASON).expect(200);
        partner("b").put(path + "/retraction", REASON).expect(403);
        viewer("a").put(path + "/retraction", REASON).expect(403);

        assertThat(partner("a").put(path + "/retraction", REASON).problem(403)).contains("published", "regulator");
        regulator()
                .put(path + "/retraction", Map.of("reason", "The inlet leaked."))
                .expect(200);
        assertThat(found(regulator(), "source=de-wrong", "/rateKgPerHour")).containsExactly("100.0");
        assertThat(found(viewer("b"), "source=de-wrong", "/id")).isEmpty();
        assertThat(found(viewer("b"), "source=de-wrong&includeSuperseded=true", "/retraction/reason"))
                .containsExactly("The inlet leaked.");
        regulator().delete(path + "/retraction?reason=No").expect(204);
        assertThat(found(viewer("b"), "source=de-wrong", "/rateKgPerHour")).containsExactly("200.0");

        regulator().delete(path + "/publication?reason=No").expect(204);
        partner("a").put(path + "/retraction", REASON).expect(200);
        partner("a").delete(path + "/retraction?reason=No").expect(204);
        partner("a").put(path + "/retraction", REASON).expect(200);
        regulator().put(path + "/retraction", REASON).expect(200);
        partner("a").delete(path + "/retraction?reason=No").expect(403);
        assertThat(regulator().put(path + "/publication", REASON).problem(409)).contains("retracted");
    }

    @Test
    void anOwnerCannotQuietlyRemoveWhatARegulatorSees() {
        mine("de-aside");
        String row = "de-aside" + HOUR;
        importEstimates(partner("a"), "campaign=de-shown", row + "900,10").expect(201);
        importEstimates(partner("a"), "campaign=de-closed", row + "800,10").expect(201);
        regulator()
                .put("/api/v1/estimates/publication?campaign=de-shown", REASON)
                .expect(200);
        String report = "/api/v1/facilities/de-aside/report?year=2022";
        assertThat(regulator().get(report).text()).doesNotContain("do not count");

        JsonNode refused = partner("a")
                .put("/api/v1/estimates/retraction?campaign=de-shown", REASON)
                .expect(200);
        partner("a")
                .put("/api/v1/estimates/retraction?campaign=de-closed", REASON)
                .expect(200);
        importEstimates(partner("a"), "campaign=de-shown", row + "90,10").expect(201);

        assertThat(refused.get("refused").asInt()).isEqualTo(1);
        assertThat(found(regulator(), "facility=de-aside&setAside=true", "/rateKgPerHour"))
                .containsExactly("900.0", "800.0");
        assertThat(regulator().get(report).text())
                .contains(
                        "1 superseded", "1 retracted by their owner", "Published among them: 1", "highest is 900 kg/h");
        assertThat(found(viewer("a"), "facility=de-aside", "/rateKgPerHour")).containsExactly("900.0");
        assertThat(found(viewer("a"), "facility=de-aside&setAside=true", "/id")).isEmpty();
        assertThat(viewer("a").get(report).text()).doesNotContain("do not count");
    }

    @Test
    void aCampaignIsPublishedForOneOwnerAndCountedAsTheKeySeesIt() {
        mine("de-many");
        importEstimates(
                        partner("a"),
                        "campaign=de-many&method=drone",
                        "de-many" + HOUR + "1,1",
                        "de-many,2022-06-15T12:00:00Z,2022-06-15T13:00:00Z,2,1")
                .expect(201);
        importEstimates(partner("a"), "campaign=de-many&method=drone", "de-many" + HOUR + "3,1")
                .expect(201);
        String others = importEstimates(partner("b"), "campaign=de-many&method=car", "de-many" + HOUR + "4,1")
                .expect(201)
                .get("id")
                .asString();
        String path = "/api/v1/estimates/publication?campaign=de-many";
        String campaigns = "/api/v1/campaigns?facility=de-many";
        assertThat(viewer("a").get(campaigns).expect(200).get("items")).isEmpty();

        regulator().put("/api/v1/estimates/publication", REASON).expect(400);
        assertThat(regulator().put(path, REASON).problem(409)).contains("a, b", "owner=");
        JsonNode outcome = regulator().put(path + "&owner=a", REASON).expect(200);

        assertThat(outcome.get("changed").asInt()).isEqualTo(2);
        assertThat(texts(outcome.get("refusals"), "/detail"))
                .singleElement()
                .asString()
                .contains("superseded");
        assertThat(viewer("a").get(campaigns + "&format=csv").text())
                .contains("de-many,2,2,0,2022-06-14T12:00:00Z,2022-06-15T13:00:00Z,drone,a,true");
        assertThat(texts(regulator().get(campaigns).expect(200).get("items"), "/estimates"))
                .containsExactly("3");

        partner("a")
                .put("/api/v1/estimates/retraction?importId=" + others, REASON)
                .expect(404);
        partner("b")
                .put("/api/v1/estimates/retraction?campaign=de-many", REASON)
                .expect(200);
        assertThat(found(regulator(), "campaign=de-many", "/rateKgPerHour")).containsExactly("3.0", "2.0");
        assertThat(regulator()
                        .delete(path + "&owner=a&reason=No")
                        .expect(200)
                        .get("changed")
                        .asInt())
                .isEqualTo(2);
        assertThat(found(viewer("a"), "campaign=de-many&includeSuperseded=true", "/id"))
                .isEmpty();
    }
}
