package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.mine;
import static org.firedamp.inventory.RunningInventory.partner;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The mines and plumes are made up, and lie in the Southern Ocean, each test's at its own longitude. */
class PlumesTest {
    private static final String MARS =
            "id_plume,satellite,tile_date,lat,lon,sector,ch4_fluxrate,ch4_fluxrate_std,last_update\n";

    /** At 60° S a degree of latitude is 111,412 m. */
    private static final double DEG_PER_M = 1 / 111_412.0;

    @Test
    void aPlumeIsAttachedToTheRealSourcesInUseWithin500MetresWhicheverComesFirst() {
        source("pl-near", 495, 100, Map.of());
        source("pl-far", 505, 100, Map.of());
        source("pl-closed", -200, 100, Map.of("activeTo", "2023-08-10"));
        mine("pl-simulated");
        admin().put(
                        "/api/v1/sources/pl-simulated",
                        Map.of(
                                "name",
                                "s",
                                "facility",
                                "pl-simulated",
                                "type",
                                "ventilation-shaft",
                                "lat",
                                -60,
                                "lon",
                                100))
                .expect(200);
        String file = MARS + plume("at", 100, 1000, 2024) + """
                coarse,Sentinel-5P/TROPOMI - ESA,2023-08-11T00:00:00,-60,100,Coal,20000,,
                dump,EMIT - NASA,2023-08-11T12:25:06,-60,100,Waste,3000,500,
                """ + plume("alone", 100.5, 4000, 2024);

        JsonNode answer = partner("pl-a")
                .upload("/api/v1/estimates?campaign=attach", file)
                .expect(201);

        assertThat(answer.at("/plumes/attached").toString()).isEqualTo("[{\"sources\":[\"pl-near\"],\"plumes\":1}]");
        assertThat(List.of("coarse", "otherSector", "nearNoSource"))
                .allMatch(kind -> answer.get("plumes").get(kind).asInt() == 1);
        assertThat(found(regulator(), "facility=pl-near", "/flags/0/code")).containsExactly("detected-plume");
        assertThat(found(regulator(), "source=pl-far,pl-closed&source=pl-simulated", "/id"))
                .isEmpty();
        assertThat(found(regulator(), "bbox=99,-61,100.2,-59", "/plume/id")).containsExactly("coarse", "at", "dump");

        source("pl-later", 300, 100.5, Map.of("activeFrom", "2023-08-11"));
        source("pl-later-2", -300, 100.5, Map.of("activeTo", "2023-08-11"));
        JsonNode alone =
                regulator().get("/api/v1/estimates?source=pl-later").expect(200).at("/items/0");
        assertThat(texts(alone.get("sources"), "")).containsExactly("pl-later", "pl-later-2");
        assertThat(texts(alone.get("flags"), "/code")).contains("several-sources");
        assertThat(alone.get("citation").asString()).contains("UNEP");
        assertThat(partner("pl-a")
                        .upload("/api/v1/estimates?campaign=attach", file)
                        .expect(200))
                .isEqualTo(answer);
    }

    @Test
    void aLaterExportAddsWhatIsNewAndAnOlderOneUndoesNothing() {
        Api owner = partner("pl-b");
        upload(owner, "export", plume("same", 102, 1000, 2024), plume("changed", 102.1, 2000, 2024));
        JsonNode later = upload(
                owner,
                "export",
                plume("same", 102, 1000, 2026),
                plume("changed", 102.1, 2500, 2026),
                plume("new", 102.2, 3000, 2026));
        JsonNode between = upload(owner, "export", plume("same", 102, 7, 2025), plume("changed", 102.1, 8, 2025));

        assertThat(List.of("added", "revised", "unchanged"))
                .allMatch(kind -> later.get("plumes").get(kind).asInt() == 1);
        assertThat(between.at("/plumes/outdated").asInt()).isEqualTo(2);
        assertThat(found(owner, "campaign=export", "/rateKgPerHour")).containsExactly("1000.0", "2500.0", "3000.0");

        String changed = found(owner, "campaign=export", "/id").get(1);
        owner.put("/api/v1/estimates/" + changed + "/retraction", Map.of("reason", "A cloud."))
                .expect(200);
        JsonNode renamed = upload(
                owner,
                "renamed",
                plume("same", 102, 1000, 2026),
                plume("changed", 102.1, 2500, 2026),
                plume("new", 102.2, 0, 2026));
        assertThat(found(owner, "bbox=101,-61,103,-59", "/rateKgPerHour")).containsExactly("3000.0", "1000.0");
        assertThat(renamed.get("warnings").toString()).contains("no rate for 1 of the plumes");
    }

    @Test
    void oneOverpassHasOneLabelInBothPublishersFilesAndLiesOnlyInARealRegion() {
        upload(partner("pl-c"), "imeo", plume("both", 104, 1000, 2024), plume("outside", 106, 1000, 2024));
        partner("pl-d").upload("/api/v1/estimates?campaign=mapper", """
                plume_id,plume_latitude,plume_longitude,datetime,gas,instrument,emission_auto
                emi1-A,-60,104,2023-08-11T12:25:18+00,CH4,emi,1200
                """).expect(201);
        for (boolean simulated : List.of(false, true)) {
            admin().put(
                            "/api/v1/regions/pl-" + simulated,
                            Map.of("name", "Ocean", "bbox", List.of(103.5, -61, 105, -59), "simulated", simulated))
                    .expect(201);
        }

        assertThat(found(regulator(), "region=pl-false", "/flight"))
                .containsExactly("EMIT 2023-08-11T12Z", "EMIT 2023-08-11T12Z");
        assertThat(found(regulator(), "region=pl-true", "/id")).isEmpty();
    }

    @Test
    void aListIsCutByABoxAndCannotBeGivenToASource() {
        String file = MARS + plume("in", 108, 1, 2024) + plume("out", 110, 1, 2024);

        assertThat(admin().upload("/api/v1/estimates?campaign=cut&source=x", file)
                        .problem(400))
                .contains("Leave 'source' out");
        assertThat(admin().upload("/api/v1/estimates?campaign=cut&bbox=107,-61,109,-59", file)
                        .expect(201)
                        .get("rows")
                        .asInt())
                .isOne();
    }

    private static String plume(String id, double lon, double kgPerHour, int revisedIn) {
        return id + ",EMIT - NASA,2023-08-11T12:25:06,-60," + lon + ",Coal," + kgPerHour + ",100," + revisedIn
                + "-01-01T10:00:00\n";
    }

    private static JsonNode upload(Api caller, String campaign, String... rows) {
        return caller.upload("/api/v1/estimates?campaign=" + campaign, MARS + String.join("", rows))
                .expect(201);
    }

    private static void source(String id, double northM, double lon, Map<String, String> period) {
        admin().put("/api/v1/facilities/" + id, Map.of("name", id)).expect(201);
        Map<String, Object> source = new HashMap<>(period);
        source.putAll(Map.of(
                "name", id, "facility", id, "type", "ventilation-shaft", "lat", -60 + northM * DEG_PER_M, "lon", lon));
        admin().put("/api/v1/sources/" + id, source).expect(201);
    }

    static List<String> found(Api caller, String query, String pointer) {
        return texts(caller.get("/api/v1/estimates?" + query).expect(200).get("items"), pointer);
    }
}
