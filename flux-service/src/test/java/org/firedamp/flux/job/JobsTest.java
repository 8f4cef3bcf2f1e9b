package org.firedamp.flux.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestService;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

class JobsTest {
    static final StandInPeer PEERS = SharedFlux.PEERS;
    static final TestService FLUX = SharedFlux.SERVICE;
    static final Api OWNER = FLUX.as("institute-a", Role.PARTNER);

    final String dataset = dataset("in-situ");

    @BeforeAll
    static void register() {
        PEERS.answer(EstimatesMessage.PATH, 204, Map.of());
        PEERS.answer("/internal/v1/sources/unplaced", 200, new SourceSite("unplaced", null, null, null));
        source("shaft", 50);
    }

    static void source(String id, double lat) {
        PEERS.answer("/internal/v1/sources/" + id, 200, new SourceSite(id, lat, 19.0, null));
        PEERS.answer(
                "/internal/v1/sources/" + id + "/neighbours",
                200,
                List.of(new SourceSite("next-door", 50.01, 19.0, null)));
    }

    static String dataset(String kind) {
        String id = UUID.randomUUID().toString();
        PEERS.answer(
                "/api/v1/datasets/" + id,
                200,
                Map.of(
                        "id",
                        id,
                        "kind",
                        kind,
                        "sha256",
                        "hash-" + id,
                        "campaign",
                        "june",
                        "rows",
                        3,
                        "start",
                        Instant.EPOCH,
                        "end",
                        Instant.EPOCH,
                        "columns",
                        Map.of("ch4_ppm", Map.of())));
        serveRows(id);
        return id;
    }

    static void serveRows(String id) {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try {
            ObservationCodec.writeAll(Observations.at(1, 2, 3).build(), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PEERS.answer("/internal/v1/datasets/" + id + "/columns", 200, rows.toByteArray());
    }

    Map<String, Object> request(Map<String, ?> parameters) {
        return Map.of(
                "method",
                "scripted",
                "sources",
                List.of("shaft"),
                "datasets",
                List.of(dataset),
                "parameters",
                parameters);
    }

    Map<String, Object> requestWith(String field, Object value) {
        Map<String, Object> request = new HashMap<>(request(Map.of()));
        request.put(field, value);
        return request;
    }

    static String submit(Object request) {
        return "/api/v1/jobs/"
                + OWNER.post("/api/v1/jobs", request).expect(202).get("id").asString();
    }

    static JsonNode awaitStatus(String job, String status) {
        return await().atMost(Duration.ofSeconds(60))
                .until(
                        () -> OWNER.get(job).expect(200),
                        answer -> answer.get("status").asString().equals(status));
    }

    static List<JsonNode> deliveriesOf(String job) {
        await().until(() -> FLUX.bean(JdbcClient.class)
                        .sql("select count(*) from outbox")
                        .query(Long.class)
                        .single()
                == 0);
        return PEERS.received(EstimatesMessage.PATH).stream()
                .map(StandInPeer.Received::json)
                .filter(message -> job.endsWith(message.get("job").asString()))
                .toList();
    }

    static UUID idOf(String job) {
        return UUID.fromString(job.substring(job.lastIndexOf('/') + 1));
    }

    @Test
    void aResultCarriesItsProvenanceAndIsSentOnce() {
        String job = submit(request(Map.of("inletDelayS", 5, "seed", 77)));

        assertThat(awaitStatus(job, "successful").get("progress").asDouble()).isEqualTo(1);
        JsonNode result = OWNER.get(job + "/result").expect(200);
        assertThat(result.at("/estimates/0/rateKgPerHour").asDouble()).isEqualTo(3);
        assertThat(result.at("/estimates/0/budget/windSpeedKgPerHour").asDouble())
                .isEqualTo(1);
        assertThat(result.at("/diagnostics/neighbours").asInt()).isEqualTo(1);
        assertThat(result.at("/provenance/datasets/0/sha256").asString()).isEqualTo("hash-" + dataset);
        assertThat(result.at("/provenance/parameters/inletDelayS").asDouble()).isEqualTo(5);
        assertThat(result.at("/provenance/parameters/roughnessLengthM").asDouble())
                .isEqualTo(0.1);
        assertThat(result.at("/provenance/seed").asLong()).isEqualTo(77);
        assertThat(result.at("/provenance/version").asString()).matches("\\d+\\.\\d+\\.\\d+\\+[0-9a-f]{12}");

        // As when a worker that was given up for dead comes to its end after all.
        FLUX.bean(JobRunner.class).run(new Run(idOf(job), 1, false));

        assertThat(deliveriesOf(job)).singleElement().satisfies(message -> {
            assertThat(message.get("estimates")).isEqualTo(result.get("estimates"));
            assertThat(message.get("campaign").asString()).isEqualTo("june");
        });
        assertThat(OWNER.get(job + "/table?format=csv").text().lines()).containsExactly("lat", "-1.5");
        OWNER.delete(job).problem(409);
    }

    @Test
    void theSameMeaningIsTheSameJobEvenAtTheSameMoment() {
        Set<String> jobs = IntStream.range(0, 6)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> submit(request(Map.of("inletDelayS", 5))), run -> new Thread(run).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .collect(Collectors.toSet());

        assertThat(jobs).containsExactly(submit(request(Map.of("inletDelayS", 5.0, "roughnessLengthM", 0.1))));
        assertThat(jobs).doesNotContain(submit(request(Map.of("inletDelayS", 6))));
    }

    @Test
    void aFinishedJobThatIsAskedForAgainBecomesTheLatestRun() {
        String job = submit(request(Map.of()));
        awaitStatus(job, "successful");

        assertThat(submit(request(Map.of()))).isEqualTo(job);

        List<JsonNode> sent = deliveriesOf(job);
        assertThat(sent.get(1).get("estimates")).isEqualTo(sent.get(0).get("estimates"));
        assertThat(sent.get(1).at("/originals/0").asString()).isEqualTo("hash-" + dataset);
        assertThat(Instant.parse(sent.get(1).get("submittedAt").asString()))
                .isAfter(Instant.parse(sent.get(0).get("submittedAt").asString()));
    }

    @Test
    void aMovedSourceOrAnotherOrganisationMakesAnotherJob() {
        source("moving", 50);
        Map<String, Object> request = requestWith("sources", List.of("moving"));
        String first = submit(request);

        assertThat(first)
                .doesNotEndWith(FLUX.as("institute-b", Role.PARTNER)
                        .post("/api/v1/jobs", request)
                        .expect(202)
                        .get("id")
                        .asString());
        source("moving", 50.001);
        assertThat(submit(request)).isNotEqualTo(first);
    }

    @Test
    void cancellingStopsTheMethodAndLeavesNoResult() {
        Map<String, Object> endless = request(Map.of("seed", ScriptedMethod.ENDLESS));
        String job = submit(endless);
        await().until(() -> OWNER.get(job).json().get("progress").asDouble() == 0.4);
        assertThat(OWNER.get(job).json().get("stage").asString()).isEqualTo("going round");
        assertThat(OWNER.get(job + "/result").problem(409)).contains("running");
        FLUX.as("authority", Role.REGULATOR).delete(job).problem(403);

        assertThat(OWNER.delete(job).expect(200).get("status").asString()).isEqualTo("dismissed");

        await().until(() -> FLUX.bean(ScriptedMethod.class).running.get() == 0);
        assertThat(OWNER.get(job + "/result").problem(409)).contains("cancelled");
        assertThat(deliveriesOf(job)).isEmpty();
        String again = submit(endless);
        OWNER.delete(again).expect(200);
        assertThat(again).isNotEqualTo(job);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 422, No leg crosses the wind, true",
        "3, 500, ArithmeticException, false",
        "4, 500, out of memory, false"
    })
    void aFailureNamesItsCause(int script, int status, String cause, boolean sameJobAgain) {
        String job = submit(request(Map.of("seed", script)));

        assertThat(awaitStatus(job, "failed").at("/error/detail").asString())
                .contains(cause)
                .doesNotContain("our code");
        assertThat(OWNER.get(job + "/result").problem(status)).contains(cause);
        assertThat(deliveriesOf(job)).isEmpty();
        assertThat(submit(request(Map.of("seed", script))).equals(job)).isEqualTo(sameJobAgain);
    }

    @Test
    void aDryRunTellsWhatWasFoundAndFailedAndKeepsNothing() {
        String stored = "select count(*) from job";
        long before = FLUX.bean(JdbcClient.class).sql(stored).query(Long.class).single();

        JsonNode check =
                OWNER.post("/api/v1/jobs?dryRun=true", request(Map.of())).expect(200);

        assertThat(check.get("runnable").asBoolean()).isTrue();
        assertThat(check.at("/found/0").asString()).isEqualTo("3 rows.");
        assertThat(check.at("/flags/0/code").asString()).isEqualTo("scripted");
        assertThat(check.at("/datasets/0/columns/0").asString()).isEqualTo("ch4_ppm");
        assertThat(check.has("estimates")).isFalse();
        assertThat(FLUX.bean(JdbcClient.class).sql(stored).query(Long.class).single())
                .isEqualTo(before);
        FLUX.as("institute-a", Role.VIEWER)
                .post("/api/v1/jobs?dryRun=true", request(Map.of()))
                .problem(403);
    }

    @Test
    void aDryRunListsAllThatIsMissing() {
        JsonNode incomplete = OWNER.post(
                        "/api/v1/jobs?dryRun=true",
                        Map.of(
                                "method",
                                "scripted",
                                "sources",
                                List.of("unplaced", "nowhere"),
                                "datasets",
                                List.of(dataset("wind"))))
                .expect(200);
        JsonNode refused = OWNER.post("/api/v1/jobs?dryRun=true", request(Map.of("seed", ScriptedMethod.REFUSES)))
                .expect(200);

        assertThat(incomplete.get("missing").toString()).contains("kind in-situ", "no position", "no source 'nowhere'");
        assertThat(refused.get("runnable").asBoolean()).isFalse();
        assertThat(refused.at("/missing/0").asString()).isEqualTo("No leg crosses the wind.");
    }

    @Test
    void aRegionTakesThePriorsSourcesInsideItAndSaysWhichThePriorLacks() {
        UUID prior = UUID.randomUUID();
        List<PriorRates.Rate> both =
                List.of(new PriorRates.Rate("shaft", 50, 19, 700), new PriorRates.Rate("next-door", 50.01, 19, 300));
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                asked -> new StandInPeer.Reply(
                        200,
                        new PriorRates(
                                prior,
                                "hash",
                                2018,
                                both.subList(
                                        0, "region=basin".equals(asked.uri().getQuery()) ? 1 : 2))));
        PEERS.answer(
                "/internal/v1/regions/basin/sources",
                200,
                List.of(
                        new PriorRates.Registered("same-shaft", 50.001, 19.0, 1900, 2100),
                        new PriorRates.Registered("closed", 49.5, 19.0, 1900, 2017),
                        new PriorRates.Registered("unlisted", 49.6, 19.0, 2018, 2100)));
        Map<String, Object> request = requestWith("parameters", Map.of("prior", prior, "region", "basin"));
        request.remove("sources");

        String job = submit(request);

        awaitStatus(job, "successful");
        JsonNode result = OWNER.get(job + "/result").expect(200);
        assertThat(result.at("/estimates/0/region").asString()).isEqualTo("basin");
        assertThat(result.at("/estimates/0/flags/1/code").asString()).isEqualTo("region-partly-covered");
        assertThat(result.at("/provenance/prior/region/sourcesLacking").toString())
                .isEqualTo("[\"unlisted\"]");
        assertThat(result.at("/provenance/sources")).hasSize(1);
        assertThat(result.at("/provenance/neighbours/0/priorKgPerHour").asDouble())
                .isEqualTo(300);

        request.put("sources", List.of("shaft", "next-door"));
        assertThat(OWNER.post("/api/v1/jobs", request).problem(422)).contains("Leave out 'sources' or 'region'");
        assertThat(refusal("parameters", Map.of("region", "basin"), 422)).contains("Give 'prior' too");
        assertThat(refusal("parameters", Map.of("prior", prior, "region", "nowhere"), 404))
                .contains("no region");
    }

    @Test
    void aGridOfAnySizeIsThePriorOfTheSatelliteMethodAlone() {
        UUID prior = UUID.randomUUID();
        List<PriorRates.Cell> cells = Collections.nCopies(1500, new PriorRates.Cell(19, 50, 19.1, 50.1, 1));
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                200,
                new PriorRates(
                        prior,
                        "hash",
                        2018,
                        List.of(),
                        new PriorRates.Grid(List.of("sum"), true, true, 1, cells, cells)));
        PEERS.answer("/internal/v1/regions/gridded/sources", 200, List.of());
        Map<String, Object> parameters = Map.of("prior", prior, "region", "gridded");
        assertThat(refusal("parameters", parameters, 422)).contains("Only wind-assigned-anomaly");

        Map<String, Object> request = requestWith("parameters", parameters);
        request.put("method", "wind-assigned-anomaly");
        request.put("datasets", List.of(dataset("satellite"), dataset("wind")));
        assertThat(OWNER.post("/api/v1/jobs", request).problem(422)).contains("Leave 'sources' out");
        request.remove("sources");
        assertThat(OWNER.post("/api/v1/jobs", request).expect(202).get("sources"))
                .isEmpty();
    }

    @Test
    void aPriorGivesTheSourcesAndACampaignTheDatasets() {
        UUID prior = UUID.randomUUID();
        PEERS.answer(
                "/internal/v1/inventories/" + prior + "/prior",
                200,
                new PriorRates(prior, "prior-hash", 2018, List.of(new PriorRates.Rate("shaft", 50, 19, 700))));
        PEERS.answer(
                "/api/v1/datasets",
                listing -> new StandInPeer.Reply(
                        200,
                        new Page<>(
                                listing.uri().getQuery().contains("campaign=lipiec & sierpień&kind=in-situ")
                                        ? List.of(Map.of("id", dataset, "kind", "in-situ", "sha256", "hash"))
                                        : List.of(),
                                null)));

        String job = submit(
                Map.of("method", "scripted", "campaign", "lipiec & sierpień", "parameters", Map.of("prior", prior)));

        assertThat(awaitStatus(job, "successful").at("/datasets/0").asString()).isEqualTo(dataset);
        JsonNode provenance = OWNER.get(job + "/result").expect(200).get("provenance");
        assertThat(provenance.at("/sources/0/priorKgPerHour").asDouble()).isEqualTo(700);
        assertThat(provenance.at("/prior/sha256").asString()).isEqualTo("prior-hash");
        assertThat(refusal("campaign", "misspelt", 422)).contains("'misspelt' has no dataset");
        assertThat(refusal("parameters", Map.of("prior", UUID.randomUUID()), 404))
                .contains("no inventory");
    }

    @Test
    void aJobWaitsOutAServiceThatIsDown() {
        PEERS.answer("/internal/v1/datasets/" + dataset + "/columns", 503, Map.of());
        String job = submit(request(Map.of()));
        await().until(() -> OWNER.get(job).json().path("stage").asString("").contains("not answering"));

        serveRows(dataset);

        awaitStatus(job, "successful");
        assertThat(deliveriesOf(job)).hasSize(1);
    }

    @Test
    void aJobIsClosedToOtherOrganisationsAndToViewers() {
        String job = submit(request(Map.of()));

        for (Api outsider : List.of(FLUX.as("institute-c", Role.PARTNER), FLUX.as("institute-a", Role.VIEWER))) {
            outsider.get(job).problem(404);
            outsider.get(job + "/result").problem(404);
            outsider.get(job + "/table").problem(404);
            outsider.delete(job).problem(404);
            assertThat(outsider.get("/api/v1/jobs").expect(200).get("items")).isEmpty();
        }
        FLUX.as("institute-a", Role.VIEWER)
                .post("/api/v1/jobs", request(Map.of()))
                .problem(403);
        assertThat(job)
                .endsWith(FLUX.as("authority", Role.REGULATOR)
                        .get("/api/v1/jobs?limit=1")
                        .expect(200)
                        .at("/items/0/id")
                        .asString());
    }

    @Test
    void refusesARequestThatCannotRunAndSaysWhy() {
        assertThat(refusal("method", "magic", 422)).contains("'magic'", "curtain-mass-balance");
        assertThat(refusal("sources", List.of(), 422)).contains("'sources'");
        assertThat(refusal("sources", List.of("shaft", "shaft"), 422)).contains("twice");
        assertThat(refusal("sources", List.of("nowhere"), 422)).contains("no source 'nowhere'");
        assertThat(refusal("sources", List.of("unplaced"), 422)).contains("no position");
        assertThat(refusal("sources", List.of("../estimates"), 422)).contains("'../estimates'");
        assertThat(refusal("datasets", List.of(UUID.randomUUID()), 404)).contains("no dataset");
        assertThat(refusal("datasets", List.of(dataset("wind")), 422)).contains("needs a dataset of the kind in-situ");
        assertThat(refusal("datasets", List.of(dataset, dataset("shaft-rates")), 422))
                .contains("shaft-rates");
        assertThat(refusal("parameters", Map.of("inletDelay", 5), 400)).contains("'inletDelay'", "inletDelayS");
        assertThat(refusal("parameters", Map.of("inletDelayS", "five"), 422))
                .contains("parameters.inletDelayS", "a number");
        assertThat(refusal("parameters", Map.of("start", "2022-06-14T08:00:00"), 422))
                .contains("zone");
        assertThat(refusal("parameters", Map.of("legs", List.of(Map.of("start", "2022-06-14T08:00:00Z"))), 422))
                .contains("legs");
        assertThat(refusal("parameters", List.of(5), 422)).contains("an object");
    }

    String refusal(String field, Object value, int status) {
        return OWNER.post("/api/v1/jobs", requestWith(field, value)).problem(status);
    }

    @Test
    void eachMethodsSchemaTellsTheTruthAboutItsParameters() {
        Methods methods = FLUX.bean(Methods.class);
        JsonNode described = OWNER.get("/api/v1/methods").expect(200).get("items");
        assertThat(described.findValuesAsString("id")).contains("curtain-mass-balance");

        for (JsonNode description : described) {
            EstimationMethod method = methods.require(description.get("id").asString());
            JsonNode properties = description.at("/parameters/properties");
            assertThat(properties.propertyNames())
                    .containsExactlyInAnyOrderElementsOf(
                            methods.parameters(method, null).asUsed().propertyNames());
            properties.forEachEntry((name, property) -> Map.of("minimum", -1e-6, "maximum", 1e-6)
                    .forEach((bound, beyond) -> {
                        if (property.has(bound)) {
                            double limit = property.get(bound).asDouble();
                            // Written as in the schema, since a whole number may not be sent as 20.0.
                            methods.parameters(
                                    method,
                                    JsonNodeFactory.instance.objectNode().set(name, property.get(bound)));
                            assertThatThrownBy(() -> methods.parameters(
                                            method,
                                            JsonNodeFactory.instance
                                                    .objectNode()
                                                    .put(name, limit + beyond)))
                                    .isInstanceOfSatisfying(
                                            Problem.class,
                                            problem -> assertThat(
                                                            problem.body(null).parameter())
                                                    .isEqualTo("parameters." + name));
                        }
                    }));
        }
    }
}
