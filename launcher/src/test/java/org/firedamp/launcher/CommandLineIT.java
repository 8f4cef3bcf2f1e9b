package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The commands and the GIS layers on the whole platform. */
class CommandLineIT {
    static SharedDemo demo;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        demo = SharedDemo.get();
    }

    Shell shellWith(String key) {
        Shell shell = new Shell(folder);
        shell.environment.putAll(Map.of("FIREDAMP_URL", demo.address(), "FIREDAMP_KEY", key.strip()));
        return shell;
    }

    /** By 40°, so that this test's shaft is no neighbour of one that another test puts under the same flight. */
    static Path movedWest(Path flight) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(flight));
        lines.removeIf(line -> line.startsWith("#"));
        int lon = List.of(lines.get(0).split(",")).indexOf("lon");
        lines.subList(1, lines.size()).replaceAll(line -> {
            String[] cells = line.split(",", -1);
            cells[lon] = String.valueOf(Double.parseDouble(cells[lon]) - 40);
            return String.join(",", cells);
        });
        return Files.write(flight, lines);
    }

    @Test
    void aPartnersFilesBecomeAVerdictInAReportAndOnALayer() throws IOException {
        Api admin = new Api(demo.address(), demo::key);
        admin.put("/api/v1/facilities/typed", Map.of("name", "Typed mine", "simulated", true, "operator", "typists"))
                .expect(201);
        admin.put("/api/v1/sources/typed-1", """
                {"name": "Typed shaft", "facility": "typed", "type": "ventilation-shaft", "lat": 56, "lon": -21}""").expect(201);
        JsonNode key = shellWith(demo.key())
                .run("keys create typists --role partner --json")
                .exits(0)
                .json();
        Shell partner = shellWith(key.get("key").asString());
        partner.run("simulate", folder).exits(0);

        partner.input = "start,end,rate_kg_h\n2024-06-12 10:00,2024-06-12 14:00,500\n";
        assertThat(partner.run("upload --kind shaft-rates --source typed-1 -")
                        .exits(3)
                        .err())
                .contains("[--timezone ZONE]");
        assertThat(partner.run("upload --kind shaft-rates --source typed-1 --timezone +02:00 -")
                        .exits(0)
                        .words())
                .contains("(simulated) 1 rows read", "from 2024-06-12 08:00 to 2024-06-12 12:00 UTC");
        String flight = partner.run("upload --ids --kind in-situ", movedWest(folder.resolve("simulated-flight.csv")))
                .exits(0)
                .out();
        assertThat(partner.run("run curtain-mass-balance --source typed-1 inletDelayS=5 --dataset", flight.strip())
                        .exits(0)
                        .words())
                .containsPattern("typed-1 2024-06-12 .* 1[3-7]\\d\\d \\d+ \\d+ to \\d+ simulated");

        assertThat(partner.run("compare --facility typed").exits(0).words())
                .containsPattern(" 500 \\d+ higher simulated .*Overall: higher");
        assertThat(partner.run("compare --facility typed --csv").exits(0).out().lines())
                .hasSize(2);
        assertThat(partner.run("report typed").exits(0).words())
                .startsWith("Typed mine (simulated), 2024")
                .containsPattern("Verdict: higher .* operator shaft-sensors typed-1 \\d+ \\d+ to \\d+ 500 \\d+ higher")
                .containsPattern("typed-1 ventilation-shaft 0.002 0.0455 %");
        JsonNode feature = new Api(demo.address(), key.get("key")::asString)
                .get("/ogc/collections/facilities/items/typed")
                .expect(200);
        assertThat(feature.at("/properties/verdict").asString()).isEqualTo("higher");
        assertThat(feature.at("/links/0/href").asString()).startsWith(demo.address() + "/ogc/");

        shellWith(demo.key()).run("keys revoke", key.get("id").asString()).exits(0);
        partner.run("compare").exits(4);
    }

    @Test
    void aProcessFindsTheLocalPlatformAndItsKeyAndLoadsNoFramework() throws IOException {
        Path classes = folder.resolve("classes.txt");
        Map<String, String> logClasses = Map.of("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + classes);

        String output = Launched.firedamp(
                        demo.folder(),
                        logClasses,
                        "report",
                        "--data",
                        "data",
                        "--region",
                        "upper-silesia",
                        "--year=2018")
                .awaitExit(0);

        assertThat(output)
                .containsPattern("top-down +wind-assigned-anomaly.* 479 +356 to 657")
                .containsPattern("\\d +pniowek +\\w+ .*partial.* 54.7 +e-prtr +Pniówek");
        assertThat(Files.readString(classes))
                .contains("org.firedamp.launcher.command.ReportCommand")
                .doesNotContain(" org.springframework.", " java.net.http.");
    }
}
