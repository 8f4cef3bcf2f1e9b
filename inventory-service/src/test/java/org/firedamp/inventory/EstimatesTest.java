package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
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

class EstimatesTest {
    private static final Map<String, String> REASON = Map.of("reason", "Checked.");
    private static final String HOUR = ",2022-06-14T12:00:00Z,2022-06-14T13:00:00Z,";

    @Test
    void aJobsEstimatesArriveOnceAndWhole() {
        mine("once");
        EstimatesMessage message = sendEstimates("a", "curtain", UUID.randomUUID(), 0, jobEstimate(100, "once"));
        peer().post(EstimatesMessage.PATH, message).expect(204);
        peer().post(
                        EstimatesMessage.PATH,
                        new EstimatesMessage(
                                UUID.randomUUID(),
                                "a",
                                "curtain",
                                null,
                                List.of(),
                                List.of("hash"),
                                Instant.EPOCH,
                                List.of(jobEstimate(1, "once"), jobEstimate(2, "nowhere"))))
                .expect(404);

        JsonNode items =
                partner("a").get("/api/v1/estimates?facility=once").expect(200).get("items");
        assertThat(texts(items, "/job")).containsExactly(message.job().toString());
        assertThat(texts(items, "/flags/0/code")).containsExactly("low-wind");
        assertThat(texts(items, "/simulated")).containsExactly("true");
        assertThat(partner("a")
                        .get("/api/v1/facilities/once/emissions?year=2022")
                        .expect(200)
                        .get("topDown"))
                .isEqualTo(items);
        assertThat(partner("a")
                        .get("/api/v1/facilities/once/emissions?year=2021")
                        .expect(200)
                        .get("topDown"))
                .isEmpty();
    }

    @Test
    void aRunThatIsAskedForAgainTakesItsPlaceBack() {
        mine("again");
        UUID flight = UUID.randomUUID();
        EstimatesMessage right = sendEstimates("a", "curtain", flight, 1, jobEstimate(100, "again"));
        sendEstimates("a", "curtain", flight, 2, jobEstimate(200, "again"));

        peer().post(EstimatesMessage.PATH, right.requestedAgainAt(RunningInventory.at(3)))
                .expect(204);
        peer().post(EstimatesMessage.PATH, right).expect(204);

        assertThat(texts(
                        partner("a")
                                .get("/api/v1/estimates?source=again")
                                .expect(200)
                                .get("items"),
                        "/rateKgPerHour"))
                .containsExactly("100.0");
    }

    @Test
    void aRerunSupersedesWhicheverArrivesFirstAndNothingElseDoes() {
        mine("rerun");
        shaft("rerun-2", "rerun");
        UUID flight = UUID.randomUUID();
        var rerun = jobEstimate(200, "rerun");
        var first = jobEstimate(100, "rerun");
        sendEstimates("a", "curtain", flight, 2, rerun);
        sendEstimates("a", "curtain", flight, 1, first);
        sendEstimates("b", "curtain", flight, 3, jobEstimate(300, "rerun"));
        sendEstimates("a", "kriging", flight, 4, jobEstimate(400, "rerun"));
        sendEstimates("a", "curtain", UUID.randomUUID(), 5, jobEstimate(500, "rerun"));
        sendEstimates("a", "curtain", flight, 6, jobEstimate(600, "rerun", "rerun-2"));
        sendEstimates(
                "a",
                "curtain",
                flight,
                7,
                new EstimatesMessage.Estimate(
                        UUID.randomUUID(),
                        List.of("rerun"),
                        first.end(),
                        first.end().plusSeconds(60),
                        700,
                        1,
                        698,
                        702,
                        Map.of(),
                        List.of()));

        assertThat(rates(regulator(), "source=rerun"))
                .containsExactly("200.0", "300.0", "400.0", "500.0", "600.0", "700.0");
        assertThat(rates(regulator(), "source=rerun&includeSuperseded=true")).hasSize(7);
        assertThat(partner("a")
                        .get("/api/v1/estimates/" + first.id())
                        .expect(200)
                        .get("supersededBy")
                        .asString())
                .isEqualTo(rerun.id().toString());
        assertThat(regulator().put(publication(first), REASON).problem(409))
                .contains(rerun.id().toString());
    }

    @Test
    void othersSeeOnlyWhatIsPublishedAndARerunCannotWithdrawIt() {
        mine("public");
        UUID flight = UUID.randomUUID();
        var first = jobEstimate(100, "public");
        sendEstimates("a", "curtain", flight, 1, first);
        for (Api other : List.of(partner("b"), viewer("a"), partner(RunningInventory.OPERATOR))) {
            assertThat(rates(other, "source=public")).isEmpty();
            other.get("/api/v1/estimates/" + first.id()).expect(404);
        }
        partner("a").put(publication(first), REASON).expect(403);
        regulator().put(publication(first), REASON).expect(200);
        viewer("a").delete(publication(first) + "?reason=Doubted").expect(403);

        var rerun = jobEstimate(200, "public");
        sendEstimates("a", "curtain", flight, 2, rerun);
        assertThat(rates(viewer("b"), "source=public")).containsExactly("100.0");
        admin().put(publication(rerun), REASON).expect(200);
        assertThat(rates(partner("b"), "source=public")).containsExactly("200.0");
        regulator().delete(publication(rerun) + "?reason=Doubted").expect(204);
        regulator().delete(publication(first) + "?reason=Doubted").expect(204);
        assertThat(rates(viewer("b"), "source=public")).isEmpty();
    }

    @Test
    void aFileTwiceAddsNothingAndACorrectionSupersedes() {
        mine("file");
        String[] rows = {
            "file" + HOUR + "100,10",
            "file,2022-06-15T12:00:00Z,2022-06-15T13:00:00Z,150,",
            "file" + HOUR + "100,10",
            "file" + HOUR + ",10"
        };
        JsonNode answer = importEstimates(partner("a"), "campaign=file&citation=Report%201", rows)
                .expect(201);

        assertThat(answer.get("rows").asInt()).isEqualTo(2);
        assertThat(answer.get("rowsSkipped").asInt()).isEqualTo(2);
        assertThat(importEstimates(partner("a"), "campaign=file&citation=Report%201", rows)
                        .expect(200))
                .isEqualTo(answer);

        importEstimates(partner("a"), "campaign=file&method=kriging", "file" + HOUR + "120,10")
                .expect(201);
        importEstimates(partner("a"), "campaign=file&method=gaussian", "file" + HOUR + "130,10")
                .expect(201);
        importEstimates(partner("b"), "campaign=file", "file" + HOUR + "999,10").expect(201);
        JsonNode items =
                partner("a").get("/api/v1/estimates?campaign=file").expect(200).get("items");
        assertThat(texts(items, "/rateKgPerHour")).containsExactly("120.0", "130.0", "150.0");
        assertThat(items.get(2).get("citation").asString()).isEqualTo("Report 1");
        assertThat(items.get(2).get("sigmaKgPerHour").isNull()).isTrue();

        String path = "/api/v1/estimates/" + items.get(0).get("id").asString();
        regulator().put(path + "/publication", REASON).expect(200);
        assertThat(partner("a").get(path + "/original").text()).contains("120,10");
        partner("b").get(path + "/original").expect(404);
    }

    @Test
    void filtersByTimeAndPages() {
        mine("times");
        importEstimates(
                        admin(),
                        "campaign=times&timezone=Europe/Warsaw",
                        "times,2022-06-14 14:00,2022-06-14 15:00,1,1",
                        "times,2022-06-14 15:00,2022-06-14 15:00,2,1",
                        "times,2022-06-14 16:00,2022-06-14 17:00,3,1")
                .expect(201);

        assertThat(rates(admin(), "source=times&from=2022-06-14T13:00:00Z&to=2022-06-14T14:00:00Z"))
                .containsExactly("2.0");
        assertThat(rates(admin(), "source=times&from=2022-06-14T12:59:00Z")).hasSize(3);
        String next = admin().get("/api/v1/estimates?source=times&limit=2")
                .expect(200)
                .get("next")
                .asString();
        assertThat(texts(admin().get(next).expect(200).get("items"), "/rateKgPerHour"))
                .containsExactly("3.0");
        assertThat(admin().get("/api/v1/estimates?source=times&format=csv").text())
                .hasLineCount(4);
        admin().get("/api/v1/estimates?source=tmies").expect(404);
    }

    @Test
    void aRefusedFileAddsNothing() {
        mine("refused");
        String row = "refused" + HOUR + "1,1";

        assertThat(importEstimates(partner("a"), "campaign=x", row, "Szyb II" + HOUR + "1,1")
                        .problem(422))
                .contains("Line 3", "Szyb II");
        assertThat(importEstimates(partner("a"), "campaign=x", "refused,2022-06-14 12:00,2022-06-14 13:00,1,1")
                        .problem(422))
                .contains("timezone");
        assertThat(importEstimates(partner("a"), "method=x", row).problem(400)).contains("campaign");
        assertThat(importEstimates(partner("a"), "campaign=x&bbox=1,2,3,4", row).problem(400))
                .contains("bbox");
        assertThat(importEstimates(admin(), "campaign=x", (row + "\n").repeat(100_001))
                        .problem(413))
                .contains("100000");
        importEstimates(regulator(), "campaign=x", row).expect(403);
        importEstimates(viewer("a"), "campaign=x", row).expect(403);
        assertThat(rates(admin(), "source=refused")).isEmpty();
    }

    private static String publication(EstimatesMessage.Estimate estimate) {
        return "/api/v1/estimates/" + estimate.id() + "/publication";
    }

    private static List<String> rates(Api caller, String query) {
        return texts(caller.get("/api/v1/estimates?" + query).expect(200).get("items"), "/rateKgPerHour");
    }
}
