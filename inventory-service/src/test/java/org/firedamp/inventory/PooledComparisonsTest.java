package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.at;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;

import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class PooledComparisonsTest {
    private static final int DAY = 1440;

    @Test
    void twoMethodsAndTwoOrganisationsOnOneFlightAreOneMeasurement() {
        mine("twice");
        sendRates("twice", OPERATOR, 0, 30.0, new double[] {0, 60, 1000});
        UUID flight = UUID.randomUUID();
        sendEstimates("a", "curtain", flight, 0, jobEstimate(1000, "twice"));
        sendEstimates("a", "binned", flight, 1, jobEstimate(1200, "twice"));
        sendEstimates("b", "curtain", UUID.randomUUID(), 2, jobEstimate(1400, "twice"));

        JsonNode each = compare("source=twice");
        assertThat(texts(each.get("pairs"), "/leftOut")).containsExactly("null", "same-flight", "same-flight");
        assertThat(each.at("/summary/n").asInt()).isEqualTo(1);
        assertThat(each.at("/summary/sameFlight").asInt()).isEqualTo(2);
        assertThat(each.at("/summary/meanErrorKgPerHour").asDouble()).isCloseTo(200, within(1e-6));
        assertThat(each.at("/overall/flights").asInt()).isEqualTo(1);
        assertThat(each.at("/overall/topDown/sigmaKgPerHour").asDouble())
                .as("no surer than one")
                .isGreaterThan(0.3 * 1200);

        sendEstimates("a", "binned", flight, 3, jobEstimate(1500, "twice"));
        JsonNode afterRerun = compare("source=twice&per=flight").get("pairs");
        assertThat(texts(afterRerun, "/topDown/rateKgPerHour")).containsExactly("1300.0");
        assertThat(afterRerun.at("/0/topDown/estimates")).hasSize(3);
    }

    @Test
    void flightsDaysShaftsAndTheMineEachGetTheirOwnVerdict() {
        mine("levels");
        shaft("levels-2", "levels");
        sendRates("levels", OPERATOR, 0, 20.0, new double[] {0, 2 * DAY, 1000});
        sendRates("levels-2", OPERATOR, 0, 20.0, new double[] {0, 2 * DAY, 500});
        importEstimates(
                        admin(),
                        "campaign=levels",
                        row("levels", 0, "1380,200"),
                        row("levels", 120, "1360,200"),
                        row("levels", DAY, "1340,200"),
                        row("levels-2", 240, "500,50"),
                        row("levels-2", 3 * DAY, "9000,50"))
                .expect(201);

        assertThat(texts(compare("campaign=levels&per=flight").get("pairs"), "/verdict"))
                .containsExactly("consistent", "consistent", "consistent", "consistent", "no-data");
        JsonNode days = compare("campaign=levels&per=day").get("pairs");
        assertThat(texts(days, "/topDown/rateKgPerHour")).containsExactly("1370.0", "500.0", "1340.0", "9000.0");
        assertThat(texts(days, "/flights")).containsExactly("2", "1", "1", "1");

        JsonNode shafts = compare("campaign=levels&per=shaft");
        assertThat(texts(shafts.get("pairs"), "/verdict"))
                .as("three flights show what none shows alone")
                .containsExactly("higher", "consistent");
        assertThat(shafts.at("/pairs/1/topDown/rateKgPerHour").asDouble())
                .as("the flight without records is not in the mean")
                .isEqualTo(500);
        assertThat(shafts.at("/pairs/1/caveats").toString()).contains("Left out: 1 measurement");
        assertThat(shafts.at("/summary/n").asInt()).isEqualTo(2);

        JsonNode whole = compare("facility=levels").get("overall");
        assertThat(whole.at("/topDown/rateKgPerHour").asDouble()).isCloseTo(1360 + 500, within(1e-6));
        assertThat(whole.at("/bottomUp/rateKgPerHour").asDouble()).isCloseTo(1500, within(1e-6));
        assertThat(whole.at("/test/name").asString()).contains("95 %");
        assertThat(whole.get("explanation").asString()).startsWith("Simulated. Over 4 flights");
        assertThat(compare("source=levels,levels-2").get("overall")).isEqualTo(whole);
        assertThat(compare("campaign=levels&per=facility").at("/pairs/0/test")).isEqualTo(whole.get("test"));
    }

    @Test
    void aClusterSaysNothingOfOneOfItsMines() {
        mine("east");
        mine("west");
        sendRates("east", OPERATOR, 0, 20.0, new double[] {0, 60, 100});
        sendRates("west", OPERATOR, 0, 20.0, new double[] {0, 60, 100});
        sendEstimates("a", "curtain", UUID.randomUUID(), 0, jobEstimate(5000, "east", "west"));

        assertThat(compare("source=east&source=west").at("/overall/verdict").asString())
                .isEqualTo("higher");
        JsonNode east = compare("facility=east").get("overall");
        assertThat(east.get("verdict").asString()).isEqualTo("no-data");
        assertThat(east.get("explanation").asString()).contains("together with other sources");
    }

    @Test
    void nothingMeasuredIsNoDataAndNeverZero() {
        mine("unvisited");
        JsonNode overall = compare("facility=unvisited").get("overall");
        assertThat(overall.get("verdict").asString()).isEqualTo("no-data");
        assertThat(overall.get("topDown").isNull()).isTrue();
        assertThat(overall.at("/bottomUp/rateKgPerHour").isNull()).isTrue();
        assertThat(admin().get("/api/v1/comparisons?against=shaft-sensors&per=week")
                        .problem(400))
                .contains("estimate, flight, day, shaft");
    }

    private static JsonNode compare(String query) {
        return admin().get("/api/v1/comparisons?against=shaft-sensors&" + query).expect(200);
    }

    private static String row(String source, int minute, String rateAndSigma) {
        return source + "," + at(minute) + "," + at(minute + 30) + "," + rateAndSigma;
    }
}
