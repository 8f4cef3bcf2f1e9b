package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.regulator;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MineSharesTest {
    private static final Map<String, Object> DRAINAGE = Map.of("type", "drainage-station");

    @Test
    void recordedDrainageIsTakenOffBeforeTheShaftsShareTheRest() {
        ReportedMine mine = ReportedMine.of("drained", 2022, 3000, -60, 1)
                .shaft("drained-1")
                .shaft("drained-2")
                .source("drained-d", DRAINAGE)
                .flown("drained-1", 1, 1000)
                .flown("drained-d", 2, 1000)
                .flown("drained-1+drained-d", 3, 2000)
                .flown("drained-1+drained-2+drained-d", 4, 3000);
        assertThat(reported(mine.pairs())).containsExactly("1500", "null", "null", "3000");

        mine.records("drained-d", 1000, 365);
        assertThat(reported(mine.pairs())).containsExactly("1000", "1000", "2000", "3000");
        assertThat(mine.pairs().at("/0/caveats").toString()).contains("8.76 kt");

        regulator()
                .put("/api/v1/estimates/publication?campaign=" + mine.id(), Map.of("reason", "Checked."))
                .expect(200);
        assertThat(reported(viewer("v")
                        .get("/api/v1/comparisons?against=e-prtr&facility=" + mine.id())
                        .expect(200)
                        .get("pairs")))
                .as("closed records leave no trace")
                .containsExactly("1500", "null", "null", "3000");
    }

    @Test
    void declaredShaftsShareTheFigureWhetherRegisteredOrNot() {
        ReportedMine mine = ReportedMine.of("declared", 2022, 4000, -60, 2)
                .shaft("declared-1")
                .flown("declared-1", 1, 1000);
        assertThat(texts(mine.pairs(), "/verdict")).containsExactly("lower");
        assertThat(mine.pairs().at("/0/caveats").toString()).contains("this share is too large");

        mine.with(Map.of("ventilationShafts", 4));
        assertThat(reported(mine.pairs())).containsExactly("1000");
        assertThat(texts(mine.pairs(), "/verdict")).containsExactly("consistent");
    }

    @Test
    void aShaftSharesOnlyWhileItIsInUse() {
        ReportedMine mine = ReportedMine.of("closing", 2022, 1200, -60, 3)
                .shaft("closing-open")
                .source("closing-fifth", Map.of("type", "ventilation-shaft", "activeTo", "2022-03-14"))
                .source("closing-shut", Map.of("type", "ventilation-shaft", "activeTo", "2020-12-31"))
                .flown("closing-open", 1, 1000)
                .flown("closing-shut", 2, 1000);
        assertThat(reported(mine.pairs()))
                .as("73 days are a fifth of a shaft's year")
                .containsExactly("1000", "null");
        assertThat(mine.pairs().at("/1/explanation").asString()).contains("in use");
    }

    @Test
    void aDeclaredShaftThatClosesIsNotCountedAgainAndTooManyShaftsGiveNoShare() {
        ReportedMine mine = ReportedMine.of("counted", 2022, 1000 * (2 + 10 / 365.0), -60, 5)
                .with(Map.of("ventilationShafts", 3))
                .shaft("counted-1")
                .shaft("counted-2")
                .source("counted-3", Map.of("type", "ventilation-shaft", "activeTo", "2022-01-10"))
                .flown("counted-1", 5, 1000)
                .flown("counted-1", 20, 1000);
        assertThat(reported(mine.pairs())).containsExactly("1000", "1000");

        mine.shaft("counted-4").shaft("counted-5");
        assertThat(mine.pairs().at("/0/explanation").asString()).contains("declares 3", "4 registered");
    }

    @Test
    void aWholeMineMeetsTheWholeFigureButNoGridCell() {
        ReportedMine mine = ReportedMine.of("whole", 2022, 2000, -60, 4);
        admin().upload(
                        "/api/v1/estimates?campaign=whole",
                        "facility,start,end,rate_kg_h,sigma_kg_h\n" + mine.id()
                                + ",2022-01-01T10:00:00Z,2022-01-01T11:00:00Z,2100,200\n")
                .expect(201);
        assertThat(reported(mine.pairs())).containsExactly("2000");
        assertThat(admin().get("/api/v1/comparisons?against=edgar&campaign=whole")
                        .expect(200)
                        .at("/overall/explanation")
                        .asString())
                .contains("a cell is no shaft");
        assertThat(admin().get("/api/v1/comparisons?against=shaft-sensors&campaign=whole")
                        .expect(200)
                        .at("/overall/explanation")
                        .asString())
                .contains("not all registered");
    }

    private static List<String> reported(JsonNode pairs) {
        return pairs.valueStream()
                .map(pair -> pair.at("/bottomUp/rateKgPerHour"))
                .map(rate -> rate.isNull() ? "null" : String.valueOf(Math.round(rate.asDouble())))
                .toList();
    }
}
