package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The facilities are made up; the layouts are the EEA's. */
class InventoriesTest {
    static final String IMPORT = "/api/v1/inventories?type=e-prtr";
    static final String LONG =
            "reportingYear,EPRTRAnnexIMainActivity,FacilityInspireId,facilityName,Longitude,Latitude,TargetRelease,Pollutant,Releases\n";

    static String idOf(String identifier) {
        JsonNode items = viewer("a")
                .get("/api/v1/facilities?identifier=" + identifier)
                .expect(200)
                .get("items");
        assertThat(items).hasSize(1);
        return items.get(0).get("id").asString();
    }

    @Test
    void readsMethaneToAirAndExplainsTheRest() {
        JsonNode imported = admin().upload(IMPORT, LONG + """
                2020,3(a),XX/1.FACILITY,Deep,10.5,45.5,AIR,Methane (CH4),8784000.0
                2020,3(a),XX/1.FACILITY,Deep,10.5,45.5,AIR,Non-methane volatile organic compounds (NMVOC),5
                2020,3(a),XX/1.FACILITY,Deep,10.5,45.5,WATER,Methane (CH4),7
                2020,3(a),XX/1.FACILITY,Deep,10.5,45.5,AIR,Methane (CH4),8784000.0
                2020,1(c),XX/2.FACILITY,Boiler,12.5,45.5,AIR,Methane (CH4),1000000.0
                2020,3(a),XX/3.FACILITY,Lost,,,AIR,Methane (CH4),500000.0
                2020,3(a),XX/4.FACILITY,Secret,10.5,45.5,AIR,Methane (CH4),
                2020,3(a),XX/5.FACILITY,Twice,10.5,45.5,AIR,Methane (CH4),100
                2020,3(a),XX/5.FACILITY,Twice,10.5,45.5,AIR,Methane (CH4),200
                2020,3(a),XX/6.FACILITY,Negative,10.5,45.5,AIR,Methane (CH4),-999
                """).expect(201);

        assertThat(imported.get("rows").asInt()).isEqualTo(3);
        assertThat(imported.get("rowsSkipped").asInt()).isEqualTo(7);
        assertThat(imported.get("warnings").toString())
                .contains("not methane", "not to air", "confidential", "Lines 9 and 10");
        JsonNode figure = reported("xx/1.facility", 2020);
        assertThat(figure.get("ktPerYear").asDouble()).isEqualTo(8.784);
        assertThat(figure.get("rateKgPerHour").asDouble()).as("a leap year").isEqualTo(1000);
        assertThat(reported("XX/1.FACILITY", 2021).isMissingNode()).isTrue();

        String total = "/api/v1/inventories/" + imported.get("id").asString() + "/total";
        assertThat(viewer("a").get(total).expect(200).get("ktPerYear").asDouble())
                .isEqualTo(10.284);
        assertThat(viewer("a")
                        .get(total + "?sector=3")
                        .expect(200)
                        .get("ktPerYear")
                        .asDouble())
                .isEqualTo(9.284);
        JsonNode boxed = viewer("a").get(total + "?year=2020&bbox=10,45,11,46").expect(200);
        assertThat(boxed.get("ktPerYear").asDouble()).isEqualTo(8.784);
        assertThat(boxed.get("ktPerYearUnplaced").asDouble()).isEqualTo(0.5);
        assertThat(admin().get(total + "?year=2019").problem(400)).contains("2020");
        assertThat(admin().get(total + "?sector=coal").problem(400)).contains("3(a)");
    }

    @Test
    void readsTheWideAndTheDatabaseLayouts() {
        admin().upload(IMPORT, """
                EPRTRAnnexIMainActivityCode;FacilityInspireID;facilityName;Longitude;Latitude;targetRelease;pollutant;2017;2018;2019
                3(a);XX/wide;New name;9,25;47,5;AIR;Methane (CH4);;;1500,5
                3(a);XX/wide;Old name;9,75;47,5;AIR;Methane (CH4);2000000;;
                """).expect(201);
        admin().upload(IMPORT, """
                reportingYear;Facility_INSPIRE_ID;nameOfFeature;mainActivityCode;pointGeometryLon;pointGeometryLat;pollutantCode;medium;totalPollutantQuantityKg;AccidentalPollutantQuantityKG
                2018;XX/wide;Middle name;1(c);9,50;47,50;CH4;AIR;3000000,00;1000,00
                """).expect(201);

        assertThat(IntStream.of(2017, 2018, 2019)
                        .mapToObj(year ->
                                reported("XX/wide", year).get("ktPerYear").asDouble()))
                .containsExactly(2.0, 3.0, 0.0015005);
        JsonNode facility = admin().get("/api/v1/facilities/" + idOf("XX/wide")).expect(200);
        assertThat(facility.get("name").asString()).isEqualTo("New name");
        assertThat(facility.get("lon").asDouble()).isEqualTo(9.25);
    }

    @Test
    void theLatestImportWinsAndLeavesWhatAnAdminSet() {
        String first = LONG + "2018,3(a),XX/late,Pit,1,1,AIR,CH4,1000000\n2019,3(a),XX/late,Pit,1,1,AIR,CH4,2000000\n";
        admin().upload(IMPORT, first).expect(201);
        String path = "/api/v1/facilities/" + idOf("XX/late");
        assertThat(admin().put(path, Map.of("name", "Pit", "simulated", true)).problem(422))
                .contains("register");
        JsonNode corrected = admin().put(path, Map.of("name", "Corrected", "lat", 2, "lon", 2))
                .expect(200);

        admin().upload(IMPORT, LONG + "2019,3(a),XX/late,Renamed,3,3,AIR,CH4,5000000\n")
                .expect(201);
        admin().upload(IMPORT, first).expect(200);

        assertThat(reported("XX/late", 2018).get("ktPerYear").asDouble()).isEqualTo(1);
        assertThat(reported("XX/late", 2019).get("ktPerYear").asDouble()).isEqualTo(5);
        assertThat(admin().get(path).expect(200)).isEqualTo(corrected);
    }

    @Test
    void identifiersThatLookAlikeStayApart() {
        mine("e-prtr-xx-alike");
        admin().upload(IMPORT, LONG + "2018,,XX/alike,A,1,1,AIR,CH4,1\n2018,,XX.alike,B,1,1,AIR,CH4,2\n")
                .expect(201);

        assertThat(List.of(idOf("XX/alike"), idOf("XX.alike"), "e-prtr-xx-alike"))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSameBytesAtOnceAreOneImportWhoseOriginalIsKept() {
        String file =
                LONG + "2018,3(a),XX/once,Pit,1,1,AIR,CH4,1\n" + "2018,3(a),XX/once,Pit,1,1,AIR,CO2,1\n".repeat(40_000);
        List<Api.Answer> answers = IntStream.range(0, 3)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> admin().upload(IMPORT + "&name=copy" + i, file), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(answers.stream().map(Api.Answer::status)).containsExactlyInAnyOrder(201, 200, 200);
        assertThat(answers.stream().map(Api.Answer::text).distinct()).hasSize(1);
        String id = answers.get(0).json().get("id").asString();
        assertThat(regulator().get("/api/v1/inventories/" + id + "/original").text())
                .isEqualTo(file);
        viewer("a").get("/api/v1/inventories/" + id + "/original").expect(404);
        assertThat(texts(viewer("a").get("/api/v1/inventories").expect(200).get("items"), "/id"))
                .containsOnlyOnce(id);
        assertThat(texts(
                        viewer("a")
                                .get("/api/v1/inventories?after=" + id)
                                .expect(200)
                                .get("items"),
                        "/id"))
                .doesNotContain(id);
    }

    @Test
    void aRefusedImportChangesNothing() {
        String file =
                LONG.replace("\n", ",unit\n") + "2018,,XX/half,A,1,1,AIR,CH4,1,kg\n2019,,XX/half,A,1,1,AIR,CH4,1,t\n";

        assertThat(admin().upload(IMPORT, file).problem(422)).contains("Line 3", "kg");
        assertThat(admin().get("/api/v1/facilities?identifier=XX/half")
                        .expect(200)
                        .get("items"))
                .isEmpty();
        assertThat(admin().upload(IMPORT, "a,b\n1,2\n").problem(422)).contains("FacilityInspireId");
        assertThat(admin().upload("/api/v1/inventories?type=eprtr", file).problem(400))
                .contains("e-prtr");
        for (Api other : List.of(regulator(), partner("a"), viewer("a"))) {
            other.upload(IMPORT, file).expect(403);
        }
    }

    private static JsonNode reported(String identifier, int year) {
        return viewer("a")
                .get("/api/v1/facilities/" + idOf(identifier) + "/emissions?year=" + year)
                .expect(200)
                .at("/bottomUp/e-prtr");
    }
}
