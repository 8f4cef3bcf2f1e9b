package org.firedamp.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.ingest.Platform.DATASETS;
import static org.firedamp.ingest.Platform.INGEST;
import static org.firedamp.ingest.Platform.START;
import static org.firedamp.ingest.Platform.partner;
import static org.firedamp.ingest.Platform.pathOf;
import static org.firedamp.ingest.Platform.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RowsTest {
    private static final int ROWS = 110_000;
    private static final Api OWNER = partner("rows");
    /** Several chunks and more than the largest page. Each row's CO2 is its number. */
    private static final String LONG = pathOf(OWNER.upload(
                    DATASETS + "?kind=in-situ&lat=50&lon=19&heightM=2",
                    table("ch4_ppm,co2_ppm", ROWS, 1, row -> "1.95," + row))
            .expect(201));

    private static final String ACROSS_CHUNKS =
            "from=" + START.plusSeconds(16_000) + "&to=" + START.plusSeconds(33_000);

    @Test
    void pagesGiveEachRowOfARangeOnce() {
        List<Integer> seen = new ArrayList<>();
        for (String next = LONG + "/rows?limit=5000&" + ACROSS_CHUNKS; next != null; ) {
            JsonNode page = OWNER.get(next).expect(200);
            page.get("items").forEach(row -> seen.add(row.get("co2_ppm").asInt()));
            next = page.get("next").isNull() ? null : page.get("next").asString();
        }

        assertThat(seen).isEqualTo(IntStream.rangeClosed(16_000, 33_000).boxed().toList());
    }

    @Test
    void thinningKeepsAPlumeOneSampleWide() {
        String path = pathOf(OWNER.upload(
                        DATASETS + "?kind=in-situ",
                        table(
                                "ch4_ppm,co2_ppm",
                                40_000,
                                1,
                                row -> (row == 20_001 ? "9.5," : row < 5000 ? "," : "1.95,")
                                        + (row == 777 ? 900 : 400)))
                .expect(201));

        JsonNode thinned = OWNER.get(path + "/rows?maxRows=50").expect(200);

        assertThat(thinned.get("items").size()).isBetween(25, 50);
        assertThat(thinned.get("next").isNull()).isTrue();
        assertThat(thinned.findValuesAsString("ch4_ppm")).contains("9.5");
        assertThat(thinned.findValuesAsString("time"))
                .isSorted()
                .doesNotHaveDuplicates()
                .contains(START.toString());
        assertThat(OWNER.get(path + "/rows?maxRows=50&thinBy=co2_ppm&format=csv")
                        .text())
                .contains(",900.0")
                .hasLineCount(1 + 26);
        assertThat(OWNER.get(path + "/rows?maxRows=1").problem(400)).contains("maxRows");
        assertThat(OWNER.get(path + "/rows?maxRows=50&thinBy=lat").problem(400)).contains("ch4_ppm, co2_ppm");
    }

    @Test
    void thinningSpansItsRangeAndLeavesAShortOneWhole() {
        assertThat(OWNER.get(LONG + "/rows?maxRows=4&thinBy=co2_ppm&" + ACROSS_CHUNKS)
                        .json()
                        .findValuesAsString("co2_ppm"))
                .containsExactly("16000.0", "24500.0", "24501.0", "33000.0");
        assertThat(OWNER.get(LONG + "/rows?maxRows=11&to=" + START.plusSeconds(10))
                        .json()
                        .get("items"))
                .hasSize(11);
    }

    @Test
    void csvIsWholeUnlessALimitIsAskedFor() {
        Api.Answer page = OWNER.get(LONG + "/rows?format=csv&limit=1");

        assertThat(OWNER.get(LONG + "/rows", "Accept", "text/csv")
                        .text()
                        .lines()
                        .count())
                .isEqualTo(ROWS + 1);
        assertThat(page.text().lines())
                .containsExactly(
                        "time,lat,lon,height_m,ch4_ppm,co2_ppm", "2022-06-14T08:00:00Z,50.0,19.0,2.0,1.95,0.0");
        assertThat(page.headers().firstValue("Link").orElseThrow()).contains("after=0");
    }

    @Test
    void missingValuesAreNullAndTextStaysText() {
        String path = pathOf(OWNER.upload(
                        DATASETS + "?kind=wind",
                        table("station,ws,wd", 1, 1, row -> "\"=1+1, mast\",5,") + "2022-06-14T09:00:00Z,,6,270\n")
                .expect(201));

        assertThat(OWNER.get(path + "/rows", "Accept", "*/*")
                        .expect(200)
                        .at("/items/0")
                        .toString())
                .isEqualTo("""
                        {"time":"2022-06-14T08:00:00Z","station":"=1+1, mast","wind_speed_m_s":5.0,"wind_from_deg":null}""");
        assertThat(OWNER.get(path + "/rows?format=csv").text())
                .contains("2022-06-14T08:00:00Z,\"'=1+1, mast\",5.0,\r\n");
    }

    @Test
    void ourOwnCsvReadsBackTheSame() {
        String csv = OWNER.get(LONG + "/rows?format=csv&" + ACROSS_CHUNKS).text();

        String again = pathOf(OWNER.upload(DATASETS + "?kind=in-situ", csv).expect(201));

        assertThat(OWNER.get(again + "/rows?format=csv").text()).isEqualTo(csv);
    }

    @Test
    void aRangeMustBeInOrderAndMayBeEmpty() {
        OWNER.get(LONG + "/rows?from=2022-06-15&to=2022-06-14").expect(400);
        assertThat(OWNER.get(LONG + "/rows?from=2030-01-01").expect(200).get("items"))
                .isEmpty();
    }

    @Test
    void aPeerGetsTheColumnsWithItsCallersRights() throws IOException {
        String path = LONG.replace("/api/", "/internal/") + "/columns?";
        Api flux = INGEST.asPeer(new Caller("rows", Role.PARTNER));

        Observations part = ObservationCodec.readAll(
                new ByteArrayInputStream(flux.get(path + ACROSS_CHUNKS).body()));

        assertThat(part.numbers(Column.CO2_PPM))
                .isEqualTo(
                        IntStream.rangeClosed(16_000, 33_000).asDoubleStream().toArray());
        assertThat(part.numbers(Column.HEIGHT_M)).containsOnly(2);
        assertThat(ObservationCodec.readAll(
                                new ByteArrayInputStream(flux.get(path).body()))
                        .size())
                .isEqualTo(ROWS);
        INGEST.asPeer(new Caller("rival", Role.PARTNER)).get(path).expect(404);
        OWNER.get(path).expect(404);
    }
}
