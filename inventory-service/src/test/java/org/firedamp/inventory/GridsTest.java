package org.firedamp.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.firedamp.inventory.RunningInventory.SERVICE;
import static org.firedamp.inventory.RunningInventory.admin;
import static org.firedamp.inventory.RunningInventory.peer;
import static org.firedamp.inventory.RunningInventory.texts;
import static org.firedamp.inventory.RunningInventory.viewer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.grid.GridTotal;
import org.firedamp.inventory.grid.GridTotals;
import org.firedamp.inventory.region.Area;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The script beside the fixtures says what they hold. */
class GridsTest {
    static final Percentage CLOSE = withinPercentage(1e-3);
    static final int[] DAYS_OF_2016 = {31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    static final double COAL_KT = IntStream.range(0, 12)
            .mapToDouble(month -> kt(1e-8 * (month + 1), DAYS_OF_2016[month], 107, 17, 107.1, 17.1))
            .sum();

    final String monthly = imported("monthly", "type=cams");

    static double kt(double kgPerM2S, int days, double west, double south, double east, double north) {
        double zone = Math.sin(Math.toRadians(north)) - Math.sin(Math.toRadians(south));
        return kgPerM2S * days * 86_400 * 6.371e6 * 6.371e6 * zone * Math.toRadians(east - west) / 1e6;
    }

    static Api.Answer upload(String fixture, String query) {
        try (InputStream file = GridsTest.class.getResourceAsStream("grids/simulated-" + fixture + ".nc")) {
            return admin().upload("/api/v1/inventories?simulated=true&" + query, file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String imported(String fixture, String query) {
        Api.Answer answer = upload(fixture, query);
        assertThat(answer.status()).as(answer.text()).isIn(200, 201);
        return answer.json().get("id").asString();
    }

    static Api.Answer get(String id, String route) {
        return viewer("public").get("/api/v1/inventories/" + id + "/" + route);
    }

    static double total(String id, String query) {
        return get(id, "total?" + query).expect(200).get("ktPerYear").asDouble();
    }

    static double sum(JsonNode items, String field) {
        return items.valueStream()
                .mapToDouble(item -> item.get(field).asDouble())
                .sum();
    }

    static List<GridTotal> totals(int year, double west, double south, double east, double north) {
        return SERVICE.bean(GridTotals.class).in(Area.of(new BoundingBox(west, south, east, north)), year, true);
    }

    @Test
    void overlappingSectorsCountOnceAndMonthsByTheirLength() {
        assertThat(total(monthly, "")).isCloseTo(COAL_KT + kt(8e-11, 366, 100, 10, 114, 24), CLOSE);
        assertThat(total(monthly, "sector=FEF_coal")).isCloseTo(COAL_KT, CLOSE);
        assertThat(total(monthly, "sector=coal&bbox=107.075,10,114,24")).isCloseTo(COAL_KT / 4, CLOSE);
        assertThat(total(monthly, "sector=swd&bbox=100.03,10.27,113.91,23.5"))
                .isCloseTo(kt(6e-11, 366, 100.03, 10.27, 113.91, 23.5), CLOSE);

        JsonNode year = get(monthly, "total").expect(200);
        assertThat(year.get("allSectors").asBoolean()).isTrue();
        assertThat(texts(year.get("sectors"), "/counted")).containsExactly("false", "false", "false", "true", "false");
        assertThat(sum(year.get("months"), "kt")).isCloseTo(year.get("kt").asDouble(), CLOSE);
        assertThat(get(monthly, "total?month=2&sector=coal")
                        .expect(200)
                        .get("kt")
                        .asDouble())
                .isCloseTo(kt(2e-8, 29, 107, 17, 107.1, 17.1), CLOSE);
        assertThat(get(monthly, "total?sector=ene").problem(400)).contains("fef_coal, fef_gas");
        assertThat(get(monthly, "total?year=2017").problem(400)).contains("[2016]");
    }

    @Test
    void aYearWithMonthsMissingHasNoTotal() {
        String id = imported("half-year", "type=cams");
        JsonNode half = admin().get("/api/v1/inventories/" + id).expect(200);
        assertThat(half.get("years")).isEmpty();
        assertThat(half.get("warnings").toString()).contains("Months of 2016 are missing");
        assertThat(get(id, "total?year=2016").problem(400)).contains("only the months [1, 2, 3, 4, 5, 6]");
        assertThat(total(id, "month=6")).isEqualTo(total(monthly, "month=6"));
    }

    @Test
    void aCutOverTheFilesSeamSaysHowMuchOfAnAreaItCovers() {
        String cut = imported("world", "type=edgar&year=1990&sector=TOTALS&bbox=-15,42,15,58");
        assertThat(total(cut, "bbox=-12,45,7,51")).isCloseTo(kt(1e-11, 365, -12, 45, 7, 51), CLOSE);
        JsonNode beyond = get(cut, "total?bbox=10,45,50,51").expect(200);
        assertThat(beyond.get("coveredShare").asDouble()).isCloseTo(0.25, within(1e-9));
        assertThat(beyond.get("warnings").toString()).contains("only 25.0 %");
        assertThat(get(cut, "total?bbox=30,45,50,51").problem(422)).contains("outside the grid");

        assertThat(totals(1990, 10, 45, 50, 51)).singleElement().satisfies(total -> {
            assertThat(total.ktPerYear()).isNull();
            assertThat(total.heldKtPerYear()).isNull();
            assertThat(total.coveredShare()).isCloseTo(0.25, within(1e-9));
        });
        assertThat(totals(1990, 30, 45, 50, 51)).isEmpty();
    }

    @Test
    void theAntimeridianIsNoEdgeAndCellsWithoutValueAreNoZero() {
        String world = imported("world", "type=edgar&year=1991&sector=TOTALS");
        assertThat(total(world, "bbox=175,-3,-172,4")).isCloseTo(kt(1e-11, 365, 175, -3, 188, 4), CLOSE);
        assertThat(total(world, ""))
                .isCloseTo(kt(1e-11, 365, -180, -90, 180, 90) - kt(1e-11, 365, 40, 0, 50, 10), CLOSE);
        assertThat(get(world, "total?bbox=35,1,45,2")
                        .expect(200)
                        .get("blankShare")
                        .asDouble())
                .isCloseTo(0.5, within(1e-9));
        assertThat(get(world, "total?bbox=41,1,45,2").problem(422)).contains("no value");
        assertThat(totals(1991, 41, 1, 45, 2).get(0).ktPerYear()).isNull();
    }

    @Test
    void filesOfOneSectorCombineAndNeverPassAsTheTotal() {
        double each = kt(1e-11, 365, 0, 20, 5, 25);
        for (String sector : List.of("sector=PRO_COAL", "sector=PRO", "sector=ENF", "name=unstated")) {
            imported("world", "type=edgar&year=1993&" + sector);
        }
        GridTotal some = totals(1993, 0, 20, 5, 25).get(0);
        assertThat(some.ktPerYear()).isNull();
        assertThat(some.coalKtPerYear()).isCloseTo(each, CLOSE);
        assertThat(some.heldKtPerYear()).isCloseTo(2 * each, CLOSE);
        assertThat(some.notes()).singleElement().asString().contains("only some sectors");

        imported("world", "type=edgar&year=1993&sector=TOTALS");
        imported("world", "type=edgar&year=1993&sector=PRO_COAL&unit=g/m2/s");
        imported("world", "type=edgar&year=1993&sector=TOTALS&unit=g/m2/s&bbox=0,20,5,21&name=cut");
        GridTotal all = totals(1993, -5, 20, 0, 25).get(0);
        assertThat(all.ktPerYear()).isCloseTo(each, CLOSE);
        assertThat(all.coalKtPerYear()).isCloseTo(each / 1000, CLOSE);
        assertThat(all.imports()).extracting(GridTotal.Import::name).hasSize(5).doesNotContain("cut");

        GridTotals grids = SERVICE.bean(GridTotals.class);
        Area area = Area.of(new BoundingBox(-5, 20, 0, 25));
        assertThat(grids.years(area, true).get("edgar")).contains(1993).doesNotContain(1990);
        assertThat(grids.in(area, 1993, false)).isEmpty();
    }

    @Test
    void aListsPointSourcesCountWhereTheyAreAndItsAreaSourcesByShare() {
        String list = imported("list", "type=cams&year=1994");
        assertThat(total(list, "")).isCloseTo(7, CLOSE);
        assertThat(total(list, "bbox=107,17,107.5,18")).isCloseTo(5.5, CLOSE);
        assertThat(total(list, "bbox=107.5,17,108,18&sector=D")).isCloseTo(0.5, CLOSE);
        assertThat(sum(get(list, "cells").expect(200).get("items"), "ktPerYear"))
                .isCloseTo(7, CLOSE);
        assertThat(totals(1994, 107, 17, 108, 18).get(0).coalKtPerYear()).isNull();
    }

    @Test
    void aMapsCellsAddUpToTheTotalAndAreJoinedInALargeArea() {
        JsonNode all = get(monthly, "cells").expect(200);
        assertThat(all.get("cellsPerSide").asInt()).isEqualTo(2);
        assertThat(sum(all.get("items"), "ktPerYear")).isCloseTo(total(monthly, ""), CLOSE);
        assertThat(get(monthly, "cells?sector=coal&bbox=106,16,108,18&format=csv")
                        .text())
                .contains("west,south,east,north,ktPerYear", "107.1")
                .hasLineCount(2);
    }

    @Test
    void aPriorHoldsTheRegionsSectorAndEverythingElseAroundIt() {
        admin().put(
                        "/api/v1/regions/gridded",
                        Map.of("name", "Simulated", "bbox", List.of(106.5, 16.5, 107.05, 17.5), "simulated", true))
                .expect(201);
        String prior = "/internal/v1/inventories/" + monthly + "/prior";
        JsonNode grid =
                peer().get(prior + "?region=gridded&sector=coal").expect(200).get("grid");
        double ktOfKgPerHour = 366 * 24 / 1e6;
        assertThat(grid.get("scaled")).hasSize(1);
        assertThat(sum(grid.get("scaled"), "kgPerHour") * ktOfKgPerHour).isCloseTo(COAL_KT / 2, CLOSE);
        double lonDeg = 1.35 / Math.cos(Math.toRadians(17));
        assertThat(sum(grid.get("others"), "kgPerHour") * ktOfKgPerHour)
                .isCloseTo(COAL_KT / 2 + kt(8e-11, 366, 106.5 - lonDeg, 15.15, 107.05 + lonDeg, 18.85), CLOSE);

        assertThat(peer().get(prior).problem(422)).contains("Only wind-assigned-anomaly");
        assertThat(peer().get(prior + "?region=upper-silesia").problem(422)).contains("one is simulated");
        String cut = imported("monthly", "type=cams&bbox=107,16,108,18");
        assertThat(peer().get("/internal/v1/inventories/" + cut + "/prior?region=gridded")
                        .problem(422))
                .contains("covers only 9.1 %");
    }

    @Test
    void aJobLearnsWhichSourcesARegionHas() {
        RunningInventory.mine("gridless");
        admin().put(
                        "/api/v1/sources/gridless",
                        Map.of(
                                "name",
                                "I",
                                "facility",
                                "gridless",
                                "type",
                                "ventilation-shaft",
                                "lat",
                                -61.5,
                                "lon",
                                77.5,
                                "activeTo",
                                "2017-05-01"))
                .expect(200);
        admin().put(
                        "/api/v1/regions/gridless",
                        Map.of("name", "Simulated", "bbox", List.of(77, -62, 78, -61), "simulated", true))
                .expect(201);
        assertThat(texts(peer().get("/internal/v1/regions/gridless/sources").expect(200), "/lastYear"))
                .containsExactly("2017");
    }

    @Test
    void aRefusedFileLeavesNothing() {
        int before = admin().get("/api/v1/inventories?type=edgar")
                .expect(200)
                .get("items")
                .size();
        assertThat(upload("world", "type=edgar").problem(422)).contains("Give year");
        assertThat(upload("world", "type=edgar&year=1995&unit=ppm").problem(400))
                .contains("kg m-2 s-1");
        assertThat(admin().get("/api/v1/inventories?type=edgar").expect(200).get("items"))
                .hasSize(before);
    }
}
