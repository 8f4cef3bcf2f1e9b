package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.LinksTest.get;
import static org.firedamp.inventory.LinksTest.imported;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.texts;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.inventory.register.HourlyFigures;
import org.firedamp.inventory.register.InventoryType;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Wide and hourly tables of points. Each test has a longitude of its own in the Indian Ocean. */
class PointLayoutsTest {
    private static final String IMPORT = "/api/v1/inventories?type=comet";

    private static JsonNode total(JsonNode inventory, String query) {
        return get("inventories/" + inventory.get("id").asString() + "/total" + query);
    }

    @Test
    void aColumnForEachYearAndATypeForEachPoint() {
        JsonNode inventory = imported("comet", """
                Name;Mine;Type;Latitude;Longitude;CH4 2017 (t);CH4 2018 (kt/yr);CO2 2018 (kt/yr)
                I;Noddy;Ventilation shaft;-35,5;70,5;1500;2,5;900
                Pumps;Noddy;Drainage station;-35,5001;70,5;;0,5;900
                Tip;;Landfill;-35,6;70,5;200;0,25;900
                """);

        assertThat(texts(get("sources?bbox=70,-36,71,-35").get("items"), "/type"))
                .containsExactly("ventilation-shaft", "drainage-station", "other");
        assertThat(total(inventory, "?year=2017").get("ktPerYear").asDouble()).isEqualTo(1.7);
        assertThat(total(inventory, "?year=2018").get("ktPerYear").asDouble()).isEqualTo(3.25);
        assertThat(total(inventory, "?year=2018").get("coalMinesKtPerYear").asDouble())
                .isEqualTo(3);
    }

    @Test
    void hourlyRatesNeedAZoneAndAreNoAnnualFigure() {
        String file = """
                shaft,mine,lat,lon,time,CH4 (t/h)
                I,Prion,-35,72,2022-06-14 14:00,1
                I,Prion,-35,72,2022-06-14 15:00,3
                I fan 2,Prion,-35.0003,72,2022-06-14 14:00,0.5
                I fan 2,Prion,-35.0003,72,2022-06-14 15:00,0.5
                I fan 2,Prion,-35.0003,72,2022-06-14 16:00,0.5
                """;
        assertThat(admin().upload(IMPORT, file).problem(422)).contains("timezone");
        assertThat(admin().upload(IMPORT + "&timezone=UTC", file + "I,Prion,-35,72,2022-06-14 15:00,4\n")
                        .problem(422))
                .contains("another rate");
        admin().get("/api/v1/sources/prion-i").expect(404);

        JsonNode inventory = imported("comet&timezone=Europe/Warsaw", file);
        assertThat(inventory.get("hourly").toString())
                .isEqualTo(
                        "{\"sources\":1,\"values\":2,\"start\":\"2022-06-14T12:00:00Z\",\"end\":\"2022-06-14T14:00:00Z\"}");
        assertThat(get("facilities/comet-prion/figures").get("items")).isEmpty();
        assertThat(admin().get("/api/v1/inventories/" + inventory.get("id").asString() + "/total")
                        .problem(400))
                .contains("month");
        JsonNode june = total(inventory, "?month=6&bbox=71,-36,73,-34");
        assertThat(june.get("rateKgPerHour").asDouble()).isEqualTo(2500);
        assertThat(june.get("coverage").asDouble()).isCloseTo(2 / 720.0, within(1e-12));

        HourlyFigures figures = RunningInventory.SERVICE.bean(HourlyFigures.class);
        HourlyFigures.Mean mean = figures.meanOver(
                        InventoryType.COMET, "prion-i", RunningInventory.at(45), RunningInventory.at(145))
                .orElseThrow();
        assertThat(mean.rateKgPerHour()).isEqualTo((15 * 1500 + 60 * 3500) / 75.0);
        assertThat(mean.coverage()).isEqualTo(0.75);
        assertThat(figures.meanOver(InventoryType.COMET, "prion-i", RunningInventory.at(120), RunningInventory.at(180)))
                .isEmpty();
        assertThat(figures.meanOver(InventoryType.POINTS, "prion-i", RunningInventory.at(0), RunningInventory.at(60)))
                .isEmpty();
    }

    @Test
    void aColumnForEachShaftNamesKnownSourcesOrPlacesNewOnes() {
        imported("comet", "name,mine,lat,lon,year,ch4_kt_per_year\nCormorant V,Cormorant,-35,74,2018,1\n");
        String year = IntStream.range(0, 8784)
                .mapToObj(hour -> Instant.parse("2020-01-01T00:00:00Z").plusSeconds(3600L * hour) + ","
                        + (hour % 2 == 0 ? 500 : 1500) + "," + (hour < 4000 ? "2" : "") + ",9999\n")
                .collect(Collectors.joining());
        JsonNode inventory = imported(
                "comet",
                "mine,,Cormorant,\nlat,,-35.1,\nlon,,74.0,\ntime,CORMORANT V (kg/h),VI (t/h),Total (kg/h)\n" + year);

        assertThat(admin().upload(IMPORT, "name,lat,lon,year,ch4_kt_per_year\nV,-35,74,2019,1\ncormorant-v,,,2019,1\n")
                        .problem(422))
                .contains("Line 3", "more than once");
        assertThat(inventory.get("warnings").toString()).contains("Total", "only a part of 2020");
        assertThat(total(inventory, "?month=2").get("rateKgPerHour").asDouble()).isEqualTo(3000);
        assertThat(texts(total(inventory, "?month=12").get("sourcesWithoutRates"), ""))
                .containsExactly("cormorant-vi");
        assertThat(total(inventory, "").get("ktPerYear").asDouble()).isCloseTo(8.784, within(1e-9));
        assertThat(texts(total(inventory, "").get("leftOut"), "/cause")).containsExactly("part-of-year");
        assertThat(get("facilities/comet-cormorant/figures")
                        .at("/items/1/partsMissing/0")
                        .asString())
                .isEqualTo("cormorant-vi");
    }
}
