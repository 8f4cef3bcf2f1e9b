package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.at;
import static org.firedamp.inventory.RunningInventory.importEstimates;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RegionUpscalingTest {
    private static final double KG_PER_HOUR_PER_KT = 1e6 / 8760;

    @Test
    void theRouteGivesTheSixPublishedTotals() {
        String route = basin("six", -70, 5);
        // Andersen et al. 2023, Table C1, in kt a year.
        double[] recorded = {6.1, 13.3, 9.3, 12.5, 14.8};
        for (int i = 0; i < recorded.length; i++) {
            sendRates("six-" + i, OPERATOR, 0, 1.0, new double[] {0, 60, recorded[i] * KG_PER_HOUR_PER_KT});
        }
        fly("six", "gaussian", 0, 2.7, 9.5, 4.4, 6.3, 4.5);
        fly("six", "mass-balance", 0, 1.8, 9.8, 3.2, 4.9, 7.2);
        admin().put(
                        "/api/v1/regions/six/totals/printed",
                        Map.of("type", "e-prtr", "year", 2022, "ktPerYear", 447.9, "shafts", 59, "citation", "a paper"))
                .expect(201);

        JsonNode answer = regulator().get(route + "&leaveOutOfFits=six-4").expect(200);

        assertThat(texts(answer.get("totals"), "/ktPerYear"))
                .zipSatisfy(
                        List.of(255.8, 324.5, 383.1, 227.5, 318.6, 339.0),
                        (total, published) ->
                                assertThat(Double.valueOf(total)).isCloseTo(published, withinPercentage(1)));
        assertThat(answer.at("/samples/0/r2").asDouble()).isCloseTo(0.86, within(0.01));
        assertThat(answer.at("/samples/1/r2").asDouble()).isCloseTo(0.72, within(0.01));
        assertThat(answer.at("/extent/shaftsBasis").asString()).contains("as printed in a paper");
        assertThat(answer.get("caveats").toString()).contains("1.5 times");
        assertThat(regulator().get(route + "&method=gaussian&format=csv").text())
                .startsWith("method,way,")
                .hasLineCount(4);
        assertThat(viewer("anyone").get(route).expect(200).get("totals")).isEmpty();
    }

    @Test
    void oneFlightCountsOnceAndAWayWithoutItsInputsSaysSo() {
        String route = basin("scaled-once", -71, 2);
        fly("scaled-once", "a", 0, 2, 4);
        fly("scaled-once", "b", 0, 4, 8);
        fly("scaled-once", "a", 1440, 9, 12);

        JsonNode unscaled = regulator().get(route).expect(200);
        assertThat(texts(unscaled.get("totals"), "/ktPerYear")).hasSize(6).containsOnly("null");
        assertThat(unscaled.at("/totals/1/reason").asString()).contains("2 registered shafts may not be all");

        JsonNode pooled = regulator()
                .get(route + "&poolMethods=true&shafts=10&inventoryKtPerYear=50")
                .expect(200);
        assertThat(texts(pooled.at("/samples/0/shafts"), "/occasions")).containsExactly("2", "2");
        assertThat(pooled.at("/totals/1/method").asString()).isEqualTo("a+b");
        assertThat(pooled.at("/totals/1/ktPerYear").asDouble()).isCloseTo(10 * (6 + 9) / 2.0, within(1e-6));
        assertThat(pooled.at("/totals/0/reason").asString()).contains("their own records");
        for (String bad : List.of("shafts=0", "inventoryKtPerYear=NaN", "inventory=none", "leaveOutOfFits=typo")) {
            assertThat(regulator().get(route + "&" + bad).problem(400)).contains(bad.substring(0, bad.indexOf('=')));
        }
    }

    @Test
    void theTotalAndTheShaftsComeFromTheMinesOfTheRegister() {
        String route = basin("listed", -72, 2);
        admin().upload("/api/v1/inventories?type=points&simulated=true", """
                name,mine,lat,lon,year,ch4_kt_per_year
                0,listed,-71.5,-39.9,2022,5
                1,listed,-71.5,-39.8,2022,7
                2,Other listed,-71.2,-39.5,2022,8
                """).expect(201);
        admin().put("/api/v1/facilities/listed", Map.of("name", "listed", "simulated", true, "ventilationShafts", 4))
                .expect(200);

        JsonNode extent =
                regulator().get(route + "&inventory=points").expect(200).get("extent");

        assertThat(extent.get("inventoryKtPerYear").asDouble()).isCloseTo(20, within(1e-9));
        assertThat(extent.get("shafts").asInt()).isEqualTo(5);
    }

    @Test
    void misplacedMinesCountAndAStatedTotalGivesTheShaftsThatTheRegisterLacks() {
        admin().put("/api/v1/regions/astray", Map.of("name", "astray", "bbox", List.of(-131, -41, -129, -39)))
                .expect(201);
        admin().upload("/api/v1/inventories?type=e-prtr", """
                reportingYear,mainActivityCode,FacilityInspireId,facilityName,city,postalCode,Latitude,Longitude,medium,Pollutant,Releases
                2020,3(a),UP/1,KWK Quokka,Quollton,,-43.0,-130,AIR,CH4,70000000
                2020,3(a),UP/2,KWK Numbat,Quollton,,-40.1,-130,AIR,CH4,5000000
                2020,5(d),UP/3,Bilby landfill,Quollton,,-40.12,-130,AIR,CH4,1000000
                """).expect(201);
        String route = "/api/v1/regions/astray/upscaling?year=2020";

        JsonNode extent = regulator().get(route).expect(200).get("extent");
        assertThat(extent.get("inventoryKtPerYear").asDouble()).isEqualTo(75);
        assertThat(extent.get("inventoryBasis").asString()).contains("2 coal mines", "includes 70.0 kt", "Quokka");
        assertThat(extent.get("shaftsBasis").asString()).contains("2 of the inventory's 2 coal mines", "Give 'shafts'");

        admin().put(
                        "/api/v1/regions/astray/totals/printed",
                        Map.of("type", "e-prtr", "year", 2020, "ktPerYear", 80, "shafts", 9, "citation", "a paper"))
                .expect(201);
        extent = regulator().get(route).expect(200).get("extent");
        assertThat(extent.get("inventoryKtPerYear").asDouble()).isEqualTo(75);
        assertThat(extent.get("shafts").asInt()).isEqualTo(9);
        assertThat(extent.get("shaftsBasis").asString()).contains("as printed in a paper");
    }

    @Test
    void withoutAYearTheLatestWithUsableEstimatesIsTaken() {
        String route = basin("yearless", -73, 2).replace("?year=2022", "");
        fly("yearless", "a", -365 * 1440, 1, 2);
        fly("yearless", "a", 0, 2, 4);
        importEstimates(
                        admin(),
                        "campaign=yearless",
                        "yearless-0+yearless-1,2023-06-01T10:00:00Z,2023-06-01T11:00:00Z,7,1")
                .expect(201);

        assertThat(regulator().get(route).expect(200))
                .isEqualTo(regulator().get(route + "?year=2022").expect(200));
        assertThat(viewer("anyone").get(route).expect(200).get("totals")).isEmpty();
    }

    /** A simulated region with one mine, and the route to its upscaling. */
    private static String basin(String id, int south, int shafts) {
        admin().put(
                        "/api/v1/regions/" + id,
                        Map.of("name", id, "bbox", List.of(-40, south, -39, south + 1), "simulated", true))
                .expect(201);
        admin().put("/api/v1/facilities/" + id, Map.of("name", id, "simulated", true))
                .expect(201);
        for (int i = 0; i < shafts; i++) {
            admin().put(
                            "/api/v1/sources/" + id + "-" + i,
                            Map.of(
                                    "name",
                                    "s",
                                    "facility",
                                    id,
                                    "type",
                                    "ventilation-shaft",
                                    "lat",
                                    south + 0.5,
                                    "lon",
                                    -39.9 + 0.1 * i))
                    .expect(201);
        }
        return "/api/v1/regions/" + id + "/upscaling?year=2022";
    }

    private static void fly(String basin, String method, int minute, double... ktPerYear) {
        importEstimates(
                        admin(),
                        "campaign=" + basin + "&method=" + method,
                        IntStream.range(0, ktPerYear.length)
                                .mapToObj(i -> basin + "-" + i + "," + at(minute) + "," + at(minute + 60) + ","
                                        + ktPerYear[i] * KG_PER_HOUR_PER_KT + ",50")
                                .toArray(String[]::new))
                .expect(201);
    }
}
