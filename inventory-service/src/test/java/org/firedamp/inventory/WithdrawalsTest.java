package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.LinksTest.get;
import static org.firedamp.inventory.LinksTest.imported;
import static org.firedamp.inventory.RunningInventory.NOON;
import static org.firedamp.inventory.RunningInventory.SERVICE;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.at;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;

import java.util.List;
import java.util.Map;
import org.firedamp.inventory.register.HourlyFigures;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.service.peer.PriorRates;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mines are made up, and lie in the South Pacific. */
class WithdrawalsTest {
    private static final Map<String, String> SLIP = Map.of("reason", "A unit slip.");

    private static String path(JsonNode inventory) {
        return "/api/v1/inventories/" + inventory.get("id").asString();
    }

    private static JsonNode withdraw(JsonNode inventory) {
        return admin().put(path(inventory) + "/withdrawal", SLIP).expect(200);
    }

    private static String warningsOnRepeating(String type, String file) {
        return admin().upload("/api/v1/inventories?type=" + type, file)
                .expect(200)
                .get("warnings")
                .toString();
    }

    private static List<Double> ofMineAndRegion() {
        return List.of(
                get("facilities/e-prtr-wd-1/emissions?year=2020")
                        .at("/bottomUp/e-prtr/ktPerYear")
                        .asDouble(),
                get("regions/taken-back/emissions?year=2020")
                        .at("/bottomUp/e-prtr/ktPerYear")
                        .asDouble());
    }

    @Test
    void theEarlierImportCountsAgainUntilTheWithdrawalIsUndone() {
        admin().put("/api/v1/regions/taken-back", Map.of("name", "Taken back", "bbox", List.of(-141, -41, -139, -39)))
                .expect(201);
        String file = """
                reportingYear,FacilityInspireId,facilityName,Latitude,Longitude,medium,Pollutant,Releases
                2020,WD/1,KWK Wombat,-40,-140,AIR,CH4,5000000
                """;
        String slipped = file.replace("5000000", "5000");
        imported("e-prtr", file);
        assertThat(warningsOnRepeating("e-prtr", file)).doesNotContain("overrides");
        JsonNode wrong = imported("e-prtr", slipped);
        String id = wrong.get("id").asString();
        assertThat(warningsOnRepeating("e-prtr", file)).contains("overrides", id + "/withdrawal");
        regulator().put(path(wrong) + "/withdrawal", SLIP).expect(403);
        assertThat(admin().put(path(wrong) + "/withdrawal", Map.of()).problem(422))
                .contains("reason");
        assertThat(ofMineAndRegion()).containsOnly(0.005);

        JsonNode withdrawn = withdraw(wrong);

        assertThat(withdrawn.at("/withdrawal/reason").asString()).isEqualTo("A unit slip.");
        assertThat(withdraw(wrong)).isEqualTo(withdrawn);
        assertThat(ofMineAndRegion()).containsOnly(5.0);
        assertThat(warningsOnRepeating("e-prtr", file)).doesNotContain("overrides");
        assertThat(warningsOnRepeating("e-prtr", slipped)).contains("is withdrawn", "A unit slip.");
        assertThat(admin().get(path(wrong) + "/original").text()).isEqualTo(slipped);
        assertThat(admin().get(path(wrong) + "/total").problem(409)).contains("is withdrawn");
        assertThat(peer().get(PriorRates.PATH.replace("{id}", id)).problem(422)).contains("is withdrawn");

        regulator().delete(path(wrong) + "/withdrawal?reason=Right").expect(403);
        admin().delete(path(wrong) + "/withdrawal?reason=Right").expect(204);
        assertThat(ofMineAndRegion()).containsOnly(0.005);
        assertThat(texts(
                        admin().get("/api/v1/audit?subject=inventories/" + id)
                                .expect(200)
                                .get("items"),
                        "/action"))
                .containsExactly("inventory.restored", "inventory.withdrawn", "inventory.imported");
    }

    @Test
    void hourlyRatesGiveWay() {
        String file = "name,lat,lon,start,end,rate_kg_h\nDunnart,-40,-143," + NOON + "," + at(60) + ",700\n";
        imported("points", file);
        JsonNode wrong = imported("points", file.replace(",700", ",7"));
        assertThat(warningsOnRepeating("points", file)).contains("overrides");

        withdraw(wrong);

        assertThat(SERVICE.bean(HourlyFigures.class)
                        .meanOver(InventoryType.POINTS, "dunnart", NOON, at(60))
                        .map(HourlyFigures.Mean::rateKgPerHour))
                .hasValue(700.0);
    }

    @Test
    void coalOutputGoes() {
        JsonNode tracker = imported("gem", """
                GEM Mine ID,Mine Name,Status,Latitude,Longitude,Production (Mtpa),Year of Production
                WD9,Potoroo Coal Mine,Operating,-40.0,-146.0,2,2020
                """);
        assertThat(get("facilities/gem-wd9/coal/2020").hasNonNull("output")).isTrue();

        withdraw(tracker);

        assertThat(get("facilities/gem-wd9/coal/2020").hasNonNull("output")).isFalse();
    }

    @Test
    void aGridLeavesTheTotalsAndTheMap() {
        String query = "type=edgar&year=1977&sector=TOTALS&bbox=";
        JsonNode first = GridsTest.upload("world", query + "0,0,60,60").expect(201);
        JsonNode second = GridsTest.upload("world", query + "0,0,120,60").expect(201);
        assertThat(GridsTest.upload("world", query + "0,0,60,60")
                        .expect(200)
                        .get("warnings")
                        .toString())
                .contains("overrides");

        withdraw(second);
        assertThat(GridsTest.totals(1977, 10, 10, 20, 20)
                        .get(0)
                        .imports()
                        .get(0)
                        .id())
                .hasToString(first.get("id").asString());
        withdraw(first);

        assertThat(GridsTest.totals(1977, 10, 10, 20, 20)).isEmpty();
        assertThat(admin().get(path(first) + "/cells").problem(409)).contains("is withdrawn");
    }
}
