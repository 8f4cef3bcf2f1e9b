package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.LinksTest.get;
import static org.firedamp.inventory.LinksTest.imported;
import static org.firedamp.inventory.RunningInventory.OPERATOR;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.sendRates;
import static org.firedamp.inventory.RunningInventory.shaft;
import static org.firedamp.inventory.RunningInventory.texts;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mines are made up, and lie in the South Pacific. */
class ShaftCountsTest {
    private static void declare(String id, String name, int shafts, int status) {
        admin().put("/api/v1/facilities/" + id, Map.of("name", name, "ventilationShafts", shafts))
                .expect(status);
    }

    private static JsonNode place(String id, String facility, double lon, int status) {
        return admin().put(
                        "/api/v1/sources/" + id,
                        Map.of("name", id, "facility", facility, "type", "ventilation-shaft", "lat", -45, "lon", lon))
                .expect(status);
    }

    private static String link(String one, String other) {
        return admin().post("/api/v1/links", Map.of("facilities", List.of(one, other)))
                .json()
                .get("id")
                .asString();
    }

    private static List<String> warnings(String link) {
        return texts(get("links/" + link).get("warnings"), "");
    }

    @Test
    void aShaftThatIsRegisteredTwiceIsWarnedOfUntilItIsPlaced() {
        declare("own-kowari", "Kowari", 1, 201);
        shaft("own-kowari-i", "own-kowari");
        imported("points", "name,mine,lat,lon,year,ch4_kt_per_year\nKowari vent,Kowari,-45,-150,2020,5\n");
        String link =
                link("own-kowari", get("sources/kowari-vent").get("facility").asString());

        List<String> confirmed = warnings(link);
        assertThat(confirmed).singleElement().asString().contains("2 open", "kowari-vent", "1 declared", "lat and lon");
        admin().post("/api/v1/links/" + link + "/undo", Map.of()).expect(200);
        assertThat(warnings(link)).as("as a proposal").isEqualTo(confirmed);

        JsonNode placed = place("own-kowari-i", "own-kowari", -150, 200);

        assertThat(texts(placed.get("standsFor"), "")).containsExactly("kowari-vent");
        assertThat(placed.has("warnings")).isFalse();
        assertThat(warnings(link)).isEmpty();
    }

    @Test
    void theNumberOfOnePartIsWarnedOfUntilItIsGivenForTheWhole() {
        declare("own-mulgara", "Mulgara", 3, 201);
        imported("e-prtr", """
                reportingYear,FacilityInspireId,facilityName,Latitude,Longitude,medium,Pollutant,Releases
                2020,SC/1,KWK Ruch Mulgara,-45,-153,AIR,CH4,5000000
                2020,SC/2,KWK Ruch Ningaui,-45.1,-153,AIR,CH4,5000000
                """);
        imported(
                "gem",
                "GEM Mine ID,Mine Name,Status,Latitude,Longitude\nSC9,Planigale Coal Mine,Operating,-45.2,-153.0\n");

        assertThat(warnings(link("own-mulgara", "e-prtr-sc-1"))).isEmpty();
        assertThat(warnings(link("own-mulgara", "gem-sc9")))
                .singleElement()
                .asString()
                .contains("only one part", "gem-sc9");
        String link = link("gem-sc9", "e-prtr-sc-2");
        assertThat(warnings(link)).singleElement().asString().contains("e-prtr-sc-2", "PUT /facilities/own-mulgara");

        declare("own-mulgara", "Mulgara", 7, 200);
        assertThat(warnings(link)).isEmpty();
    }

    @Test
    void anImportedSourceThatStaysApartIsNamed() {
        imported("points", "name,lat,lon,year,ch4_kt_per_year\nKultarr vent,-45,-156,2020,5\n");
        sendRates("kultarr-vent", OPERATOR, 0, 1.0, new double[] {0, 60, 500});
        declare("own-kultarr", "Kultarr", 1, 201);

        JsonNode placed = place("own-kultarr-i", "own-kultarr", -156.0005, 201);

        assertThat(placed.get("standsFor")).isEmpty();
        assertThat(placed.at("/warnings/0").asString()).contains("kultarr-vent is 39 m away", "shaft records");
    }
}
