package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A made-up basin of five mines that report 1000 kg/h each, and a sixth outside it. */
class RegionReportsTest {
    private static final String BASIN = "/api/v1/regions/ranked";

    @BeforeAll
    static void register() {
        admin().put(BASIN, Map.of("name", "Ranked", "bbox", List.of(0, -63, 10, -62)))
                .expect(201);
        mine("unseen", 1);
        mine("low", 2).flown("rank-low", 1, 200);
        mine("true", 3).flown("rank-true", 1, 1000);
        mine("snapshot", 4).flown("rank-snapshot", 1, 9000);
        mine("sensors", 5).records("rank-sensors", 1000, 365).flown("rank-sensors", 1, 1400);
        mine("outside", 11).flown("rank-outside", 1, 9000);
    }

    @Test
    void aDirectFindingRanksAboveALargerIndicativeOne() {
        JsonNode ranking = admin().get(BASIN + "/ranking").expect(200);
        assertThat(ranking.get("year").asInt()).isEqualTo(2022);
        assertThat(texts(ranking.get("items"), "/name"))
                .containsExactly("Pit sensors", "Pit snapshot", "Pit true", "Pit low", "Pit unseen");
        assertThat(texts(ranking.get("items"), "/verdict"))
                .containsExactly("higher", "higher", "consistent", "lower", "no-data");
        assertThat(texts(ranking.get("items"), "/rank")).containsExactly("1", "2", "3", "4", "null");
        assertThat(ranking.get("higherByChance").asDouble()).isEqualTo(0.1);

        JsonNode page = admin().get("/api/v1/ranking?bbox=0,-63,10,-62&year=2022&limit=3")
                .expect(200);
        assertThat(texts(admin().get(page.get("next").asString()).expect(200).get("items"), "/name"))
                .containsExactly("Pit low", "Pit unseen");
        assertThat(texts(viewer("v").get(BASIN + "/ranking").expect(200).get("items"), "/verdict"))
                .containsOnly("no-data");
    }

    @Test
    void inventoriesAndEstimatesStandSideBySideAndAMissingOneIsNotZero() {
        admin().upload(
                        "/api/v1/estimates?campaign=ranked&method=satellite",
                        "region,start,end,rate_kg_h,sigma_kg_h\nranked,2022-01-01T00:00:00Z,2023-01-01T00:00:00Z,7000,500\n")
                .expect(201);

        JsonNode year = admin().get(BASIN + "/emissions?year=2022").expect(200);
        assertThat(year.at("/bottomUp/e-prtr/coalKtPerYear").asDouble()).isCloseTo(43.8, within(1e-6));
        assertThat(year.at("/comparisons/e-prtr/verdict").asString()).isEqualTo("higher");
        assertThat(year.get("totals")
                        .valueStream()
                        .filter(line -> line.get("name").asString().matches("satellite|Climate TRACE"))
                        .map(line -> line.get("ktPerYear").asString("null")))
                .containsExactly("null", "61.32");
        assertThat(admin().get(BASIN + "/emissions?year=2021&format=csv").text())
                .contains("No figure for 2021. It has 2022.");

        admin().put(
                        BASIN + "/totals/edgar",
                        Map.of(
                                "name",
                                "Made up",
                                "type",
                                "edgar",
                                "year",
                                2022,
                                "ktPerYear",
                                900,
                                "citation",
                                "Made up"))
                .expect(201);
        assertThat(admin().get(BASIN + "/emissions")
                        .expect(200)
                        .at("/comparisons/edgar/explanation")
                        .asString())
                .contains("other sectors");

        JsonNode overall = admin().get("/api/v1/comparisons?against=e-prtr&region=ranked")
                .expect(200)
                .get("overall");
        assertThat(overall.at("/topDown/rateKgPerHour").asDouble())
                .as("the parts are not added to the whole")
                .isEqualTo(7000);
        assertThat(admin().get("/api/v1/comparisons?against=shaft-sensors&campaign=ranked")
                        .expect(200)
                        .at("/overall/verdict")
                        .asString())
                .isEqualTo("no-data");
    }

    @Test
    void aFileWithOneMineIsNotTheRegionsReport() {
        ReportedMine.of("alone", 2023, 1000, -64.5, 1).shaft("alone");
        ReportedMine.of("alone", 2022, 5000, -64.5, 1);
        admin().put("/api/v1/regions/partial", Map.of("name", "Partial", "bbox", List.of(0, -65, 10, -64)))
                .expect(201);
        admin().upload(
                        "/api/v1/estimates?campaign=partial",
                        "region,start,end,rate_kg_h,sigma_kg_h\npartial,2023-01-01T00:00:00Z,2024-01-01T00:00:00Z,5000,500\n")
                .expect(201);
        assertThat(admin().get("/api/v1/regions/partial/emissions")
                        .expect(200)
                        .at("/comparisons/e-prtr/explanation")
                        .asString())
                .contains("may lack mines");
    }

    private static ReportedMine mine(String name, double lon) {
        return ReportedMine.of(name, 2022, 1000, -62.5, lon).shaft("rank-" + name);
    }
}
