package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.firedamp.db.ServiceSchema.FLUX;
import static org.firedamp.db.ServiceSchema.GATEWAY;
import static org.firedamp.db.ServiceSchema.INGEST;
import static org.firedamp.db.ServiceSchema.INVENTORY;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.benchmarks.Client.Answer;
import org.firedamp.db.ServiceSchema;
import org.firedamp.launcher.Firedamp;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** One run of the four services as processes meets every fault in turn, and is audited after each. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@SuppressWarnings("try")
class FaultsTest {
    @TempDir
    static Path folder;

    static SmallDisk databaseDisk;
    static SmallDisk scratch;
    static Database database;
    static Installation platform;
    static Partners partners;

    @BeforeAll
    static void start() throws IOException {
        databaseDisk = new SmallDisk(folder.resolve("database"), 400);
        scratch = new SmallDisk(folder.resolve("scratch"), 200);
        database = new Database(databaseDisk.folder);
        platform = new Installation(folder, database).balanced();
        Stream.of(ServiceSchema.values()).forEach(FaultsTest::add);
        partners = new Partners(platform.admin());
    }

    static Instance add(ServiceSchema service) {
        List<String> own = switch (service) {
            case INGEST -> List.of("-Djava.io.tmpdir=" + scratch.folder);
            case FLUX -> List.of("-Xmx160m", "-Dfiredamp.worker-silence=8s");
            default -> List.of();
        };
        return platform.add(
                service,
                () -> Stream.concat(Installation.QUICK_START.stream(), own.stream())
                        .toList());
    }

    @AfterAll
    static void stop() {
        try (SmallDisk first = databaseDisk;
                SmallDisk second = scratch;
                Database server = database) {
            platform.close();
        }
    }

    static Instance first(ServiceSchema service) {
        return platform.of(service).get(0);
    }

    static void assertSound() {
        assertThat(Audit.of(partners, database.admin()).findings()).isEmpty();
        assertThat(partners.wrongAnswers()).isEmpty();
    }

    static long datasetsNamed(String name) {
        return database.count("select count(*) from ingest.dataset where name = '" + name + "'");
    }

    static long spooled() {
        return Stream.of(scratch.folder.toFile().list())
                .filter(name -> name.startsWith("firedamp-upload"))
                .count();
    }

    static HalfSentUpload halfSent(boolean chunked) throws IOException {
        long before = spooled();
        HalfSentUpload upload = new HalfSentUpload(partners, chunked);
        Patience.until("the ingest service takes the upload in", () -> spooled() > before);
        return upload;
    }

    static JsonNode awaitEnd(String job) {
        Patience.until("the job has ended", () -> {
            Answer answer = partners.admin.get("/jobs/" + job);
            return answer.isSuccess() && answer.json().hasNonNull("finishedAt");
        });
        return partners.admin.get("/jobs/" + job).json();
    }

    @ParameterizedTest
    @CsvSource({"GATEWAY, /keys, 0", "INGEST, /datasets, 503", "FLUX, /jobs, 503", "INVENTORY, /facilities, 503"})
    void aServiceIsKilledDuringUploadsAJobAndDeliveries(ServiceSchema service, String route, int meanwhile)
            throws Exception {
        boolean breaksUploads = service == GATEWAY || service == INGEST;
        WorkInFlight work = new WorkInFlight(partners, database.admin());
        try (work;
                HalfSentUpload half = halfSent(false)) {
            first(service).kill();

            assertThat(partners.admin.get(route).status()).isEqualTo(meanwhile);
            if (breaksUploads) {
                assertThat(work.uploading.join().status()).isEqualTo(meanwhile);
            }
            work.close();
            assertThat(half.finish()).isEqualTo(breaksUploads ? meanwhile : 201);
            assertThat(datasetsNamed(half.name)).isEqualTo(breaksUploads ? 0 : 1);
        } finally {
            first(service).start();
            first(service).port();
        }
        work.uploading.join();
        assertThat(work.upload.get().status()).as("the upload, sent again").isEqualTo(service == INGEST ? 201 : 200);
        assertSound();
    }

    @Test
    void postgresRestartsUnderLoadAndThenCrashes() throws Exception {
        int cutBefore = partners.answered(Client.CUT);
        try (Traffic traffic = new Traffic(partners, Duration.ofMillis(300))) {
            int jobs = partners.jobs.size();
            Patience.until("work is under way", () -> partners.jobs.size() > jobs);
            database.close();
            try {
                assertThat(partners.admin.get("/datasets").status()).isEqualTo(503);
            } finally {
                database.start();
            }
            int uploads = partners.datasets.size();
            Patience.until("work goes on", () -> partners.datasets.size() > uploads + 3);
        }
        assertSound();

        try (WorkInFlight work = new WorkInFlight(partners, database.admin())) {
            database.crash();
            assertThat(work.uploading.join().status()).isEqualTo(503);
        }
        assertSound();
        assertThat(partners.answered(Client.CUT)).isEqualTo(cutBefore);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClientDropsMidUpload(boolean chunked) throws IOException {
        long before = spooled();
        HalfSentUpload upload = halfSent(chunked);

        upload.close();

        Patience.until("the upload's temporary file is gone", () -> spooled() == before);
        assertThat(datasetsNamed(upload.name)).isZero();
        assertSound();
    }

    @Test
    void theScratchDiskIsFull() throws Exception {
        assumeTrue(scratch.canFill, "this user may not mount a tmpfs");
        Supplier<Answer> upload = partners.flightUpload();
        long before = spooled();
        try (AutoCloseable full = scratch.fill()) {
            assertRefusedForAFullDisk(upload.get());
            assertThat(new Api(partners.operator.address(), partners.operator.token())
                            .uploadMultipart(
                                    "/api/v1/datasets?kind=in-situ&name=full",
                                    "simulated.csv",
                                    partners.flightFile.getBytes(UTF_8))
                            .problem(503))
                    .contains("disk is full");
            assertThat(partners.admin.get("/datasets").status()).isEqualTo(200);
        }
        assertThat(spooled()).isEqualTo(before);
        assertThat(upload.get().status()).isEqualTo(201);
        assertSound();
    }

    @Test
    void theDatabasesDiskIsFull() throws Exception {
        Supplier<Answer> upload =
                partners.flightUpload(Files.readString(SimulatedRows.write(folder.resolve("full.csv"), 20_000)));
        // With room in the log's current segment, the tables are the first to find the disk full.
        database.execute(
                "select pg_switch_wal(); checkpoint; create table public.in_new_segment (); drop table public.in_new_segment");
        try (AutoCloseable full = databaseDisk.canFill ? databaseDisk.fill() : chunksFindNoRoom()) {
            assertRefusedForAFullDisk(upload.get());
            assertThat(partners.admin.get("/datasets").status()).isEqualTo(200);
        }
        assertThat(upload.get().status()).isEqualTo(201);
        assertSound();
    }

    /** Where no disk can be filled, PostgreSQL raises the error that it would. */
    static AutoCloseable chunksFindNoRoom() throws SQLException {
        database.execute("""
                create function public.no_room() returns trigger language plpgsql as 'begin raise disk_full; end';
                create trigger no_room before insert on ingest.dataset_chunk execute function public.no_room()""");
        return () -> database.execute("drop function public.no_room cascade");
    }

    static void assertRefusedForAFullDisk(Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(503);
        assertThat(answer.text()).contains("disk is full");
    }

    @Test
    void aJobExhaustsTheHeapAndOnlyItFails() throws IOException {
        String huge = partners.flightUpload(Files.readString(SimulatedRows.write(folder.resolve("huge.csv"), 900_000)))
                .get()
                .id();
        String hog =
                partners.operator.post("/jobs", Partners.jobRequest(huge, 1)).id();
        IntStream.range(0, 3).forEach(beside -> partners.job().get().id());

        assertThat(awaitEnd(hog).at("/error/detail").asString()).contains("ran out of memory");

        partners.datasets.remove(huge);
        partners.job().get().id();
        assertSound();
    }

    @Test
    void aStoppingServiceFinishesItsRequestsAndHandsItsJobToASecondWorker() throws Exception {
        try (WorkInFlight work = new WorkInFlight(partners, database.admin());
                HalfSentUpload half = halfSent(false)) {
            Instance second = add(FLUX);
            second.port();
            first(FLUX).terminate().join();
            Patience.until(
                    "the second worker has the job", () -> second.output().contains("Job " + work.runningJob));
            assertThat(database.count("select open_runs from flux.job where id = '" + work.runningJob + "'"))
                    .as("runs that were not handed back")
                    .isEqualTo(1);

            List<CompletableFuture<Process>> ends = Stream.of(GATEWAY, INGEST)
                    .map(service -> first(service).terminate())
                    .toList();
            for (ServiceSchema service : List.of(GATEWAY, INGEST)) {
                Patience.until(
                        "it is stopping", () -> first(service).output().contains("Commencing graceful shutdown"));
            }
            work.close();
            assertThat(half.finish()).isEqualTo(201);
            assertThat(work.uploading.join().status()).isEqualTo(201);
            ends.forEach(CompletableFuture::join);

            first(GATEWAY).start();
            first(INGEST).start();
            platform.of(FLUX).set(0, platform.of(FLUX).remove(1));
        }
        platform.admin();
        assertSound();
    }

    @Test
    void oneRequestIdIsInTheAnswerAndInEveryServicesLog() {
        Api operator = new Api(partners.operator.address(), partners.operator.token());
        Api.Answer accepted = operator.post("/api/v1/jobs", Partners.jobRequest(partners.flight, 1_000_000));
        List<String> ids = accepted.headers().allValues("X-Request-Id");
        assertThat(ids).hasSize(1);
        awaitEnd(accepted.expect(202).get("id").asString());
        assertSound();

        String mark = "\\[" + ids.get(0) + "] .*";
        assertThat(first(GATEWAY).output()).containsPattern(mark + "POST /api/v1/jobs");
        assertThat(first(FLUX).output())
                .containsPattern(mark + "POST /api/v1/jobs")
                .containsPattern(mark + "began run 1");
        assertThat(first(INVENTORY).output()).containsPattern(mark + "POST /internal/v1/estimates");
        assertThat(operator.get("/api/v1/datasets/" + UUID.randomUUID(), "X-Request-Id", "ticket-7")
                        .headers()
                        .allValues("X-Request-Id"))
                .containsExactly("ticket-7");
        Patience.until("the read is logged", () -> first(INGEST).output().contains("[ticket-7]"));
        assertThat(new Api(partners.operator.address(), () -> "")
                        .get("/api/v1/jobs", "X-Request-Id", "a b")
                        .headers()
                        .allValues("X-Request-Id"))
                .singleElement()
                .asString()
                .startsWith("req-");
    }

    @Test
    void theOutboxLagShowsAndTheGatewaysMetricsAreClosed() throws SQLException {
        try (WorkInFlight work = new WorkInFlight(partners, database.admin())) {
            assertThat(new Api(platform.addressOf(INGEST), () -> "")
                            .get("/actuator/prometheus")
                            .text())
                    .contains("firedamp_outbox_messages{service=\"ingest\"} 1.0")
                    .containsPattern("firedamp_outbox_lag_seconds\\S+ [0.]*[1-9]");
        }
        String gateway = platform.addressOf(GATEWAY);
        for (String path : List.of("/actuator/prometheus", "/actuator/%70rometheus")) {
            new Api(gateway, () -> "").get(path).problem(401);
            new Api(gateway, partners.operator.token()).get(path).problem(403);
        }
        assertThat(new Api(gateway, () -> platform.adminKey)
                        .get("/actuator/prometheus")
                        .text())
                .contains("firedamp_outbox_lag_seconds");
        assertSound();
    }

    @Test
    void verifyConfirmsAJobUntilItsResultOrItsOriginalIsTamperedWith() throws Exception {
        String dataset = partners.flightUpload().get().id();
        String job =
                partners.operator.post("/jobs", Partners.jobRequest(dataset, 1)).id();
        awaitEnd(job);
        assertThat(verify(job, 0)).contains("confirmed", "with the same code", Sha256.hex(partners.flightFile));
        assertSound();

        database.execute(
                "update flux.job_result set document = jsonb_set(document::jsonb, '{estimates,0,rateKgPerHour}', '1') where job_id = '"
                        + job + "'");
        assertThat(verify(job, 3)).contains("different", "1 of", "/estimates/0/rateKgPerHour");

        database.execute(
                "update ingest.original_part set zstd = set_byte(zstd, 999, get_byte(zstd, 999) # 1) where dataset = '"
                        + dataset + "'");
        assertThat(verify(job, 3)).contains("original-damaged", "DAMAGED");
        partners.datasets.remove(dataset);
    }

    static String verify(String job, int exitCode) throws IOException {
        List<String> command = new ArrayList<>(List.of(Instance.JAVA.toString()));
        command.addAll(Installation.QUICK_START);
        command.addAll(List.of("-cp", Installation.classPath(), Firedamp.class.getName(), "verify", job));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of("FIREDAMP_URL", platform.addressOf(GATEWAY), "FIREDAMP_KEY", platform.adminKey));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isEqualTo(exitCode);
        return output.replaceAll("\\s+", " ");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void theAuditFindsALossADuplicateAndAHalf() throws SQLException {
        partners.shaftUpload().get().id();
        partners.job().get().id();

        assertThat(Audit.findsSabotage(partners, database)).isTrue();
    }
}
