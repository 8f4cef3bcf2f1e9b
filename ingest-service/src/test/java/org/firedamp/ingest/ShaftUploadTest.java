package org.firedamp.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;
import static org.firedamp.ingest.Platform.DATASETS;
import static org.firedamp.ingest.Platform.INGEST;
import static org.firedamp.ingest.Platform.INVENTORY;
import static org.firedamp.ingest.Platform.START;
import static org.firedamp.ingest.Platform.partner;
import static org.firedamp.ingest.Platform.pathOf;
import static org.firedamp.ingest.Platform.sql;
import static org.firedamp.ingest.Platform.table;
import static org.firedamp.ingest.Platform.texts;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ShaftUploadTest {
    private static final String SENSORS = DATASETS + "?kind=shaft-sensors";
    private static final String RATES = DATASETS + "?kind=shaft-rates";
    private static final String TWO_SENSORS = "ch4_percent,airflow_m3_min";
    private static final String AN_HOUR = table(TWO_SENSORS, 60, 60, row -> "0.2," + (10_000 + row));
    private static final Api MINE = partner("mine");

    @Test
    void readingsBecomeRatesOnceAndAGapStaysAGap() {
        String file = table(
                TWO_SENSORS + ",temperature_k,pressure_hpa",
                60,
                60,
                row -> (row == 30 ? "fault" : "0.2") + ",10000,273.15,1013.25");
        JsonNode dataset =
                MINE.upload(SENSORS + "&source=" + register("once"), file).expect(201);
        MINE.upload(SENSORS + "&source=once", file).expect(200);

        List<ShaftRatesMessage> sent = delivered("once");

        assertThat(sent).hasSize(1);
        ShaftRatesMessage message = sent.get(0);
        assertThat(message.dataset()).hasToString(dataset.get("id").asString());
        assertThat(message.uploadedAt()).hasToString(dataset.get("uploadedAt").asString());
        assertThat(message.startMillis())
                .hasSize(59)
                .doesNotContain(START.plusSeconds(1800).toEpochMilli());
        assertThat(message.endMillis()[29]).isEqualTo(START.plusSeconds(1800).toEpochMilli());
        // 1200 m³ of methane an hour, at 16.043 g in 22.414 litres.
        assertThat(message.rateKgPerHour()[0]).isCloseTo(1200 * 16.043 / 22.414, withinPercentage(0.01));
        assertThat(texts(dataset.get("warnings")))
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("1 reading", "no rate"),
                        warning -> assertThat(warning).contains("fault"));
    }

    @Test
    void aDryRunShowsWhatTheUploadThenGivesAndStoresNothing() {
        String upload = SENSORS + "&source=" + register("dry");
        String stored = "select (select count(*) from dataset) + (select count(*) from original_part)";
        long before = Platform.sql().sql(stored).query(Long.class).single();

        JsonNode preview = MINE.upload(upload + "&dryRun=true", AN_HOUR).expect(200);

        assertThat(Platform.sql().sql(stored).query(Long.class).single()).isEqualTo(before);
        assertThat(delivered("dry")).isEmpty();
        assertThat(preview.has("id")).isFalse();
        assertThat(preview.get("firstRows")).hasSize(20);
        assertThat(preview.at("/firstRows/3/airflow_m3_min").asDouble()).isEqualTo(10_003);
        JsonNode dataset = MINE.upload(upload + "&dryRun=false", AN_HOUR).expect(201);
        for (String field : List.of("format", "rows", "start", "end", "columns", "warnings", "options")) {
            assertThat(preview.required(field)).isEqualTo(dataset.get(field));
        }
        assertThat(MINE.upload(upload + "&dryRun=true", AN_HOUR).json().get("storedAs"))
                .isEqualTo(dataset.get("id"));
        partner("another").upload(upload + "&dryRun=true", AN_HOUR).problem(403);
        assertThat(MINE.upload(upload + "&dryRun=yes", AN_HOUR).problem(400)).contains("true or false");
    }

    @Test
    void warnsOfAssumedAirAndOfAStuckSensor() {
        String file = table(TWO_SENSORS, 8 * 60, 60, row -> "0.2," + (10_000 + row));

        JsonNode dataset =
                MINE.upload(SENSORS + "&source=" + register("stuck"), file).expect(201);

        assertThat(String.join("\n", texts(dataset.get("warnings")))).contains("101325 Pa", "20 °C", "seems stuck");
        assertThat(delivered("stuck").get(0).sensitivity().stuck()).containsOnly(true);
    }

    @Test
    void eachSourceOfALongFileGetsItsOwnParts() {
        List<String> sources = List.of(register("east"), register("west"));
        String file =
                table("source," + TWO_SENSORS, 50_000, 30, row -> sources.get(row % 2) + ",0.2," + (10_000 + row % 7));

        MINE.upload(SENSORS, file).expect(201);

        for (String source : sources) {
            assertThat(delivered(source)).map(part -> part.startMillis().length).containsExactly(20_000, 5000);
            assertThat(delivered(source)).map(ShaftRatesMessage::part).containsExactly(0, 1);
        }
    }

    @Test
    void ratesThatOverlapAreAveraged() {
        JsonNode dataset =
                MINE.upload(RATES + "&source=" + register("overlap"), """
                        start,end,rate_kg_h,sigma_kg_h
                        2022-06-14T09:00Z,2022-06-14T11:00Z,2000,
                        2022-06-14T08:00Z,2022-06-14T10:00Z,1000,100
                        """).expect(201);

        ShaftRatesMessage message = delivered("overlap").get(0);

        assertThat(message.rateKgPerHour()).containsExactly(1000, 1500, 2000);
        assertThat(message.sigmaKgPerHour()).containsExactly(100.0, 100.0, null);
        assertThat(texts(dataset.get("warnings"))).anyMatch(warning -> warning.contains("overlap once"));
        assertThat(dataset.get("end").asString()).isEqualTo("2022-06-14T11:00:00Z");
        assertThat(MINE.get(pathOf(dataset) + "/rows?format=csv").text().lines())
                .startsWith(
                        "start,end,source,rate_kg_h,sigma_kg_h",
                        "2022-06-14T08:00:00Z,2022-06-14T10:00:00Z,overlap,1000.0,100.0");
    }

    @Test
    void onlyTheOperatorOrAnAdminSendsShaftData() {
        String path = SENSORS + "&source=" + register("guarded");
        INVENTORY.answer(pathOfSource("orphan"), 200, new SourceSite("orphan", null, null, null));

        assertThat(partner("rival").upload(path, AN_HOUR).problem(403)).contains("guarded");
        partner("rival").upload(RATES, rates("guarded")).expect(403);
        MINE.upload(SENSORS + "&source=orphan", AN_HOUR).expect(403);
        assertThat(delivered("guarded")).isEmpty();
        INGEST.as("office", Role.ADMIN).upload(path, AN_HOUR).expect(201);
    }

    @Test
    void oneUnknownSourceRefusesTheWholeFile() {
        assertThat(MINE.upload(RATES, rates(register("known"), "nowhere", "../keys"))
                        .problem(422))
                .contains("nowhere", "../keys");
        assertThat(MINE.upload(SENSORS, AN_HOUR).problem(422)).contains("source=");
        assertThat(delivered("known")).isEmpty();
    }

    @Test
    void sensorsThatNeverRunAtTheSameTimeAreRefused() {
        String file = table(TWO_SENSORS, 10, 60, row -> row < 5 ? "0.2," : ",10000");

        assertThat(MINE.upload(SENSORS + "&source=" + register("apart"), file).problem(422))
                .contains("both");
    }

    @Test
    void anInventoryThatIsDownIs503AndTheUploadCanBeRepeated() {
        INVENTORY.answer(pathOfSource("later"), 500, "");
        MINE.upload(SENSORS + "&source=later", AN_HOUR).expect(503);

        MINE.upload(SENSORS + "&source=" + register("later"), AN_HOUR).expect(201);

        assertThat(delivered("later")).hasSize(1);
    }

    private static String rates(String... sources) {
        StringBuilder table = new StringBuilder("source,start,end,rate_kg_h\n");
        List.of(sources).forEach(source -> table.append(source).append(",2022-06-14T08:00Z,2022-06-14T09:00Z,900\n"));
        return table.toString();
    }

    private static String register(String source) {
        INVENTORY.answer(pathOfSource(source), 200, new SourceSite(source, null, null, "mine"));
        return source;
    }

    private static String pathOfSource(String source) {
        return SourceSite.PATH.replace("{id}", source);
    }

    /** Once the outbox is empty. */
    private static List<ShaftRatesMessage> delivered(String source) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> sql().sql("select count(*) from outbox")
                                .query(Long.class)
                                .single()
                        == 0);
        JsonMapper json = new JsonMapper();
        return INVENTORY.received(ShaftRatesMessage.PATH).stream()
                .map(request -> json.readValue(request.body(), ShaftRatesMessage.class))
                .filter(message -> message.source().equals(source))
                .sorted(Comparator.comparingInt(ShaftRatesMessage::part))
                .toList();
    }
}
