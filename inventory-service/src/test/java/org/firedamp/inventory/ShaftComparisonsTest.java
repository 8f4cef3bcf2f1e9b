package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.at;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.UUID;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ShaftComparisonsTest {
    private static final String COMPARE = "/api/v1/comparisons?against=shaft-sensors&";

    @Test
    void recordsAreAveragedOverTheEstimatesOwnWindow() {
        mine("window");
        sendRates("window", OPERATOR, 0, 40.0, new double[] {0, 20, 9000}, new double[] {20, 30, 1000}, new double[] {
            30, 60, 2000
        });
        importEstimates(
                        admin(),
                        "campaign=window",
                        row("window", 20, 40, "1500,30"),
                        row("window", 21, 29, "1099,30"),
                        row("window", 30, 30, "1901,30"),
                        row("window", 50, 80, "1,1"),
                        row("window", 100, 120, "1,1"))
                .expect(201);

        JsonNode answer = regulator().get(COMPARE + "campaign=window").expect(200);
        JsonNode pairs = answer.get("pairs");
        assertThat(texts(pairs, "/bottomUp/rateKgPerHour"))
                .containsExactly("1500.0", "1000.0", "2000.0", "null", "null");
        assertThat(texts(pairs, "/verdict")).containsExactly("consistent", "higher", "lower", "no-data", "no-data");
        assertThat(pairs.at("/0/test/detectableExcessKgPerHour").asDouble()).isCloseTo(1.96 * 50, within(0.01));
        assertThat(pairs.at("/1/explanation").asString())
                .startsWith("Simulated.")
                .contains("99.0 kg/h above", "98.0 kg/h");
        assertThat(pairs.at("/3/explanation").asString()).contains("33 %");
        assertThat(answer.at("/summary/n").asInt())
                .as("windows that overlap are one flight")
                .isEqualTo(1);
        assertThat(answer.at("/summary/sameFlight").asInt()).isEqualTo(2);
        assertThat(answer.at("/summary/withoutData").asInt()).isEqualTo(2);
        assertThat(answer.at("/summary/meanErrorKgPerHour").asDouble()).isCloseTo(0, within(1e-6));

        JsonNode page = regulator().get(COMPARE + "campaign=window&limit=2").expect(200);
        assertThat(page.get("summary")).isEqualTo(answer.get("summary"));
        assertThat(regulator().get(page.get("next").asString()).expect(200).get("pairs"))
                .containsExactly(pairs.get(2), pairs.get(3));
        assertThat(regulator().get(COMPARE + "campaign=window&format=csv").text())
                .contains("topDown.rateKgPerHour", "test.differenceKgPerHour")
                .hasLineCount(6);
    }

    @Test
    void aClusterNeedsRecordsOfAllItsSourcesAndKeepsItsSkew() {
        mine("cluster");
        shaft("cluster-2", "cluster");
        sendEstimates("a", "curtain", UUID.randomUUID(), 0, jobEstimate(1000, "cluster", "cluster-2"));
        sendRates("cluster", OPERATOR, 0, 30.0, new double[] {0, 60, 1000});
        assertThat(pair(regulator(), "cluster").get("explanation").asString())
                .contains("no shaft records of cluster-2");

        sendRates("cluster-2", OPERATOR, 0, 40.0, new double[] {0, 45, 900});
        JsonNode pair = pair(regulator(), "cluster");
        assertThat(pair.at("/bottomUp/rateKgPerHour").asDouble()).isEqualTo(1900);
        assertThat(pair.at("/bottomUp/sigmaKgPerHour").asDouble()).isEqualTo(50);
        assertThat(pair.at("/bottomUp/coverage").asDouble()).isEqualTo(0.75);
        assertThat(pair.get("verdict").asString())
                .as("3σ away, yet inside the interval")
                .isEqualTo("consistent");
        assertThat(pair.get("caveats").toString()).contains("75 %", "The wind was weak.");
    }

    @Test
    void aMissingErrorIsNeverZero() {
        mine("bare");
        sendRates("bare", OPERATOR, 0, null, new double[] {0, 180, 1000});
        importEstimates(
                        admin(),
                        "campaign=bare",
                        row("bare", 0, 60, "1300,10"),
                        row("bare", 60, 120, "5000,"),
                        row("bare", 120, 180, "5000,0"))
                .expect(201);

        JsonNode pairs = admin().get(COMPARE + "source=bare").expect(200).get("pairs");
        assertThat(texts(pairs, "/verdict")).containsExactly("consistent", "no-data", "no-data");
        assertThat(pairs.at("/0/bottomUp/sigmaAssumed").asBoolean()).isTrue();
        assertThat(pairs.at("/0/caveats/0").asString()).contains("20 % is assumed");
        assertThat(pairs.at("/1/explanation").asString()).contains("states no error");
    }

    @Test
    void closedRecordsLeaveNoTraceInAComparison() {
        mine("secret");
        var estimate = jobEstimate(1000, "secret");
        sendEstimates("a", "curtain", UUID.randomUUID(), 0, estimate);
        assertThat(viewer("b").get(COMPARE + "source=secret").expect(200).get("pairs"))
                .isEmpty();
        regulator()
                .put("/api/v1/estimates/" + estimate.id() + "/publication", "{\"reason\": \"Checked.\"}")
                .expect(200);
        JsonNode withoutRecords = viewer("b").get(COMPARE + "source=secret").expect(200);

        sendRates("secret", OPERATOR, 0, 30.0, new double[] {0, 60, 300});
        for (Api other : List.of(viewer("b"), viewer(OPERATOR), partner("a"))) {
            assertThat(other.get(COMPARE + "source=secret").expect(200)).isEqualTo(withoutRecords);
        }
        assertThat(pair(partner(OPERATOR), "secret").get("verdict").asString()).isEqualTo("higher");
    }

    private static JsonNode pair(Api caller, String source) {
        return caller.get(COMPARE + "source=" + source).expect(200).at("/pairs/0");
    }

    private static String row(String source, int firstMinute, int lastMinute, String rateAndSigma) {
        return source + "," + at(firstMinute) + "," + at(lastMinute) + "," + rateAndSigma;
    }
}
