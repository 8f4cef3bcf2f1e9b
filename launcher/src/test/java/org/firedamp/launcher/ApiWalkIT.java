package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.launcher.ApiDocument.Operation;
import org.firedamp.launcher.ApiWalk.Exchange;
import org.firedamp.launcher.RouteTable.Who;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * One walk through every route as every kind of caller, held against the table of access and the OpenAPI document. It
 * comes late, so that it also searches what the other tests left in the log.
 */
@Order(Integer.MAX_VALUE - 1)
class ApiWalkIT {
    static SharedDemo platform;
    static ApiWalk walk;
    static ApiDocument document;

    @BeforeAll
    static void walk() throws IOException {
        platform = SharedDemo.get();
        walk = new ApiWalk(platform.address(), platform.key());
        document = walk.document;
        ApiExamples.write(walk);
    }

    @Test
    void everyOperationAndGisLayerIsInTheTable() {
        assertThat(document.operations.stream()
                        .filter(operation -> walk.listed.stream()
                                .noneMatch(exchange -> exchange.succeeded() && isOf(operation, exchange))))
                .as("launcher/src/test/resources/api/routes.txt must say who may use these")
                .isEmpty();
        assertThat(walk.rows)
                .allMatch(row -> !row.target().startsWith("/api/")
                        || document.operationFor(row.method(), row.target()).isPresent());
        Api viewer = walk.scene.as(Who.VIEWER);
        for (String path : viewer.get("/ogc/api").expect(200).get("paths").propertyNames()) {
            var route = new Operation("GET", "/ogc" + path, null);
            assertThat(walk.rows).as(path).anyMatch(row -> route.takes(row.method(), row.target()));
        }
        for (JsonNode layer : viewer.get("/ogc/collections").expect(200).get("collections")) {
            assertThat(walk.rows)
                    .anyMatch(row -> row.target()
                            .startsWith("/ogc/collections/" + layer.get("id").asString() + "/items"));
        }
    }

    @Test
    void eachCallerGetsWhatTheTableSays() {
        assertThat(walk.listed.stream()
                        .filter(exchange ->
                                exchange.answer().status() != exchange.row().statusFor(exchange.who()))
                        .map(exchange -> exchange + " gave " + exchange.answer().status() + " "
                                + StringUtils.truncate(exchange.answer().text(), 250)))
                .isEmpty();
        assertThat(walk.rows).allMatch(row -> row.statusFor(Who.NOBODY) == 401);
    }

    @Test
    void noAnswerToAnOutsiderHoldsAClosedIdHashOrFigure() {
        for (String closed : walk.scene.closed) {
            List<Exchange> telling = walk.all().stream()
                    .filter(exchange -> !(exchange.target() + exchange.sentJson()).contains(closed))
                    .filter(exchange -> (exchange.answer().text()
                                    + exchange.answer().headers().map())
                            .contains(closed))
                    .toList();
            assertThat(telling)
                    .as("those who are told %s", closed)
                    .isNotEmpty()
                    .noneMatch(exchange -> exchange.who().isOutsider());
        }
    }

    /** A mean, a count, a year or a verdict would give closed data away without quoting it. */
    @Test
    void closedDataChangesNothingThatAnOutsiderReads() {
        assertThat(walk.before).hasSizeGreaterThan(50).allSatisfy(earlier -> {
            Exchange later = walk.listed.stream()
                    .filter(exchange -> exchange.row().equals(earlier.row()) && exchange.who() == earlier.who())
                    .findFirst()
                    .orElseThrow();
            assertThat(timeless(later)).as("%s", later).isEqualTo(timeless(earlier));
        });
    }

    @Test
    void everyRequestAndAnswerIsAsDocumented() {
        Set<String> faults = new TreeSet<>();
        for (Exchange exchange : walk.all()) {
            document.operationFor(exchange.row().method(), exchange.target())
                    .ifPresent(operation -> Stream.concat(
                                    document.faultsOf(operation, exchange.answer()).stream(),
                                    faultsOfRequest(operation, exchange))
                            .forEach(fault -> faults.add(operation + " " + fault)));
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void everyDocumentedSuccessIsGivenInEachOfItsTypes() {
        Set<String> promised = new TreeSet<>();
        for (Operation operation : document.operations) {
            operation.definition().get("responses").forEachEntry((status, answer) -> {
                if (status.startsWith("2")) {
                    (answer.has("content") ? answer.get("content").propertyNames() : List.of(""))
                            .forEach(type -> promised.add(operation + " " + status + " " + type));
                }
            });
        }
        walk.all()
                .forEach(exchange -> document.operationFor(exchange.row().method(), exchange.target())
                        .ifPresent(operation -> promised.remove(operation + " "
                                + exchange.answer().status() + " " + ApiDocument.typeOf(exchange.answer()))));
        assertThat(promised).as("documented, and never seen").isEmpty();
    }

    @Test
    void theJudgeRefusesAnUnknownFieldAMissingOneAndAWrongNull() {
        JsonNode schema = JsonMapper.shared().readTree("{\"$ref\": \"#/components/schemas/Source\"}");
        ObjectNode source = (ObjectNode)
                walk.scene.as(Who.VIEWER).get("/api/v1/sources/walk-1").expect(200);

        assertThat(document.faultsOf(schema, source.deepCopy().putNull("lat"))).isEmpty();
        assertThat(document.faultsOf(schema, source.deepCopy().put("depthM", 1)))
                .hasSize(1);
        assertThat(document.faultsOf(schema, source.deepCopy().without("lat"))).hasSize(1);
        assertThat(document.faultsOf(schema, source.deepCopy().putNull("name"))).hasSize(1);
    }

    @Test
    void everythingIsDescribed() {
        Map<String, JsonNode> parts = new TreeMap<>();
        for (Operation operation : document.operations) {
            parts.put(operation.toString(), operation.definition());
            operation.parameters().forEach(parameter -> parts.put(operation + " " + parameter.get("name"), parameter));
        }
        document.root.at("/components/schemas").forEachEntry((name, schema) -> {
            parts.put(name, schema);
            schema.path("properties").forEachEntry((field, property) -> parts.put(name + "." + field, property));
        });
        assertThat(parts.keySet().stream().filter(name -> !parts.get(name).has("description")))
                .as("describe these where they are declared, or in the gateway's openapi/glossary.yaml")
                .isEmpty();
        assertThat(parts.get("Estimate.rateKgPerHour").get("description").asString())
                .endsWith("In kg/h.");
        assertThat(parts.get("AnnualFigure.ktPerYear").get("x-unit").asString()).isEqualTo("kt/yr");
        assertThat(document.root.findValuesAsString("operationId")).doesNotHaveDuplicates();
        assertThat(document.root.findParents("$ref"))
                .noneMatch(reference -> document.resolve(reference).isMissingNode());
    }

    @Test
    void everyParameterAndJsonBodyHasAnExampleThatFits() {
        Set<String> faults = new TreeSet<>();
        for (Operation operation : document.operations) {
            for (JsonNode parameter : operation.parameters()) {
                check(
                        operation + " " + parameter.get("name"),
                        parameter.get("schema"),
                        parameter.at("/schema/examples").valueStream().toList(),
                        faults);
            }
            Stream.concat(
                            Stream.of(operation.definition().path("requestBody")),
                            operation.definition().get("responses").valueStream())
                    .forEach(body -> document.resolve(body).path("content").forEachEntry((type, content) -> {
                        if (type.endsWith("json")) {
                            List<JsonNode> examples = content.has("example")
                                    ? List.of(content.get("example"))
                                    : content.path("examples")
                                            .valueStream()
                                            .map(example ->
                                                    document.resolve(example).get("value"))
                                            .toList();
                            check(content.get("schema").toString(), content.get("schema"), examples, faults);
                        }
                    }));
        }
        assertThat(faults).as(ApiExamples.REMEDY).isEmpty();
    }

    @Test
    void noCellOfAnyCsvCanRunAsAFormula() {
        List<String> cells = walk.further.stream()
                .filter(exchange -> ApiDocument.typeOf(exchange.answer()).equals("text/csv"))
                .flatMap(exchange ->
                        CsvReader.builder().ofCsvRecord(exchange.answer().text()).stream())
                .flatMap(line -> line.getFields().stream())
                .toList();

        assertThat(cells).contains("'=1+1");
        assertThat(cells.stream().filter(cell -> cell.matches("(?s)\\s*[=+@-].*")))
                .allMatch(cell -> cell.matches("-[\\d.]+(E-?\\d+)?"));
    }

    @Test
    void noSecretReachesTheLogOrAnAnswer() throws IOException {
        String key = walk.scene.keys.get(Who.OWNER);
        String login = Base64.getEncoder().encodeToString(("gis:" + key).getBytes(UTF_8));
        walk.scene
                .as(Who.NOBODY)
                .get("/ogc/collections", "Authorization", "Basic " + login)
                .expect(200);
        walk.scene.with(key + "x").get("/api/v1/keys/current").expect(401);
        walk.scene.as(Who.NOBODY).get("/api/v1/datasets?access_token=" + key).expect(401);
        for (String slip : List.of("/api/v1/keys/", "/api/v1/key/", "/api/v1/jobs/a/b/")) {
            walk.scene.as(Who.ADMIN).delete(slip + key).expect(404);
        }
        URI gateway = URI.create(platform.address());
        try (Socket socket = new Socket(gateway.getHost(), gateway.getPort())) {
            // A key that was pasted with a stray control character.
            socket.getOutputStream()
                    .write(("GET / HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer " + key + "\u0016\r\n\r\n")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .endsWith("400");
        }

        Path data = platform.folder().resolve("data");
        // Every signed token starts with eyJhbGci, which is {"alg in Base64.
        List<String> secrets = new ArrayList<>(List.of(login, "eyJhbGci"));
        walk.scene.keys.values().stream()
                .filter(issued -> !issued.isEmpty())
                .forEach(issued -> secrets.addAll(List.of(issued, Sha256.hex(issued))));
        for (ServiceSchema service : ServiceSchema.values()) {
            secrets.add(
                    Files.readString(data.resolve(service.id() + "-password")).strip());
        }
        try (Stream<Path> files = Files.walk(data, 2)) {
            List<Path> logs =
                    files.filter(file -> file.toString().endsWith(".log")).toList();
            assertThat(logs).contains(data.resolve("firedamp.log"));
            for (Path log : logs) {
                assertThat(new String(Files.readAllBytes(log), UTF_8).lines())
                        .as("%s", log)
                        .noneMatch(line -> secrets.stream().anyMatch(line::contains));
            }
        }
        assertThat(walk.scene.as(Who.ADMIN).get("/actuator/prometheus").text())
                .contains("http_server")
                .doesNotContain(key);
        assertThat(platform.process().output()).doesNotContain(key, "eyJhbGci");
        assertThat(walk.all())
                .noneMatch(
                        exchange -> secrets.stream().anyMatch(exchange.answer().text()::contains));
    }

    private static boolean isOf(Operation operation, Exchange exchange) {
        return operation.takes(exchange.row().method(), exchange.target())
                && document.operationFor(exchange.row().method(), exchange.target())
                        .orElseThrow()
                        .equals(operation);
    }

    private static Stream<String> faultsOfRequest(Operation operation, Exchange exchange) {
        if (!exchange.succeeded()) {
            return Stream.of();
        }
        Stream<String> unknown =
                UriComponentsBuilder.fromUriString(exchange.target()).build().getQueryParams().keySet().stream()
                        .filter(name -> operation.parameters().stream()
                                .noneMatch(known -> known.get("name").asString().equals(name)))
                        .map(name -> "takes the undocumented parameter " + name);
        JsonNode schema = operation.definition().at("/requestBody/content/application~1json/schema");
        return exchange.sentJson().isEmpty()
                ? unknown
                : Stream.concat(
                        unknown, document.faultsOf(schema, JsonMapper.shared().readTree(exchange.sentJson())).stream());
    }

    private static void check(String place, JsonNode schema, List<JsonNode> examples, Set<String> faults) {
        if (examples.isEmpty()) {
            faults.add(place + " has no example");
        }
        examples.forEach(
                example -> document.faultsOf(schema, example).forEach(fault -> faults.add(place + " " + fault)));
    }

    private static String timeless(Exchange exchange) {
        return exchange.answer().text().replaceAll("\"timeStamp\":\"[^\"]+\"", "");
    }
}
