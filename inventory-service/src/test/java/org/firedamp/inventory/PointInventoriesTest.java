package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.jobEstimate;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendEstimates;
import static org.firedamp.inventory.RunningInventory.texts;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each test has a latitude of its own in the South Pacific. There 0.0008° of latitude is 89 m, and 0.001° is 111 m. */
class PointInventoriesTest {
    private static final String IMPORT = "/api/v1/inventories?type=points";
    private static final String HEADER = "name,mine,lat,lon,year,ch4_kt_per_year\n";

    private static JsonNode imported(String query, String... rows) {
        return admin().upload(IMPORT + query, HEADER + String.join("\n", rows) + "\n")
                .expect(201);
    }

    private static JsonNode get(String path) {
        return admin().get("/api/v1/" + path).expect(200);
    }

    private static Api.Answer prior(JsonNode inventory, String query) {
        return peer().get("/internal/v1/inventories/" + inventory.get("id").asString() + "/prior" + query);
    }

    private static void putSource(String id, String facility, double lat) {
        admin().put(
                        "/api/v1/sources/" + id,
                        Map.of("name", id, "facility", facility, "type", "ventilation-shaft", "lat", lat, "lon", -130))
                .expect(201);
    }

    @Test
    void nearPointsAreOneShaftAndBadRowsAreExplained() {
        String[] rows = {
            "I,Żuraw,-40,-130,2020,8.784",
            "I fan 2,Żuraw,-40.0008,-130,2020,4.392",
            "I fan 3,Żuraw,-40.0016,-130,2020,4.392",
            "II,ŻURAW,-40.0026,-130,2020,8.784",
            "II,ŻURAW,-40.0026,-130,2020,8.784",
            "III,Żuraw,-40.01,-130,2020,1",
            "III,Żuraw,-40.01,-130,2020,2",
            "IV,Żuraw,-40.02,-130,2020,-999",
            "Total,,,,2020,26.352"
        };
        JsonNode inventory = imported("", rows);

        assertThat(inventory.get("rows").asInt()).isEqualTo(4);
        assertThat(texts(inventory.get("skipped"), "/count")).containsExactly("1", "1", "2", "1");
        assertThat(inventory.at("/points/joined").toString()).isEqualTo("""
                        [{"source":"zuraw-i","known":false,"names":["I","I fan 2","I fan 3"],"lines":[2,3,4],"distanceM":178}]""");
        assertThat(inventory.get("warnings").toString()).contains("one shaft and their figures are added");
        JsonNode rates = prior(inventory, "").expect(200).get("sources");
        assertThat(texts(rates, "/id")).containsExactly("zuraw-i", "zuraw-ii");
        assertThat(texts(rates, "/kgPerHour")).containsExactly("2000.0", "1000.0");
        assertThat(get("facilities/points-zuraw/emissions?year=2020")
                        .at("/bottomUp/points/ktPerYear")
                        .asDouble())
                .isCloseTo(26.352, within(1e-9));
        String total = "inventories/" + inventory.get("id").asString() + "/total";
        assertThat(get(total).get("facilities").asInt()).isEqualTo(1);
        assertThat(get(total + "?bbox=-131,-41,-129,-40.002").get("ktPerYear").asDouble())
                .isEqualTo(8.784);
        assertThat(admin().upload(IMPORT, HEADER + String.join("\n", rows) + "\n")
                        .expect(200))
                .isEqualTo(inventory);
    }

    @Test
    void aKnownSourceIsReusedAndNeverChanged() {
        admin().put("/api/v1/facilities/heron", Map.of("name", "Heron")).expect(201);
        putSource("heron-own", "heron", -41);
        JsonNode before = get("sources/heron-own");

        JsonNode first = imported("", "A,heron,-41.0008,-130,2022,8.76", "B,heron,-41.01,-130,2022,26.28");
        JsonNode newer = imported("", "A,heron,-41,-130,2022,17.52", "B renamed,heron,-41.0101,-130,2022,26.28");

        assertThat(get("sources/heron-own")).isEqualTo(before);
        assertThat(texts(first.at("/points/joined"), "/source")).containsExactly("heron-own");
        assertThat(newer.at("/points/sourcesCreated").asInt()).isZero();
        assertThat(texts(get("sources?facility=heron").get("items"), "/id")).containsExactly("heron-b", "heron-own");
        assertThat(texts(prior(first, "").expect(200).get("sources"), "/lat")).containsExactly("-41.01", "-41.0");
        assertThat(get("facilities/heron/emissions?year=2022")
                        .at("/bottomUp/points/rateKgPerHour")
                        .asDouble())
                .isEqualTo(5000);

        putSource("heron-unlisted", "heron", -41.1);
        sendEstimates(
                "a", "curtain", UUID.randomUUID(), 0, jobEstimate(2100, "heron-own"), jobEstimate(1, "heron-unlisted"));
        JsonNode pairs = get("comparisons?against=points&facility=heron").get("pairs");
        assertThat(texts(pairs, "/bottomUp/rateKgPerHour")).containsExactly("2000.0", "null");
        assertThat(texts(pairs, "/verdict")).containsExactly("consistent", "no-data");
        assertThat(pairs.at("/0/bottomUp/sigmaKgPerHour").asDouble()).isCloseTo(700, within(1e-6));
    }

    @Test
    void aShaftThatMovedIsNotCountedTwiceAndASplitMineIsNamed() {
        imported("", "A,Stork,-42,-130,2022,1");
        JsonNode moved = imported("", "A,Stork,-42.002,-130,2022,2");
        JsonNode renamed = imported("", "A,New Stork,-42.002,-130,2023,2", "B,New Stork,-42.05,-130,2023,2");

        assertThat(moved.get("warnings").toString()).contains("stork-a-2 has the name of stork-a, which is 222 m");
        assertThat(get("facilities/points-stork/emissions?year=2022")
                        .at("/bottomUp/points/ktPerYear")
                        .asDouble())
                .isEqualTo(2);
        assertThat(renamed.get("warnings").toString()).contains("to points-new-stork, but it belongs to points-stork");
    }

    @Test
    void simulatedAndRealNeverMeet() {
        String row = "A,Crane,-43,-130,2022,1";
        imported("", row);
        JsonNode simulated = imported("&simulated=true", row);
        JsonNode real = imported("", "A,Crane,-43,-130,2022,2");

        assertThat(texts(prior(simulated, "").expect(200).get("sources"), "/id"))
                .containsExactly("simulated-crane-a");
        assertThat(texts(real.at("/points/joined"), "/source")).containsExactly("crane-a");
        assertThat(get("sources/simulated-crane-a").get("simulated").asBoolean())
                .isTrue();
        assertThat(peer().get("/internal/v1/sources/crane-a/neighbours?radiusM=1000")
                        .expect(200))
                .isEmpty();

        admin().put("/api/v1/facilities/points-crane-2", Map.of("name", "Now real"))
                .expect(200);
        assertThat(get("facilities/points-crane-2/emissions?year=2022").get("bottomUp"))
                .isEmpty();
        assertThat(prior(simulated, "").problem(422)).contains("The prior is simulated");
    }

    @Test
    void unitsColumnsAndTheYearAreNeverGuessed() {
        String file = "Szyb;Szerokość;Długość;Wypływ\nMewa;-44,5;-130,5;1000\nRybitwa;-44,6;-130,5;6000\n";
        String named = IMPORT + "&year=2020&column.ch4_kt_per_year=Wyplyw";

        assertThat(admin().upload(IMPORT, file).problem(422)).contains("year=<year>");
        assertThat(admin().upload(named, file).problem(422)).contains("unit.ch4_kt_per_year");
        assertThat(admin().upload(named + "&unit.ch4_kt_per_year=kt/yr", file).problem(422))
                .contains("Line 3", "No mine");
        assertThat(admin().upload(IMPORT + "&year=2019", HEADER + "A,,-44,-130,2020,1\n")
                        .problem(422))
                .contains("year says 2019");
        assertThat(admin().upload(IMPORT + "&heightM=2", file).problem(400)).contains("column.mine");
        admin().get("/api/v1/sources/mewa").expect(404);

        admin().upload(named + "&unit.ch4_kt_per_year=kg/h", file).expect(201);
        assertThat(get("facilities/points-mewa/emissions?year=2020")
                        .at("/bottomUp/points/ktPerYear")
                        .asDouble())
                .isEqualTo(8.784);
    }

    @Test
    void aRegisterOfFacilitiesIsAPriorOnceItsShaftsArePlaced() {
        JsonNode inventory = admin().upload(
                        InventoriesTest.IMPORT,
                        InventoriesTest.LONG
                                + "2021,3(a),XX/prior,Pit,1,1,AIR,CH4,26280000\n2022,3(a),XX/prior,Pit,1,1,AIR,CH4,1\n")
                .expect(201);

        assertThat(prior(inventory, "").problem(422)).contains("priorYear", "2021, 2022");
        assertThat(prior(inventory, "?year=2021").problem(422)).contains("ventilation shaft with a position");
        String facility = InventoriesTest.idOf("XX/prior");
        putSource("prior-1", facility, -45);
        putSource("prior-2", facility, -45.1);
        RunningInventory.shaft("prior-unplaced", facility);
        assertThat(texts(prior(inventory, "?year=2021").expect(200).get("sources"), "/kgPerHour"))
                .containsExactly("1000.0", "1000.0");
    }

    @Test
    void aTotalAndItsPartsCountOnceAndAnUninformedPartNever() {
        imported(
                "&simulated=true",
                "a,Simulated Ibis,-46,-130,2022,8.76",
                "b,Simulated Ibis,-46.1,-130,2022,8.76",
                "c,Simulated Egret,-46.2,-130,2022,8.76");
        String a = "simulated-ibis-a";
        String b = "simulated-ibis-b";
        String c = "simulated-egret-c";
        var uninformed = new EstimatesMessage.Estimate(
                UUID.randomUUID(),
                List.of(b),
                RunningInventory.NOON,
                RunningInventory.at(60),
                1000,
                10,
                980,
                1020,
                Map.of(),
                List.of(new EstimatesMessage.Flag(EstimatesMessage.Flag.NOT_INFORMED, "Not seen.", null, null, null)));
        peer().post(
                        EstimatesMessage.PATH,
                        new EstimatesMessage(
                                UUID.randomUUID(),
                                "a",
                                "inversion",
                                "waders",
                                List.of(UUID.randomUUID()),
                                List.of("waders"),
                                RunningInventory.NOON,
                                List.of(
                                        jobEstimate(3700, a, b, c),
                                        jobEstimate(1200, a),
                                        uninformed,
                                        jobEstimate(1500, c))))
                .expect(204);

        JsonNode basin = get("comparisons?against=points&campaign=waders");
        assertThat(texts(basin.get("pairs"), "/leftOut"))
                .containsExactly("null", "overlapping", "not-informed", "overlapping");
        assertThat(texts(basin.get("pairs"), "/verdict"))
                .containsExactly("consistent", "consistent", "no-data", "consistent");
        assertThat(Stream.of("n", "meanErrorKgPerHour", "overlapping", "notInformed", "withoutData")
                        .map(field -> basin.get("summary").get(field).asDouble()))
                .containsExactly(1.0, 700.0, 2.0, 1.0, 0.0);
        assertThat(get("comparisons?against=points&facility=points-simulated-ibis")
                        .at("/summary/meanErrorKgPerHour")
                        .asDouble())
                .isEqualTo(200);
        assertThat(get("comparisons?against=shaft-sensors&campaign=waders")
                        .at("/pairs/2/explanation")
                        .asString())
                .contains("did not inform");
        assertThat(texts(get("estimates?source=" + b).get("items"), "/informed"))
                .containsExactly("true", "false");
        assertThat(texts(
                        get("facilities/points-simulated-ibis/emissions?year=2022")
                                .get("topDown"),
                        "/rateKgPerHour"))
                .containsExactly("3700.0", "1200.0");
        assertThat(regulator()
                        .put("/api/v1/estimates/" + uninformed.id() + "/publication", "")
                        .problem(409))
                .contains("did not inform");
    }
}
