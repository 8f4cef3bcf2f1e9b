package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class AnnualComparisonsTest {
    private static final String COMPARE = "/api/v1/comparisons?against=e-prtr&";

    /** A made-up mine with three shafts and a drainage station, reporting 3000 kg/h for 2021 and 6000 for 2022. */
    @BeforeAll
    static void register() {
        admin().upload(
                        InventoriesTest.IMPORT,
                        InventoriesTest.LONG
                                + "2021,3(a),XX/annual,Pit,1,1,AIR,CH4,26280000\n2022,3(a),XX/annual,Pit,1,1,AIR,CH4,52560000\n")
                .expect(201);
        String facility = InventoriesTest.idOf("XX/annual");
        Stream.of("annual-1", "annual-2", "annual-3").forEach(id -> shaft(id, facility));
        admin().put(
                        "/api/v1/sources/annual-drain",
                        Map.of("name", "d", "facility", facility, "type", "drainage-station"))
                .expect(201);
    }

    @Test
    void splitsEvenlyAndSaysSoEvenToAViewer() {
        var one = jobEstimate(9000, "annual-1");
        var two = jobEstimate(4000, "annual-1", "annual-2");
        sendEstimates("a", "curtain", UUID.randomUUID(), 0, one, two);
        Stream.of(one, two)
                .forEach(estimate -> regulator()
                        .put("/api/v1/estimates/" + estimate.id() + "/publication", "{\"reason\": \"Checked.\"}")
                        .expect(200));

        JsonNode pairs =
                viewer("b").get(COMPARE + "source=annual-1").expect(200).get("pairs");
        assertThat(texts(pairs, "/bottomUp/rateKgPerHour")).containsExactly("2000.0", "4000.0");
        assertThat(texts(pairs, "/verdict")).containsExactly("higher", "consistent");
        assertThat(texts(pairs, "/bottomUp/annualFigures/0/year")).containsOnly("2022");
        assertThat(pairs.at("/0/explanation").asString()).startsWith("Indicative only.");
        assertThat(pairs.at("/0/caveats").toString()).contains("split evenly", "1 of 3", "drainage");
    }

    @Test
    void anotherYearIsUsedOnlyWhenAskedFor() {
        importEstimates(admin(), "campaign=later", "annual-3,2023-05-01T10:00:00Z,2023-05-01T11:00:00Z,1000,100")
                .expect(201);

        JsonNode own = admin().get(COMPARE + "campaign=later").expect(200).at("/pairs/0");
        assertThat(own.get("verdict").asString()).isEqualTo("no-data");
        assertThat(own.get("explanation").asString()).contains("in 2023", "2021, 2022");
        JsonNode asked =
                admin().get(COMPARE + "campaign=later&year=2021").expect(200).at("/pairs/0");
        assertThat(asked.at("/bottomUp/rateKgPerHour").asDouble()).isEqualTo(1000);
        assertThat(asked.get("caveats").toString()).contains("for 2021, as asked", "from 2023");
    }

    @Test
    void aWindowOverNewYearWeighsBothYears() {
        importEstimates(admin(), "campaign=new-year", "annual-3,2021-12-31T21:00:00Z,2022-01-01T01:00:00Z,1000,100")
                .expect(201);

        assertThat(admin().get(COMPARE + "campaign=new-year")
                        .expect(200)
                        .at("/pairs/0/bottomUp/rateKgPerHour")
                        .asDouble())
                .isEqualTo(1250);
    }

    @Test
    void aDrainageStationHasNoShare() {
        sendEstimates("a", "curtain", UUID.randomUUID(), 0, jobEstimate(500, "annual-drain"));

        assertThat(texts(
                        admin().get(COMPARE + "source=annual-drain").expect(200).get("pairs"), "/verdict"))
                .containsExactly("no-data");
    }

    @Test
    void anUnknownKindOfRecordIsRefused() {
        assertThat(admin().get("/api/v1/comparisons?against=rumour").problem(400))
                .contains("shaft-sensors, e-prtr");
    }
}
