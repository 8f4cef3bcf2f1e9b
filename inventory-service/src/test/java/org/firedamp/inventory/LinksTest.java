package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.InventoriesTest.idOf;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mines are made up, and each test has a longitude of its own in the South Atlantic. */
class LinksTest {
    private static final String RELEASES =
            "reportingYear,mainActivityCode,FacilityInspireId,facilityName,city,postalCode,Latitude,Longitude,medium,Pollutant,Releases\n";

    static JsonNode get(String path) {
        return viewer("a").get("/api/v1/" + path).expect(200);
    }

    static JsonNode imported(String type, String file) {
        return admin().upload("/api/v1/inventories?type=" + type, file).expect(201);
    }

    private static JsonNode decide(JsonNode link, String verb) {
        return admin().post("/api/v1/links/" + link.get("id").asString() + "/" + verb, Map.of("reason", "Checked."))
                .expect(200);
    }

    private static JsonNode reported(String facility, int year) {
        return get("facilities/" + facility + "/emissions?year=" + year).at("/bottomUp/e-prtr");
    }

    @Test
    void thePartsOfACombinedMineAddUpOnceConfirmedAndUndoingRestoresAll() {
        imported("e-prtr", RELEASES + """
                2020,3(a),QA/1,KWK Albatross Ruch Tern,,,-30.01,-20,AIR,CH4,3000000
                2021,3(a),QA/1,KWK Albatross Ruch Tern,,,-30.01,-20,AIR,CH4,5000000
                2020,3(a),QA/2,KWK Albatross Ruch Skua,,,-30.08,-20,AIR,CH4,4000000
                2020,5(d),QA/3,Albatross landfill,,,-30,-20,AIR,CH4,1000000
                """);
        JsonNode tracker = imported(
                "gem",
                "GEM Mine ID,Mine Name,Status,Latitude,Longitude\nQA9,Albatross Coal Mine,Operating,-30.0,-20.0\n");
        JsonNode before = get("facilities?bbox=-21,-31,-19,-29");
        JsonNode proposals = get("links?status=proposed&facility=gem-qa9").get("items");

        assertThat(tracker.at("/identity/linksProposed").asInt()).isEqualTo(2);
        assertThat(texts(proposals, "/first/facility")).containsExactly("e-prtr-qa-1", "e-prtr-qa-2");
        assertThat(reported("gem-qa9", 2020).isMissingNode())
                .as("a proposal merges nothing")
                .isTrue();
        regulator()
                .post("/api/v1/links/" + proposals.at("/0/id").asString() + "/confirm", Map.of())
                .expect(403);

        decide(proposals.get(0), "confirm");
        assertThat(texts(reported("gem-qa9", 2020).get("partsMissing"), "")).containsExactly("e-prtr-qa-2");
        decide(proposals.get(1), "confirm");
        JsonNode whole = reported("e-prtr-qa-2", 2020);
        assertThat(whole.get("facility").asString()).isEqualTo("gem-qa9");
        assertThat(whole.get("ktPerYear").asDouble()).isEqualTo(7);
        assertThat(texts(whole.get("parts"), "/ktPerYear")).containsExactly("3.0", "4.0");
        assertThat(whole.get("partsMissing")).isEmpty();
        assertThat(reported("gem-qa9", 2021).get("notes").toString()).contains("lacks e-prtr-qa-2");
        assertThat(idOf("QA/2")).isEqualTo("gem-qa9");
        assertThat(texts(get("facilities?q=ruch+skua").get("items"), "/id")).containsExactly("gem-qa9");
        assertThat(texts(get("facilities/e-prtr-qa-1/figures").get("items"), "/ktPerYear"))
                .containsExactly("7.0", "5.0");

        proposals.forEach(link -> decide(link, "undo"));
        assertThat(get("facilities?bbox=-21,-31,-19,-29")).isEqualTo(before);
        assertThat(reported("e-prtr-qa-2", 2020).get("ktPerYear").asDouble()).isEqualTo(4);
        assertThat(texts(
                        admin().get("/api/v1/audit?subject=links/"
                                        + proposals.at("/0/id").asString())
                                .expect(200)
                                .get("items"),
                        "/action"))
                .containsExactlyInAnyOrder("link.confirmed", "link.undone");

        decide(proposals.get(0), "reject");
        decide(proposals.get(1), "confirm");
        imported("e-prtr", RELEASES + "2022,3(a),QA/1,KWK Albatross Ruch Tern,,,-30.01,-20,AIR,CH4,1\n");
        assertThat(get("links?status=proposed&facility=gem-qa9").get("items")).isEmpty();
        assertThat(admin().post("/api/v1/links", Map.of("facilities", List.of("e-prtr-qa-1", "e-prtr-qa-2")))
                        .problem(409))
                .contains("rejected");
    }

    @Test
    void aSharedIdentifierLinksInEitherOrderAndSaysSo() {
        Map<String, Object> own = Map.of(
                "name",
                "Own pit",
                "operator",
                "owner",
                "identifiers",
                List.of(Map.of("register", "e-prtr", "identifier", "qb/1")));
        admin().put("/api/v1/facilities/qb", own).expect(201);

        JsonNode register = imported("e-prtr", RELEASES + "2020,1(c),QB/1,Boiler house,,,-30,-22,AIR,CH4,2000000\n");
        JsonNode points =
                imported("comet", "shaft,mine,E-PRTR id,lat,lon,year,CH4 (t/yr)\nI,Booby,QB/1,-30.02,-22,2020,1500\n");

        assertThat(register.at("/identity/linkedByIdentifier/0").asString()).contains("share the identifier QB/1");
        assertThat(points.at("/identity/linkedByIdentifier")).hasSize(1);
        assertThat(texts(get("facilities/qb/figures").get("items"), "/ktPerYear"))
                .containsExactly("1.5", "2.0");
        assertThat(get("sources/booby-i").get("facility").asString()).isEqualTo("qb");
        assertThat(get("sources/booby-i").get("operator").asString()).isEqualTo("owner");
        assertThat(get("facilities/e-prtr-qb-1").get("coalMine").asBoolean()).isTrue();

        admin().put("/api/v1/facilities/qb", Map.of("name", "Own pit")).expect(200);
        assertThat(get("facilities/qb/figures").get("items")).isEmpty();
        decide(get("links?facility=comet-booby").at("/items/0"), "undo");
        imported("e-prtr", RELEASES + "2021,1(c),QB/1,Boiler house,,,-30,-22,AIR,CH4,1\n");
        assertThat(get("facilities/comet-booby").get("linked"))
                .as("an admin's undoing holds")
                .isEmpty();
    }

    @Test
    void aLinkNeverJoinsTwoOperatorsOrTheSimulatedWithTheReal() {
        admin().put("/api/v1/facilities/qc-1", Map.of("name", "Qcone", "operator", "one"))
                .expect(201);
        admin().put("/api/v1/facilities/qc-2", Map.of("name", "Qctwo", "operator", "two"))
                .expect(201);
        admin().put("/api/v1/facilities/qc-3", Map.of("name", "Qcthree")).expect(201);
        RunningInventory.mine("qc-simulated");

        assertThat(link("qc-1", "qc-2").problem(409)).contains("one and two");
        assertThat(link("qc-3", "qc-simulated").problem(409)).contains("Simulated and real");
        assertThat(get("links?facility=qc-2").get("items")).isEmpty();
        assertThat(link("qc-3", "qc-2").expect(201).get("mine").asString()).isEqualTo("qc-2");
        admin().put("/api/v1/facilities/qc-3", Map.of("name", "Qcthree", "operator", "one"))
                .expect(409);
        admin().put("/api/v1/facilities/qc-3", Map.of("name", "Qcthree", "simulated", true))
                .expect(409);
        link("qc-1", "qc-1").expect(422);
        link("qc-1", "qc-none").expect(404);
    }

    @Test
    void aMisplacedMineIsLeftOutOfBothTotalsUntilAnAdminSettlesIt() {
        JsonNode register = imported("e-prtr", RELEASES + """
                2020,3(a),QD/1,KWK Petrel,Ayton,43-178,-33.0,-24,AIR,CH4,70000000
                2020,3(a),QD/2,KWK Fulmar,Beeton,43-200,-30.1,-24,AIR,CH4,5000000
                2020,5(d),QD/3,Landfill,Ceeton,43-300,-30.2,-24,AIR,CH4,1000000
                2020,1(c),QD/4,Compressor with its head office's town,Beeton,69-078,-36,-24,AIR,CH4,1000000
                2020,3(a),QD/5,Platform,,,-37,-24,AIR,CH4,1000000
                """);
        String total = "inventories/" + register.get("id").asString() + "/total?bbox=";
        JsonNode basin = get(total + "-25,-31,-23,-29");

        assertThat(texts(register.at("/identity/positionsInDoubt"), "")).containsExactly("e-prtr-qd-1");
        assertThat(get("facilities/e-prtr-qd-1").at("/positionDoubt/distanceKm").asInt())
                .isCloseTo(316, within(7));
        assertThat(get("facilities/e-prtr-qd-5").get("coalMine").asBoolean()).isFalse();
        assertThat(Stream.of("ktPerYear", "coalMinesKtPerYear", "likelyInsideKtPerYear")
                        .map(field -> basin.get(field).asDouble()))
                .containsExactly(6.0, 5.0, 70.0);
        assertThat(texts(get(total + "-25,-34,-23,-32").get("leftOut"), "/cause"))
                .containsExactly("likely-outside");
        assertThat(get(total + "-25,-34,-23,-29").get("ktPerYear").asDouble())
                .as("inside either way")
                .isEqualTo(76);

        imported(
                "gem",
                "GEM Mine ID,Mine Name,Status,Latitude,Longitude\nQD9,Petrel Coal Mine,Operating,-30.05,-24.0\n");
        JsonNode link = decide(get("links?facility=gem-qd9").at("/items/0"), "confirm");
        assertThat(get(total + "-25,-31,-23,-29").get("ktPerYear").asDouble()).isEqualTo(76);
        assertThat(texts(get(total + "-25,-31,-23,-29").get("putRight"), "/cause"))
                .containsExactly("moved-in");
        assertThat(get("facilities/gem-qd9").get("positionDoubt").isNull()).isTrue();

        decide(link, "undo");
        assertThat(get(total + "-25,-31,-23,-29").get("ktPerYear").asDouble()).isEqualTo(6);
        JsonNode placed = admin().put(
                        "/api/v1/facilities/e-prtr-qd-1", Map.of("name", "Petrel", "lat", -30.05, "lon", -24))
                .expect(200);
        assertThat(placed.get("positionDoubt").isNull()).isTrue();
        assertThat(get(total + "-25,-31,-23,-29").get("ktPerYear").asDouble()).isEqualTo(76);
    }

    @Test
    void aShaftIsOneSourceWhoeverNamesItAndAnAdminsKeepsItsId() {
        imported(
                "gem",
                MineRegistersTest.collection(
                        MineRegistersTest.point("QE9", 1, "ventilation system", "vent", "Vent", -30, -26)));
        JsonNode comet = imported("comet", "name,mine,lat,lon,year,ch4_kt_per_year\nIV,Gannet,-30.0005,-26,2020,8\n");
        assertThat(texts(comet.at("/points/joined"), "/source")).containsExactly("gem-qe9-p1");
        assertThat(texts(get("links?status=proposed&facility=comet-gannet").get("items"), "/basis"))
                .containsExactly("shared-source");

        admin().put("/api/v1/facilities/qe", Map.of("name", "Qe")).expect(201);
        JsonNode own = admin().put("/api/v1/sources/qe-iv", shaftAt(-30.0003)).expect(201);
        assertThat(texts(own.get("standsFor"), "")).containsExactly("gem-qe9-p1");
        assertThat(texts(get("sources?bbox=-27,-31,-25,-29").get("items"), "/id"))
                .containsExactly("qe-iv");
        assertThat(get("sources/gem-qe9-p1")).isEqualTo(own);
        assertThat(get("facilities/qe/figures").at("/items/0/sources/0/source").asString())
                .isEqualTo("qe-iv");
        assertThat(texts(get("links?facility=qe").get("items"), "/first/facility"))
                .containsExactly("comet-gannet", "gem-qe9");

        admin().put("/api/v1/sources/qe-iv", shaftAt(-30.01)).expect(200);
        assertThat(get("sources?bbox=-27,-31,-25,-29").get("items")).hasSize(2);
        assertThat(get("facilities/qe/figures").get("items")).isEmpty();

        RunningInventory.sendRates("gem-qe9-p1", "a", 0, 1.0, new double[] {0, 60, 100});
        assertThat(admin().put("/api/v1/sources/qe-iv", shaftAt(-30))
                        .expect(200)
                        .get("standsFor"))
                .as("records stay in sight")
                .isEmpty();
    }

    private static Map<String, Object> shaftAt(double lat) {
        return Map.of("name", "IV", "facility", "qe", "type", "ventilation-shaft", "lat", lat, "lon", -26);
    }

    private static Api.Answer link(String one, String other) {
        return admin().post("/api/v1/links", Map.of("facilities", List.of(one, other)));
    }
}
