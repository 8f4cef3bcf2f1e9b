package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.firedamp.testing.StandInPeer.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UploadCommandTest extends AgainstStandIn {
    static final Reply STORED = reply(201, """
            {`id`: `d1`, `format`: `csv`, `rows`: 2, `rowsSkipped`: 1, `sources`: [`north`],
             `skipped`: [{`reason`: `no time`, `count`: 1, `firstLines`: [3]}], `warnings`: [`20 °C is assumed.`],
             `columns`: {`ch4_ppm`: {`header`: `CH4`, `unit`: `ppb`, `count`: 2, `min`: 1.9, `mean`: 2, `max`: 2.1}}}""");
    static final Reply NO_ZONE =
            reply(422, "{`detail`: `No zone.`, `line`: 2, `column`: `Czas`, `parameter`: `timezone`}");

    Path file;

    @BeforeEach
    void writeAFile() throws IOException {
        file = Files.writeString(folder.resolve("Pniówek \"5\".csv"), "time,ch4\n");
        answer("/sources/north", "{`simulated`: true}");
    }

    @Test
    void sendsTheOptionsByTheirNamesInTheApiAndTellsWhatWasUnderstood() {
        answer("/datasets", STORED);

        Shell.Ran ran = shell.run(
                        "upload --kind in-situ --timezone +01:00 --date-order dmy --height-m 10 --lon -3.5"
                                + " --column ch4_ppm=#3 --unit ch4_percent=% --option later=a=b",
                        file)
                .exits(0);

        assertThat(queryOf("/datasets"))
                .containsExactlyInAnyOrder(
                        "kind=in-situ",
                        "timezone=+01:00",
                        "dateOrder=dmy",
                        "heightM=10",
                        "lon=-3.5",
                        "column.ch4_ppm=#3",
                        "unit.ch4_percent=%",
                        "later=a=b");
        assertThat(received("/datasets").get(0).uri().getRawQuery()).contains("%2B01");
        assertThat(new String(received("/datasets").get(0).body(), UTF_8)).contains("wek _5_.csv\"\r\n\r\ntime,ch4\n");
        assertThat(ran.words())
                .contains("stored as d1 (simulated) 2 rows read, 1 skipped")
                .contains("ch4_ppm CH4 ppb 2 1.9 2 2.1", "Skipped 1: no time (first lines: 3)", "20 °C is assumed.");
    }

    @Test
    void aRefusedFileDoesNotStopTheOthers() {
        answer("/datasets", NO_ZONE, STORED);

        Shell.Ran ran = shell.run("upload --json --kind wind", file, file).exits(3);

        assertThat(ran.err()).contains("line 2, column \"Czas\": No zone. [--timezone ZONE]", "1 of 2 files");
        assertThat(ran.json().at("/0/problem/line").asInt()).isEqualTo(2);
        assertThat(ran.json().at("/1/answer/id").asString()).isEqualTo("d1");
        assertThat(ran.json().at("/1/created").asBoolean()).isTrue();
    }

    @Test
    void aPlaceIsNamedOnce() {
        answer("/datasets", reply(422, "{`detail`: `Line 2: no wind.`, `line`: 2}"));

        assertThat(shell.run("upload --kind wind", file).exits(3).err()).endsWith(".csv: Line 2: no wind.\n");
    }

    @Test
    void aRefusedKeyDoes() {
        answer("/datasets", reply(403, "{`detail`: `A viewer may not upload.`}"));

        assertThat(shell.run("upload --kind wind", file, file).exits(4).err()).contains("1 were not tried");
        assertThat(received("/datasets")).hasSize(1);
    }

    @Test
    void nothingIsSentIfAFileIsMissingOrTheRequestIsUnclear() {
        assertThat(shell.run("upload --kind wind", file, "absent.csv").exits(2).err())
                .contains("absent.csv");
        shell.run("upload --kind wind", folder).exits(2);
        shell.run("upload", file).exits(2);
        shell.run("upload --kind wind --estimates", file).exits(2);
        shell.run("upload --inventory points --dry-run", file).exits(2);

        assertThat(received("/datasets")).isEmpty();
        assertThat(received("/inventories")).isEmpty();
    }

    @Test
    void aLargeFileIsSentWholeAgainAfterAnOutage() throws IOException {
        byte[] bytes = new byte[3_000_000];
        new Random(1).nextBytes(bytes);
        answer("/datasets", reply(503, "", "Retry-After", "0"), STORED);
        shell.interactive = true;

        Shell.Ran ran = shell.run("upload --ids --kind satellite", Files.write(file, bytes))
                .exits(0);

        assertThat(ran.out()).isEqualTo("d1\n");
        assertThat(ran.err()).contains("50 % sending", "100 % the gateway is reading", "20 °C is assumed.");
        assertThat(received("/datasets"))
                .hasSize(2)
                .allSatisfy(request -> assertThat(request.body()).containsSequence(bytes));
    }

    @Test
    void inventoriesAndEstimatesHaveTheirOwnRoutesAndMayComeFromAPipe() {
        answer("/inventories", "{`id`: `i1`, `simulated`: true, `years`: [2021, 2022]}");
        answer("/estimates", reply(201, "{`id`: `e1`}"));
        shell.input = "name,lat,lon\n";

        assertThat(shell.run("upload --inventory points --simulated -").exits(0).out())
                .contains("there already as i1 (simulated)", "years: 2021, 2022");
        shell.run("upload --estimates --campaign june", file).exits(0);

        assertThat(queryOf("/inventories")).containsExactly("type=points", "simulated=true");
        assertThat(new String(received("/inventories").get(0).body(), UTF_8)).contains(shell.input);
        assertThat(queryOf("/estimates")).containsExactly("campaign=june");
    }

    @Test
    void textFromAFileCannotSteerTheTerminal() {
        String hostile = "\\u001b[2J\\u009b31m\\u202e\\r\\n";
        answer(
                "/datasets",
                reply(201, "{`columns`: {`lat`: {`header`: `" + hostile + "`}}, `warnings`: [`" + hostile + "`]}"),
                reply(422, "{`detail`: `" + hostile + "`}"));

        Shell.Ran forPeople = shell.run("upload --kind wind", file, file).exits(3);
        Shell.Ran forScripts = shell.run("upload --kind wind --json", file).exits(3);

        assertThat(forPeople.out() + forPeople.err() + forScripts.out())
                .doesNotContainPattern("[\\x1b\\x9b\\r\\u202e]")
                .contains("\\u001b[2J\\u009b31m\\u202e\\u000d\\u000a");
        JsonNode detail = forScripts.json().at("/0/problem/detail");
        assertThat(detail.asString().chars()).startsWith(0x1b).contains(0x9b, 0x202e);
    }
}
