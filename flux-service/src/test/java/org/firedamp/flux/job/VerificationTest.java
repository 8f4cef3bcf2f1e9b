package org.firedamp.flux.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.flux.job.JobFixture.FLUX;
import static org.firedamp.flux.job.JobFixture.OWNER;
import static org.firedamp.flux.job.JobFixture.PEERS;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The scripted method's rate is the number of rows that it was given. The stored dataset has three. */
class VerificationTest {
    static final String HEADER = "time,ch4_ppm\n2024-06-12 09:00:00,2.0\n2024-06-12 09:00:01,2.1\n";
    static final String THREE_ROWS = HEADER + "2024-06-12 09:00:02,2.2\n";

    final String dataset = UUID.randomUUID().toString();
    final String original = "/api/v1/datasets/" + dataset + "/original";

    String jobOn(String file) {
        JobFixture.register();
        JobFixture.serveRows(dataset);
        PEERS.answer(
                "/api/v1/datasets/" + dataset,
                200,
                Map.of(
                        "id",
                        dataset,
                        "kind",
                        "in-situ",
                        "sha256",
                        Sha256.hex(file),
                        "options",
                        Map.of("timezone", "UTC")));
        PEERS.answer(original, 200, file.getBytes(UTF_8));
        String job = JobFixture.submit(
                Map.of("method", "scripted", "sources", List.of("shaft"), "datasets", List.of(dataset)));
        JobFixture.awaitStatus(job, "successful");
        return job;
    }

    static JsonNode verify(String job) {
        OWNER.post(job + "/verification", Map.of()).expect(202);
        return JobFixture.awaitStatus(job + "/verification", "successful").get("finding");
    }

    static void ageResultOf(String job) {
        FLUX.bean(JdbcClient.class)
                .sql(
                        "update job_result set document = jsonb_set(document::jsonb, '{provenance,version}', '\"0.0.1+old\"') where job_id = ?")
                .param(JobFixture.idOf(job))
                .update();
    }

    @Test
    void theSameNumbersAreConfirmedAndNothingMoreIsSentOrListed() {
        String job = jobOn(THREE_ROWS);
        OWNER.get(job + "/verification").problem(404);

        JsonNode finding = verify(job);

        assertThat(finding.get("verdict").asString()).isEqualTo("confirmed");
        assertThat(finding.get("valuesCompared").asInt()).isGreaterThan(15);
        assertThat(finding.at("/originals/0/sha256Now").asString()).isEqualTo(Sha256.hex(THREE_ROWS));
        assertThat(PEERS.received("/internal/v1/datasets/" + dataset + "/columns"))
                .hasSize(1);
        assertThat(JobFixture.deliveriesOf(job)).hasSize(1);
        assertThat(job)
                .endsWith(OWNER.get("/api/v1/jobs?limit=1")
                        .json()
                        .at("/items/0/id")
                        .asString());
        FLUX.as("institute-b", Role.PARTNER)
                .post(job + "/verification", Map.of())
                .problem(404);
        FLUX.as("authority", Role.REGULATOR).get(job + "/verification").problem(404);
    }

    @Test
    void storedRowsThatAreNotTheOriginalsAreFoundOut() {
        JsonNode finding = verify(jobOn(HEADER));

        assertThat(finding.get("verdict").asString()).isEqualTo("different");
        assertThat(finding.get("summary").asString()).contains("code is the same", "Do not rely");
        assertThat(finding.get("differences").toString())
                .isEqualTo("[{\"field\":\"/estimates/0/rateKgPerHour\",\"stored\":\"3.0\",\"now\":\"2.0\"}]");
    }

    @Test
    void anOriginalThatHasChangedOrCannotBeReadConfirmsNothing() {
        String job = jobOn(THREE_ROWS);
        verify(job);

        PEERS.answer(original, 200, THREE_ROWS.replace("2.2", "2.3").getBytes(UTF_8));
        assertThat(verify(job).get("verdict").asString()).isEqualTo("original-damaged");

        PEERS.answer(original, 409, Problem.conflict("Damaged.").body(original));
        assertThat(verify(job).at("/originals/0/sha256Now").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"true, confirmed, though the code has changed", "false, different, neither confirms nor refutes"})
    void anotherVersionIsNamed(boolean sameRows, String verdict, String words) {
        String job = jobOn(sameRows ? THREE_ROWS : HEADER);
        ageResultOf(job);

        JsonNode finding = verify(job);

        assertThat(finding.get("verdict").asString()).isEqualTo(verdict);
        assertThat(finding.get("summary").asString()).contains(words, "0.0.1+old");
    }

    @Test
    void onlyASuccessfulJobHasNumbersToVerify() {
        JobFixture.register();
        String job = JobFixture.submit(new JobFixture().request(Map.of("seed", ScriptedMethod.REFUSES)));
        JobFixture.awaitStatus(job, "failed");

        assertThat(OWNER.post(job + "/verification", Map.of()).problem(409)).contains("failed");
    }
}
