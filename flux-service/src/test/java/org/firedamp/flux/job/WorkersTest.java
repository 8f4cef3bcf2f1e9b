package org.firedamp.flux.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.firedamp.flux.job.JobFixture.FLUX;
import static org.firedamp.flux.job.JobFixture.awaitStatus;
import static org.firedamp.flux.job.JobFixture.deliveriesOf;
import static org.firedamp.flux.job.JobFixture.idOf;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.unit.DataSize;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The service's own worker is stopped, and each test starts those that it wants. */
class WorkersTest {
    static final Duration FOREVER = Duration.ofDays(1);
    static final Duration PATIENCE = Duration.ofMinutes(1);
    static final int QUICK = 0;
    static final Api ADMIN = FLUX.as("platform", Role.ADMIN);

    final JdbcClient sql = FLUX.bean(JdbcClient.class);
    final JobTransitions transitions = FLUX.bean(JobTransitions.class);
    final List<Worker> workers = new ArrayList<>();

    @BeforeEach
    void stopTheServicesWorker() {
        JobFixture.register();
        FLUX.bean(Worker.class).stop();
        emptyTheQueue();
    }

    @AfterEach
    void startItAgain() {
        workers.forEach(Worker::stop);
        emptyTheQueue();
        FLUX.bean(Worker.class).start();
    }

    void emptyTheQueue() {
        sql.sql("select id from job").query(UUID.class).list().forEach(transitions::dismiss);
        await().atMost(PATIENCE)
                .until(() -> FLUX.bean(ScriptedMethod.class).running.get() == 0);
    }

    Worker worker(int places, Duration timeLimit, Duration shortJob) {
        Worker worker = new Worker(
                FLUX.bean(Turns.class),
                transitions,
                FLUX.bean(JobRunner.class),
                new JobLimits(places, timeLimit, DataSize.ofGigabytes(1), shortJob, PATIENCE));
        workers.add(worker);
        worker.start();
        return worker;
    }

    static Map<String, Object> request(int script) {
        return new JobFixture().request(Map.of("seed", script));
    }

    static String submit(String organisation, int script) {
        return submit(organisation, request(script));
    }

    static String submit(String organisation, Object request) {
        return "/api/v1/jobs/"
                + FLUX.as(organisation, Role.PARTNER)
                        .post("/api/v1/jobs", request)
                        .expect(202)
                        .get("id")
                        .asString();
    }

    static JsonNode awaitField(String job, String field, String part) {
        return await().atMost(PATIENCE)
                .until(
                        () -> ADMIN.get(job).expect(200),
                        answer -> answer.path(field).asString("").contains(part));
    }

    static String statusOf(String job) {
        return ADMIN.get(job).expect(200).get("status").asString();
    }

    int runsOf(String job) {
        return sql.sql("select run from job where id = ?")
                .param(idOf(job))
                .query(Integer.class)
                .single();
    }

    /** A worker starts the job and is never heard of again. */
    Run dieWith(String job) {
        boolean alone = sql.sql("select runs_alone from job where id = ?")
                .param(idOf(job))
                .query(Boolean.class)
                .single();
        Run run = transitions.start(new Turns.Waiting(idOf(job), alone)).orElseThrow();
        sql.sql("update job set heartbeat_at = '-infinity' where id = ?")
                .param(idOf(job))
                .update();
        transitions.takeBackFromSilentWorkers(Duration.ZERO);
        return run;
    }

    @Test
    void twoWorkersShareAQueueAndRunEachJobOnce() {
        List<String> endless = Stream.generate(() -> submit("busy", ScriptedMethod.ENDLESS))
                .limit(2)
                .toList();
        List<String> quick =
                Stream.generate(() -> submit("busy", QUICK)).limit(8).toList();
        worker(1, FOREVER, FOREVER);
        awaitField(endless.get(0), "stage", "going round");
        assertThat(statusOf(endless.get(1))).isEqualTo("accepted");

        worker(1, FOREVER, FOREVER);
        awaitField(endless.get(1), "stage", "going round");
        endless.forEach(ADMIN::delete);

        for (String job : quick) {
            awaitField(job, "status", "successful");
            assertThat(runsOf(job)).isEqualTo(1);
            assertThat(deliveriesOf(job)).hasSize(1);
        }
    }

    @Test
    void organisationsTakeTurnsWhoeverQueuedFirst() {
        Stream.of("a", "a", "a", "b", "b", "c").forEach(name -> submit("turns-" + name, QUICK));

        StringBuilder order = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            Run run = transitions
                    .start(FLUX.bean(Turns.class).next().orElseThrow())
                    .orElseThrow();
            FLUX.bean(JobRunner.class).run(run);
            order.append(ADMIN.get("/api/v1/jobs/" + run.job())
                    .json()
                    .get("owner")
                    .asString()
                    .substring(6));
        }

        assertThat(order).hasToString("abcaba");
    }

    @Test
    void aShortJobPassesTheLongJobsOfTwoOtherOrganisations() {
        String first = submit("long-a", ScriptedMethod.ENDLESS);
        String queued = submit("long-a", ScriptedMethod.ENDLESS);
        worker(1, FOREVER, Duration.ofSeconds(1));
        awaitField(first, "stage", "going round");
        String inThePlaceForShortJobs = submit("long-b", ScriptedMethod.ENDLESS);
        awaitField(inThePlaceForShortJobs, "stage", "going round");

        awaitField(submit("short", QUICK), "status", "successful");

        assertThat(statusOf(first)).isEqualTo("running");
        assertThat(runsOf(first)).isEqualTo(1);
        assertThat(statusOf(queued)).isEqualTo("accepted");
        awaitField(inThePlaceForShortJobs, "stage", "place for long jobs");
    }

    @Test
    void aJobOverItsTimeFailsAndCanBeAskedForAgain() {
        Map<String, Object> request = request(ScriptedMethod.ENDLESS);
        String job = submit("slow", request);
        worker(1, Duration.ofSeconds(1), FOREVER);

        awaitField(job, "status", "failed");

        assertThat(ADMIN.get(job + "/result").problem(413)).contains("1 s", "FIREDAMP_JOB_TIME_LIMIT");
        await().atMost(PATIENCE)
                .until(() -> FLUX.bean(ScriptedMethod.class).running.get() == 0);
        assertThat(submit("slow", request)).isNotEqualTo(job);
    }

    @Test
    void theSizeLimitCountsTheRowsOfAllDatasetsThatAreHeld() {
        JobPlan plan = FLUX.bean(Jobs.class)
                .findById(idOf(submit("large", QUICK)))
                .orElseThrow()
                .plan(FLUX.bean(JsonMapper.class));
        PlannedData data = new PlannedData(
                plan,
                (dataset, from, to, reader) ->
                        reader.accept(Observations.at(1, 2, 3).build()),
                new JobLimits(1, FOREVER, DataSize.ofBytes(47), FOREVER, FOREVER),
                Progress.NONE);
        MethodData.Dataset first = data.datasets().get(0);
        MethodData.Dataset second = new MethodData.Dataset(UUID.randomUUID(), "wind", "second");

        data.read(first, null, null);
        data.read(first, null, null);
        data.scan(second, null, null, piece -> {});

        assertThatThrownBy(() -> data.read(second, null, null)).hasMessageContaining("FIREDAMP_JOB_SIZE_LIMIT");
    }

    @Test
    void aJobThatFindsNoMemoryBesideAnotherSucceedsAlone() {
        String hog = submit("hog", ScriptedMethod.ENDLESS);
        worker(2, FOREVER, FOREVER);
        awaitField(hog, "stage", "going round");
        String bystander = submit("bystander", ScriptedMethod.FINDS_NO_MEMORY_IN_COMPANY);
        awaitField(bystander, "stage", "a worker to itself");

        ADMIN.delete(hog).expect(200);

        awaitField(bystander, "status", "successful");
        assertThat(runsOf(bystander)).isEqualTo(2);
    }

    @Test
    void aJobThatKillsWorkersFailsAndTheJobThatDiedBesideItDoesNot() {
        String killer = submit("institute-a", QUICK);
        String bystander = submit("institute-a", QUICK);
        dieWith(bystander);
        dieWith(bystander);
        dieWith(killer);
        assertThat(FLUX.bean(Turns.class).next()).contains(new Turns.Waiting(idOf(killer), false));
        dieWith(killer);
        assertThat(FLUX.bean(Turns.class).next()).contains(new Turns.Waiting(idOf(killer), true));
        IntStream.range(0, 3).forEach(death -> dieWith(killer));

        worker(2, FOREVER, FOREVER);

        assertThat(ADMIN.get(killer + "/result").problem(500)).contains("died 5 times");
        awaitStatus(bystander, "successful");
        assertThat(deliveriesOf(bystander)).hasSize(1);
    }

    @Test
    void aWorkerThatWasGivenUpForDeadCannotSpoilTheNextRun() {
        String job = submit("institute-a", ScriptedMethod.ENDLESS);
        Run stale = dieWith(job);
        worker(1, FOREVER, FOREVER);
        awaitField(job, "stage", "going round");

        transitions.fail(stale, Problem.unusable("Too late."));
        transitions.handBack(stale, JobTransitions.Reason.OUTAGE);

        assertThat(transitions.heartbeat(stale)).isFalse();
        assertThat(statusOf(job)).isEqualTo("running");
        assertThat(runsOf(job)).isEqualTo(2);
    }

    @Test
    void aWorkerThatStopsHandsItsJobBackAndItCountsAsNoDeath() {
        String job = submit("institute-a", ScriptedMethod.ENDLESS);
        for (int stop = 0; stop < 6; stop++) {
            Worker worker = worker(1, FOREVER, FOREVER);
            awaitField(job, "status", "running");
            worker.stop();
            assertThat(statusOf(job)).isEqualTo("accepted");
        }

        dieWith(job);

        assertThat(FLUX.bean(Turns.class).next()).contains(new Turns.Waiting(idOf(job), false));
    }

    @Test
    void theMetricsTellTheQueuesDepthAndTheJobsTime() {
        String job = submit("institute-a", QUICK);
        submit("institute-a", QUICK);
        Api scraper = new Api(FLUX.address(), () -> "");
        assertThat(scraper.get("/actuator/prometheus").text())
                .contains("firedamp_jobs{status=\"accepted\"} 2.0", "firedamp_outbox_lag_seconds{service=\"flux\"}");

        worker(1, FOREVER, FOREVER);
        awaitStatus(job, "successful");

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(
                                scraper.get("/actuator/prometheus").text())
                        .contains("firedamp_jobs{status=\"accepted\"} 0.0")
                        .contains("firedamp_job_time_seconds_count{method=\"scripted\",outcome=\"successful\"}"));
    }
}
