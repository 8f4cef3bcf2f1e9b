package org.firedamp.flux.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.service.identity.Role;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class JobsTest extends JobFixture {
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
}
