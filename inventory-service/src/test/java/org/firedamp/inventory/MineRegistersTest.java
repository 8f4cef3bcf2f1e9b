package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.LinksTest.get;
import static org.firedamp.inventory.LinksTest.imported;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Made-up mines in the layouts of Global Energy Monitor and Climate TRACE. */
class MineRegistersTest {
    private static final String TRACKER =
            "GEM Mine ID,Mine Name,Status,Capacity (Mtpa),Production (Mtpa),Year of Production,Coal Grade,"
                    + "Latitude,Longitude,Location Accuracy,Reported Coal Mine Methane Emissions (thousand tonnes CH4),"
                    + "Year of Reported Coal Mine Methane Emissions,GEM Coal Mine Methane Emissions Estimate (M tonnes/yr)\n";
    private static final String TRACE =
            "source_id,source_name,subsector,start_time,end_time,lat,lon,gas,emissions_quantity,activity\n";

    static String collection(String... features) {
        return "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}";
    }

    static String point(
            String mine, int number, String category, String subcategory, String name, double lat, double lon) {
        return feature(
                mine,
                "P" + number,
                category,
                subcategory,
                name,
                "{\"type\": \"Point\", \"coordinates\": [" + lon + ", " + lat + "]}");
    }

    private static String feature(
            String mine, String id, String category, String subcategory, String name, String geometry) {
        return """
                {"type": "Feature", "geometry": %s, "properties": {"id": "%s.%s", "GEM Mine ID": "%2$s", "Mine Name": "%2$s Coal Mine",
                "mine feature category": "%s", "mine feature subcategory": "%s", "description": "%s", "notes": null}}""".formatted(geometry, mine, id, category, subcategory, name);
    }

    private static List<String> figures(String facility) {
        return get("facilities/" + facility + "/figures")
                .get("items")
                .valueStream()
                .map(figure -> figure.get("year") + " " + figure.get("ktPerYear") + " "
                        + figure.get("basis").asString())
                .toList();
    }

    @Test
    void theTrackerTellsReportsFromItsModelAndPlansFromMines() {
        JsonNode tracker = imported("gem", TRACKER + """
                RA1,Puffin,Operating,,"2,41",2024,Met,"-31,5","-28,25",Exact,"39,795",2024,"0,0403"
                RA2,Razorbill,Operating,"3,5","1,5",2024,Thermal,"-31,7","-28,25",Exact,"0,58",2022,"0,0194"
                RA2,Razorbill Expansion,Cancelled,6,,,Thermal,"-31,7","-28,25",Exact,,,"0,5"
                RA3,Auk,Shelved,"4,5",,,Thermal,"-31,9","-28,25",Exact,,,"0,0256"
                RA4,Dodo,Owner Ltd,"1,9",2016,"-32,125","-28,5",Exact,,,7,2023,
                """);

        assertThat(figures("gem-ra1")).containsExactly("2024 39.795 reported");
        assertThat(figures("gem-ra2")).containsExactly("2022 0.58 reported", "2024 19.4 modelled");
        assertThat(figures("gem-ra3")).isEmpty();
        assertThat(figures("gem-ra4")).as("its cells are under other headers").isEmpty();
        assertThat(get("facilities/gem-ra4").get("lat").asDouble()).isEqualTo(-32.125);
        assertThat(get("facilities/gem-ra2").get("name").asString()).isEqualTo("Razorbill");
        assertThat(get("inventories/" + tracker.get("id").asString() + "/total?year=2024")
                        .get("basis")
                        .asString())
                .isEqualTo("mixed");
        assertThat(get("facilities/gem-ra1/coal/2024").at("/output/ktCoal").asDouble())
                .isEqualTo(2410);
        assertThat(get("facilities/gem-ra1/coal/2024").get("coking").asBoolean())
                .isTrue();
        JsonNode otherYear = get("facilities/gem-ra2/coal/2022");
        assertThat(otherYear.get("output").isNull()).isTrue();
        assertThat(texts(otherYear.get("others"), "/basis")).containsExactly("reported", "capacity");
        assertThat(admin().upload(
                                "/api/v1/inventories?type=gem&decimalMark=point",
                                TRACKER + "RA5,Loon,Operating,,,,,1,1,,\"39,795\",2024,\n")
                        .problem(422))
                .contains("No mine releases", "decimalMark");
    }

    @Test
    void aDeclaredOutputWinsAndCokingGoesByThreeYears() {
        imported("gem", TRACKER + "RB1,Grebe,Operating,,2.5,2024,Met,-31.5,-30.5,Exact,,,\n");
        String path = "/api/v1/facilities/gem-rb1/coal/";

        viewer("a").put(path + 2024, Map.of("ktCoal", 1)).expect(403);
        regulator().put(path + 2024, Map.of("ktCoal", 2_500_000)).expect(422);
        regulator()
                .put(path + 2021, Map.of("ktCoal", 9000, "cokingPercent", 100))
                .expect(201);
        regulator()
                .put(path + 2023, Map.of("ktCoal", 3000, "cokingPercent", 30))
                .expect(201);
        JsonNode year = regulator()
                .put(path + 2024, Map.of("ktCoal", 1000, "cokingPercent", 90))
                .expect(201);

        assertThat(year.at("/output/ktCoal").asDouble()).isEqualTo(1000);
        assertThat(year.get("coking").asBoolean()).isFalse();
        assertThat(year.get("cokingEvidence").asString()).contains("45.0 %");
        regulator().delete(path + 2024).expect(204);
        assertThat(get("facilities/gem-rb1/coal/2024").at("/output/ktCoal").asDouble())
                .isEqualTo(2500);
    }

    @Test
    void theMapGivesOutletsAndAnOutlineToTheTrackersMine() {
        JsonNode tracker = imported("gem", TRACKER + "RC1,Shag,Operating,,,,,0.05,-32.05,Exact,17.52,2023,\n");
        String map = collection(
                feature(
                        "RC1",
                        "B1",
                        "mine boundary",
                        "underground",
                        "Boundary",
                        "{\"type\": \"Polygon\", \"coordinates\": [[[-32.1, 0], [-32, 0], [-32, 0.1], [-32.1, 0.1], [-32.1, 0]]]}"),
                point("RC1", 1, "ventilation system", "shaft", "Shaft I", 0.05, -32.05),
                point("RC1", 2, "ventilation system", "vent", "Its fan", 0.0505, -32.05),
                point("RC1", 3, "degasification system", "drainage station", "Station", 0.0502, -32.05),
                point("RC1", 4, "ventilation system", "shaft", "Shaft II", 0.07, -32.05),
                point("RC1", 5, "ventilation system", "vent", "Closed shaft III", 0.08, -32.05),
                point("RC1", 6, "other", "preparation plant", "Plant", 0.09, -32.05));
        assertThat(admin().upload("/api/v1/inventories?type=gem", map.substring(0, map.length() - 9))
                        .problem(422))
                .contains("cut short");
        JsonNode features = imported("gem", "\uFEFF" + map);

        assertThat(features.at("/identity/matchedByIdentifier").asInt()).isEqualTo(1);
        assertThat(features.get("rowsSkipped").asInt()).isEqualTo(2);
        assertThat(get("facilities/gem-rc1").get("name").asString()).isEqualTo("Shag");
        assertThat(texts(get("sources?facility=gem-rc1").get("items"), "/type"))
                .containsExactly("ventilation-shaft", "drainage-station", "other");
        // A tenth of a degree at the equator is 11.132 km by 11.057 km.
        assertThat(get("facilities/gem-rc1/outline").at("/properties/areaKm2").asDouble())
                .isCloseTo(123.09, within(0.02));
        assertThat(texts(get("outlines?bbox=-32.01,0,-31,1").get("items"), "/id"))
                .containsExactly("gem-rc1");
        assertThat(get("outlines?bbox=-31.9,0,-31,1").get("items")).isEmpty();

        Supplier<List<String>> prior = () -> texts(
                peer().get("/internal/v1/inventories/" + tracker.get("id").asString() + "/prior")
                        .expect(200)
                        .get("sources"),
                "/kgPerHour");
        assertThat(prior.get()).containsExactly("2000.0");
        imported("comet", "name,lat,lon,year,ch4_kt_per_year\nII,0.07,-32.05,2018,1\n");
        assertThat(prior.get()).as("the second shaft is no intake").containsExactly("1000.0", "1000.0");
        admin().put(
                        "/api/v1/sources/gem-rc1-p4",
                        Map.of(
                                "name",
                                "II",
                                "facility",
                                "gem-rc1",
                                "type",
                                "ventilation-shaft",
                                "lat",
                                0.07,
                                "lon",
                                -32.05,
                                "activeTo",
                                "2022-12-31"))
                .expect(200);
        assertThat(prior.get()).containsExactly("2000.0");
        admin().put("/api/v1/facilities/gem-rc1", Map.of("name", "Shag", "ventilationShafts", 4))
                .expect(200);
        assertThat(prior.get()).containsExactly("500.0");
    }

    @Test
    void climateTraceGivesWholeYearsOfMethaneOnly() {
        String months = IntStream.range(0, 17)
                .mapToObj(YearMonth.of(2023, 1)::plusMonths)
                .map(month -> "901,Rhea,coal-mining," + month.atDay(1) + " 00:00:00," + month.atEndOfMonth()
                        + " 00:00:00,-31.5,-34.5,ch4,500,100000\n")
                .collect(Collectors.joining());
        JsonNode trace = imported("climate-trace", TRACE + months + """
                901,Rhea,coal-mining,2021-01-01 00:00:00,2021-12-31 00:00:00,-31.5,-34.5,ch4,63261,3.334
                901,Rhea,coal-mining,2021-01-01 00:00:00,2021-12-31 00:00:00,-31.5,-34.5,co2e_100yr,1720000,3.334
                901,Rhea,coal-mining,2022-01-01 00:00:00,2022-06-30 00:00:00,-31.5,-34.5,ch4,30000,1.5
                """);

        assertThat(figures("climate-trace-901")).containsExactly("2021 63.261 modelled", "2023 6.0 modelled");
        assertThat(trace.get("rows").asInt()).isEqualTo(13);
        assertThat(trace.get("rowsSkipped").asInt()).isEqualTo(7);
        JsonNode coal = get("facilities/climate-trace-901/coal/2023");
        assertThat(coal.get("output").isNull())
                .as("a model's activity is no output")
                .isTrue();
        assertThat(texts(coal.get("others"), "/ktCoal")).containsExactly("1200.0", "3334.0");
    }

    @Test
    void anExcerptGivesWayToTheRegistersOwnFile() {
        imported("e-prtr", InventoriesTest.LONG + "2018,3(a),RD/1,Pit,-36,-31,AIR,CH4,2000000\n");
        imported(
                "e-prtr&excerpt=true",
                InventoriesTest.LONG + "2018,,RD/1,Pit,,,AIR,CH4,9000000\n2017,,RD/1,Pit,,,AIR,CH4,3000000\n");

        assertThat(figures("e-prtr-rd-1")).containsExactly("2017 3.0 reported", "2018 2.0 reported");
        assertThat(get("facilities/e-prtr-rd-1/figures").at("/items/0/notes/0").asString())
                .contains("excerpt");
    }
}
