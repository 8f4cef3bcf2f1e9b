package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import tools.jackson.databind.JsonNode;

/** The launcher as a user runs it, on its private database. It comes last, since it ends the shared demo. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(Integer.MAX_VALUE)
class AllInOneIT {
    static Path folder;
    static Launched demo;
    static String address;
    static String key;

    @BeforeAll
    static void start() throws IOException {
        SharedDemo shared = SharedDemo.get();
        folder = shared.folder();
        demo = shared.process();
        address = shared.address();
        key = shared.key();
    }

    @AfterAll
    static void stop() {
        demo.close();
        SharedDemo.forget();
    }

    static List<String> tableOf(String output) {
        return output.lines().filter(line -> line.startsWith("  ")).toList();
    }

    @Test
    void theDemoReproducesThePaperAndCatchesTheSimulatedUnderReporting() throws IOException {
        assertThat(demo.output())
                .contains("rster et al. (2025)", "15 flights: mean error -12 +/- 65 kg/h, paired t-test p = 0.86")
                .containsPattern("Brzeszcze IX +4 .* consistent")
                .containsPattern("CAMS-GLOB-ANT +815 +as printed in Tu")
                .containsPattern("TROPOMI\\) +479 ")
                .containsPattern("scaled-inventory +268 ")
                .containsPattern("scaled-records +364 ")
                .containsPattern("Simulated North mine .* higher")
                .containsPattern("Simulated East mine .* consistent")
                .containsPattern("Simulated South mine .* no-data")
                .containsPattern("Simulated mine, shaft A .* consistent")
                .containsPattern("Simulated mine, shaft B .* higher");
        assertThat(tableOf(demo.output())).hasSize(1 + 4 + 9 + 1 + 3 + 1 + 2 + 1 + 5);
    }

    @Test
    void aViewerSeesAllFivePapersButNoShaftRecordsAndNoExcerptAsTheBasinsTotal() {
        String viewersKey = new Api(address, () -> key)
                .post("/api/v1/keys", Map.of("organisation", "public", "role", "viewer"))
                .expect(201)
                .get("key")
                .asString();
        Api viewer = new Api(address, () -> viewersKey);

        assertThat(viewer.get("/api/v1/estimates?to=2023-01-01T00:00:00Z")
                        .expect(200)
                        .get("items"))
                .hasSize(22 + 10 + 9 + 6 + 2)
                .allMatch(estimate -> estimate.get("citation").asString().contains(" et al. ("));
        viewer.get("/api/v1/sources/pniowek-v/hourly").expect(404);
        assertThat(viewer.get("/api/v1/facilities/pniowek/emissions?year=2018")
                        .expect(200)
                        .at("/bottomUp/e-prtr/ktPerYear")
                        .asDouble())
                .isEqualTo(54.7);
        JsonNode basin =
                viewer.get("/api/v1/regions/upper-silesia/emissions?year=2018").expect(200);
        assertThat(basin.get("bottomUp")).isEmpty();
        assertThat(basin.get("stated").findValuesAsString("name")).contains("E-PRTR", "CoMet v3", "CAMS-GLOB-ANT");
    }

    @Test
    void theDemoHoldsNoRealMineToMoreThanThePapersKnow() {
        Api admin = new Api(address, () -> key);

        assertThat(admin.get("/api/v1/regions/upper-silesia/upscaling?campaign=comet-2018-drone")
                        .expect(200)
                        .at("/samples/0/shafts")
                        .valueStream()
                        .filter(shaft -> !shaft.hasNonNull("recordedKtPerYear"))
                        .map(shaft -> shaft.get("source").asString()))
                .containsExactly("borynia-vi", "brzeszcze-ix");
        assertThat(admin.get("/api/v1/estimates?campaign=tropomi-2017-2020")
                        .expect(200)
                        .get("items"))
                .hasSize(2)
                .allMatch(total -> total.get("lower95KgPerHour").asDouble()
                        < 0.75 * total.get("rateKgPerHour").asDouble());
    }

    @Test
    void eachOtherMethodsIntervalHoldsItsSimulatedTruth() throws IOException {
        List<MatchResult> rows = Pattern.compile(" (\\d+) +\\d+ \\+/- +\\d+ +(-?\\d+) to (\\d+)")
                .matcher(demo.output())
                .results()
                .toList();

        assertThat(rows)
                .hasSize(5)
                .allSatisfy(row -> assertThat(Long.parseLong(row.group(1)))
                        .isBetween(Long.parseLong(row.group(2)), Long.parseLong(row.group(3))));
    }

    @Test
    void theGeneratedKeyIsForItsOwnerAndNeverLogged() throws IOException {
        assertThat(Files.getPosixFilePermissions(folder.resolve("data/admin-key")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(Files.readString(folder.resolve("data/firedamp.log")))
                .contains("GatewayApplication")
                .doesNotContain(key);
        assertThat(new Api(address, () -> "")
                        .get("/actuator/health")
                        .expect(200)
                        .get("status")
                        .asString())
                .isEqualTo("UP");
    }

    @Test
    void theReadmesWalkEndsInAComparison() throws IOException {
        Matcher walk = Pattern.compile("(?s)## From upload to comparison.*?```sh\n(.*?)```")
                .matcher(Files.readString(Launched.CHECKOUT.resolve("README.md")));
        assertThat(walk.find()).isTrue();
        String script = walk.group(1)
                .replace("http://127.0.0.1:8080", address)
                .replace(".firedamp/demo", "data")
                .replace("./firedamp", "\"$JAVA\" -jar \"$LAUNCHER\"");
        Map<String, String> environment = Map.of(
                "JAVA",
                Launched.JAVA,
                "LAUNCHER",
                Launched.CHECKOUT
                        .resolve("launcher/target/firedamp-launcher.jar")
                        .toString(),
                "no_proxy",
                "*");

        String output =
                new Launched(folder, environment, List.of("bash", "-euo", "pipefail", "-c", script)).awaitExit(0);

        assertThat(output).contains("\"verdict\": \"consistent\"");
    }

    @Test
    void oneDocumentDescribesAllServicesAndEveryRouteInItNeedsAKey() {
        Api anonymous = new Api(address, () -> "");
        JsonNode document = anonymous.get("/v3/api-docs").expect(200);

        assertThat(document.get("paths").propertyNames())
                .contains("/api/v1/keys", "/api/v1/datasets", "/api/v1/jobs", "/api/v1/comparisons")
                .allMatch(path -> path.startsWith("/api/v1/"));
        assertThat(document.findValuesAsString("operationId")).doesNotHaveDuplicates();
        assertThat(document.findValuesAsString("$ref"))
                .allMatch(ref -> !document.at(ref.substring(1)).isMissingNode());
        document.get("paths")
                .forEachEntry((path, methods) -> methods.propertyNames().forEach(method -> {
                    String example =
                            path.replaceAll("\\{\\w+}", UUID.randomUUID().toString());
                    String verb = method.toUpperCase(Locale.ROOT);
                    anonymous
                            .send(verb, example, HttpRequest.BodyPublishers.noBody())
                            .problem(401);
                    assertThat(new Api(address, () -> key)
                                    .send(verb, example, HttpRequest.BodyPublishers.noBody())
                                    .text())
                            .as("the gateway routes %s %s", verb, path)
                            .doesNotContain("There is no route", "no fault of the request");
                }));
        assertThat(anonymous.get("/swagger-ui/index.html").text()).contains("swagger-ui");
    }

    @Test
    void aTakenPortOrALockedFolderGetsOneLine() throws IOException {
        String port = String.valueOf(URI.create(address).getPort());

        assertThat(Launched.firedamp(folder, Map.of(), "serve", "--data", "other", "--port", port)
                        .awaitExit(1)
                        .lines())
                .containsExactly("firedamp: port " + port + " is already in use; choose another with --port");
        assertThat(Launched.firedamp(folder, Map.of(), "serve", "--data", "data", "--port", "0")
                        .awaitExit(1)
                        .lines())
                .singleElement()
                .asString()
                .contains("is in use by another Firedamp");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void afterAKillTheDemoRunsAgainAddsNothingAndStopsItsDatabase() throws IOException {
        demo.kill();

        String again = Launched.firedamp(folder, Map.of(), "demo", "--data", "data", "--port", "0", "--exit")
                .awaitExit(0);

        assertThat(tableOf(again)).isEqualTo(tableOf(demo.output()));
        assertThat(folder.resolve("data/postgres/data/postmaster.pid")).doesNotExist();
    }
}
