package org.firedamp.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.ingest.Platform.DATASETS;
import static org.firedamp.ingest.Platform.INGEST;
import static org.firedamp.ingest.Platform.partner;
import static org.firedamp.ingest.Platform.pathOf;
import static org.firedamp.ingest.Platform.sql;
import static org.firedamp.ingest.Platform.table;
import static org.firedamp.ingest.Platform.texts;

import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class UploadTest {
    private static final String IN_SITU = DATASETS + "?kind=in-situ";
    private static final String FLIGHT = """
            time,Latitude,Longitude,CH4 [ppb]
            2022-06-14T08:00:01Z,50.2,18.7,2100
            2022-06-14T08:00:00Z,50.1,18.6,1900
            soon,50.1,18.6,1900
            """;

    @Test
    void saysWhatItUnderstood() {
        Api.Answer answer = partner("told").upload(IN_SITU + "&name=Lot%201&campaign=june&heightM=2", FLIGHT);
        JsonNode dataset = answer.expect(201);

        assertThat(answer.headers().firstValue("Location")).contains(pathOf(dataset));
        assertThat(List.of(
                        "kind", "format", "name", "campaign", "owner", "sha256", "start", "end", "rows", "rowsSkipped"))
                .map(field -> dataset.get(field).asString())
                .containsExactly(
                        "in-situ",
                        "delimited-text",
                        "Lot 1",
                        "june",
                        "told",
                        Sha256.hex(FLIGHT),
                        "2022-06-14T08:00:00Z",
                        "2022-06-14T08:00:01Z",
                        "2",
                        "1");
        assertThat(dataset.at("/columns/ch4_ppm").toString())
                .isEqualTo(
                        "{\"count\":2,\"min\":1.9,\"mean\":2.0,\"max\":2.1,\"header\":\"CH4 [ppb]\",\"unit\":\"ppb\"}");
        assertThat(dataset.at("/columns/height_m/mean").asDouble()).isEqualTo(2);
        assertThat(dataset.at("/skipped/0/firstLines/0").asInt()).isEqualTo(4);
        assertThat(texts(dataset.get("bbox"))).containsExactly("18.6", "50.1", "18.7", "50.2");
        assertThat(partner("told").get(pathOf(dataset)).expect(200)).isEqualTo(dataset);
        assertThat(sql().sql(
                                "select st_contains(footprint, st_point(18.65, 50.15, 4326)) from dataset where owner = 'told'")
                        .query(Boolean.class)
                        .single())
                .isTrue();
    }

    @Test
    void theSameOwnerBytesAndOptionsAreOneDataset() {
        Api api = partner("twice");
        JsonNode first = api.upload(IN_SITU + "&heightM=2", FLIGHT).expect(201);

        assertThat(api.uploadMultipart(DATASETS + "?heightM=2.0&kind=in-situ", "a.csv", FLIGHT.getBytes(UTF_8))
                        .expect(200))
                .isEqualTo(first);
        api.upload(IN_SITU + "&heightM=3", FLIGHT).expect(201);
        api.upload(IN_SITU + "&heightM=2&campaign=other", FLIGHT).expect(201);
        partner("twice-too").upload(IN_SITU + "&heightM=2", FLIGHT).expect(201);
    }

    @Test
    void uploadsThatArriveTogetherAreOneDataset() throws Exception {
        String file = table("ch4_ppm", 20_000, 1, row -> "1.95");
        Callable<Api.Answer> upload = () -> partner("race").upload(IN_SITU, file);
        ExecutorService threads = Executors.newFixedThreadPool(6);
        List<Api.Answer> answers = new ArrayList<>();
        for (Future<Api.Answer> answer : threads.invokeAll(Collections.nCopies(6, upload))) {
            answers.add(answer.get());
        }
        threads.shutdown();

        assertThat(answers).map(Api.Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200, 200, 200);
        assertThat(answers.stream().map(answer -> answer.json().get("id")).distinct())
                .hasSize(1);
    }

    @Test
    void theOriginalComesBackByteForByte() {
        byte[] file = ("Pomiar próbny\r\n"
                        + table("ch4_ppm,uwagi", 100_000, 1, row -> "1.95,żółć " + row * 7919L + " bez zmian\r"))
                .getBytes(Charset.forName("windows-1250"));
        JsonNode dataset =
                partner("bytes").uploadMultipart(IN_SITU, "pomiar ł.csv", file).expect(201);

        Api.Answer original = partner("bytes").get(pathOf(dataset) + "/original", "Accept", "application/json");

        assertThat(file.length).as("more than one part").isGreaterThan(4 << 20);
        assertThat(original.body()).isEqualTo(file);
        assertThat(original.headers().firstValue("Content-Disposition").orElseThrow())
                .startsWith("attachment")
                .contains("pomiar%20%C5%82.csv");
    }

    @Test
    void aFailureWhileStoringLeavesNothingBehind() {
        sql().sql("alter table original_part add constraint broken check (first_byte < 0) not valid")
                .update();
        try {
            assertThat(partner("broken").upload(IN_SITU, FLIGHT).status()).isEqualTo(500);
        } finally {
            sql().sql("alter table original_part drop constraint broken").update();
        }

        assertThat(partner("broken").get(DATASETS).expect(200).get("items")).isEmpty();
        partner("broken").upload(IN_SITU, FLIGHT).expect(201);
    }

    @Test
    void aRefusalNamesThePlaceAndTheOption() {
        JsonNode problem = partner("refused")
                .upload(IN_SITU, "time,ch4_ppm\n2022-06-14 08:00,1.9\n")
                .expect(422);

        assertThat(List.of("line", "column", "parameter"))
                .map(field -> problem.get(field).asString())
                .containsExactly("2", "time", "timezone");
        assertThat(partner("refused").get(DATASETS).expect(200).get("items")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name=a                             | kind
            kind=photos                        | kind
            kind=wind&timezon=UTC              | timezon
            kind=wind&timezone=Mars/Olympus    | timezone
            kind=wind&column.speed=ws          | column.speed
            kind=wind&unit.height_m=ppm        | unit.height_m
            kind=wind&lat=50                   | lon
            kind=wind&lat=NaN&lon=1            | lat
            kind=wind&bbox=1,2,3               | bbox
            kind=wind&name=a%0Ab               | name
            kind=wind&heightM=1&heightM=2      | heightM
            """)
    void aBadOptionIs400(String query, String parameter) {
        assertThat(partner("typo")
                        .upload(DATASETS + "?" + query, FLIGHT)
                        .expect(400)
                        .get("parameter")
                        .asString())
                .isEqualTo(parameter);
    }

    @Test
    void anOptionSentAsAFormFieldIs400() {
        String form = "--b\r\nContent-Disposition: form-data; name=\"timezone\"\r\n\r\nUTC\r\n--b--\r\n";

        Api.Answer answer = partner("form")
                .send(
                        "POST",
                        IN_SITU,
                        BodyPublishers.ofString(form),
                        "Content-Type",
                        "multipart/form-data; boundary=b");

        assertThat(answer.problem(400)).contains("timezone", "query");
    }

    @Test
    void aConfiguredLimitIs413() {
        assertThat(partner("long").upload(IN_SITU, FLIGHT + "9".repeat(200_000)).problem(413))
                .contains("Line 5", "102400 bytes");
    }

    @Test
    void onlyPartnersAndAdminsUploadAndAPartnerSeesOnlyItsOwn() {
        String path = pathOf(partner("closed").upload(IN_SITU, FLIGHT).expect(201));

        INGEST.as("closed", Role.REGULATOR).upload(IN_SITU, FLIGHT).expect(403);
        INGEST.as("closed", Role.VIEWER).upload(IN_SITU, FLIGHT).expect(403);
        for (String route : List.of("", "/rows", "/rows?format=csv", "/original")) {
            assertThat(INGEST.as("authority", Role.REGULATOR).get(path + route).status())
                    .isEqualTo(200);
            partner("rival").get(path + route).expect(404);
            INGEST.as("closed", Role.VIEWER).get(path + route).expect(404);
        }
        assertThat(partner("rival").get(DATASETS).expect(200).get("items")).isEmpty();
        assertThat(INGEST.as("closed", Role.VIEWER).get(DATASETS).expect(200).get("items"))
                .isEmpty();
    }

    @Test
    void theListIsFilteredAndPagedNewestFirst() {
        Api api = partner("lister");
        List.of("a", "b", "c")
                .forEach(name -> api.upload(IN_SITU + "&campaign=listed&name=" + name, FLIGHT)
                        .expect(201));
        api.upload(IN_SITU + "&campaign=unlisted", FLIGHT).expect(201);
        api.upload(DATASETS + "?kind=wind&campaign=listed", table("ws,wd", 2, 1, row -> "5,270"))
                .expect(201);

        Api regulator = INGEST.as("authority", Role.REGULATOR);
        JsonNode first = regulator
                .get(DATASETS + "?kind=in-situ&campaign=listed&limit=2")
                .expect(200);
        JsonNode second = regulator.get(first.get("next").asString()).expect(200);

        assertThat(first.findValuesAsString("name")).containsExactly("c", "b");
        assertThat(second.findValuesAsString("name")).containsExactly("a");
        assertThat(second.get("next").isNull()).isTrue();
    }

    @Test
    void openApiDescribesTheOptionsAndTheFile() {
        JsonNode paths = partner("reader").get("/v3/api-docs").expect(200).get("paths");
        JsonNode upload = paths.get(DATASETS).get("post");

        assertThat(upload.get("parameters").findValuesAsString("name")).contains("kind", "timezone", "mapping");
        assertThat(upload.at("/requestBody/content/application~1octet-stream/schema/format")
                        .asString())
                .isEqualTo("binary");
        assertThat(paths.propertyNames()).hasSize(5).allMatch(path -> path.startsWith(DATASETS));
    }
}
