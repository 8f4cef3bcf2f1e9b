package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.firedamp.db.ServiceSchema;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Each service from its own jar, with the settings of the compose file, and again with those of the chart. */
@ParameterizedClass
@ValueSource(strings = {"compose", "helm"})
class SeparateServicesIT {
    static final Position SHAFT = new Position(-40, 179.99);

    @TempDir
    static Path folder;

    static Rehearsal platform;

    @Parameter
    String files;

    @BeforeParameterizedClassInvocation
    static void start(String files) throws IOException, SQLException {
        platform = new Rehearsal(
                Rehearsal.deploymentOf(files, folder),
                Files.createDirectory(folder.resolve(files)),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC");
        platform.start(0);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        platform.close();
    }

    static Api with(String key) {
        return new Api(platform.addressOf(ServiceSchema.GATEWAY), () -> key);
    }

    static int statusOf(ServiceSchema service, String path) {
        return new Api(platform.addressOf(service), () -> "").get(path).status();
    }

    static Api as(String organisation, String role) {
        return with(with(platform.adminKey())
                .post("/api/v1/keys", Map.of("organisation", organisation, "role", role))
                .expect(201)
                .get("key")
                .asString());
    }

    @Test
    void everyProbeAnswersAndNoServiceHasMigrated() throws IOException {
        for (ServiceSchema service : ServiceSchema.values()) {
            assertThat(platform.containerOf(service).probes())
                    .isNotEmpty()
                    .allSatisfy(path -> assertThat(statusOf(service, path)).isEqualTo(200));
            assertThat(platform.processOf(service).output()).doesNotContain("DbMigrate");
        }
    }

    @Test
    void withoutTheDatabaseTheServicesStayAliveAndRecover() throws SQLException {
        try (Connection admin = platform.databaseAdmin().connect();
                Statement sql = admin.createStatement()) {
            sql.execute("revoke connect on database firedamp from public");
            sql.execute("select pg_terminate_backend(pid, 60000) from pg_stat_activity where usename ~ '^firedamp_'");
            try {
                assertThat(statusOf(ServiceSchema.INVENTORY, "/actuator/health"))
                        .isEqualTo(503);
                for (ServiceSchema service : ServiceSchema.values()) {
                    assertThat(statusOf(service, "/actuator/health/liveness")).isEqualTo(200);
                }
            } finally {
                sql.execute("grant connect on database firedamp to public");
            }
        }
        await().atMost(Launched.PATIENCE).until(() -> statusOf(ServiceSchema.GATEWAY, "/actuator/health") == 200);
    }

    @Test
    void aServiceTakesNoKeyDirectly() {
        for (ServiceSchema service : List.of(ServiceSchema.INGEST, ServiceSchema.FLUX, ServiceSchema.INVENTORY)) {
            assertThat(new Api(platform.addressOf(service), () -> platform.adminKey())
                            .get("/api/v1/datasets")
                            .problem(401))
                    .contains("gateway");
        }
    }

    @Test
    void aServiceWithoutItsSecretsSaysWhichToSet() throws IOException {
        assertThat(Launched.jar("flux-service/target/firedamp-flux-exec.jar", folder, Map.of())
                        .awaitExit(1))
                .contains("set FIREDAMP_DB_URL, FIREDAMP_DB_PASSWORD, FIREDAMP_SERVICE_SECRET")
                .doesNotContain("\tat ");
    }

    @Test
    void aFlightBecomesOneComparisonThoughTheInventoryWasKilledMeanwhile() throws IOException, SQLException {
        Api admin = with(platform.adminKey());
        Api mine = as("simulated-operator", "partner");
        Api institute = as("institute", "partner");
        Api regulator = as("authority", "regulator");
        admin.put(
                        "/api/v1/facilities/mine",
                        Map.of("name", "Simulated mine", "operator", "simulated-operator", "simulated", true))
                .expect(201);
        admin.put(
                        "/api/v1/sources/shaft",
                        Map.of(
                                "name",
                                "Simulated shaft",
                                "facility",
                                "mine",
                                "type",
                                "ventilation-shaft",
                                "lat",
                                SHAFT.lat(),
                                "lon",
                                SHAFT.lon()))
                .expect(201);
        String sensors = SimulatedFiles.shaftSensors(1200, 1);
        institute
                .upload("/api/v1/datasets?kind=shaft-sensors&source=shaft", sensors)
                .problem(403);
        mine.upload("/api/v1/datasets?kind=shaft-sensors&source=shaft", sensors).expect(201);
        String file = SimulatedFiles.flight(Scenario.helicopter(SHAFT, SimulatedFiles.TAKE_OFF, 1200), 3);
        String flight = institute
                .uploadMultipart("/api/v1/datasets?kind=in-situ", "flight.csv", file.getBytes(UTF_8))
                .expect(201)
                .get("id")
                .asString();
        assertThat(institute.get("/api/v1/datasets/" + flight + "/original").text())
                .isEqualTo(file);
        Map<String, Object> request = Map.of(
                "method",
                "curtain-mass-balance",
                "sources",
                List.of("shaft"),
                "datasets",
                List.of(flight),
                "parameters",
                Map.of("inletDelayS", 5));
        mine.post("/api/v1/jobs", request).problem(404);

        String job;
        // The lock holds the job back until the inventory is gone.
        try (Connection holder = platform.databaseAdmin().connect();
                Statement sql = holder.createStatement()) {
            holder.setAutoCommit(false);
            sql.execute("lock table flux.job_result");
            job = "/api/v1/jobs/"
                    + institute
                            .post("/api/v1/jobs", request)
                            .expect(202)
                            .get("id")
                            .asString();
            platform.processOf(ServiceSchema.INVENTORY).kill();
            holder.rollback();
        }
        await().atMost(Launched.PATIENCE)
                .until(() -> institute.get(job + "/result").status() == 200);
        String comparison = "/api/v1/comparisons?source=shaft&against=shaft-sensors";
        assertThat(regulator.get(comparison).problem(503)).contains("inventory");
        assertThat(statusOf(ServiceSchema.GATEWAY, "/actuator/health")).isEqualTo(503);
        assertThat(statusOf(ServiceSchema.GATEWAY, "/actuator/health/liveness")).isEqualTo(200);
        platform.restart(ServiceSchema.INVENTORY);

        JsonNode pairs = await().atMost(Launched.PATIENCE)
                .until(
                        () -> regulator.get(comparison).json(),
                        answer -> answer.at("/summary/n").asInt(0) > 0)
                .get("pairs");
        assertThat(pairs).hasSize(1);
        assertThat(pairs.at("/0/verdict").asString()).isEqualTo("consistent");
        assertThat(pairs.at("/0/bottomUp/rateKgPerHour").asDouble()).isCloseTo(1200, withinPercentage(1));
        assertThat(1200.0)
                .isBetween(
                        pairs.at("/0/topDown/lower95KgPerHour").asDouble(),
                        pairs.at("/0/topDown/upper95KgPerHour").asDouble());
        assertThat(institute.get(comparison).expect(200).at("/pairs/0/verdict").asString())
                .as("the mine's records are not the institute's")
                .isEqualTo("no-data");
        assertThat(mine.get(comparison).expect(200).get("pairs"))
                .as("the institute's estimate is not published")
                .isEmpty();
    }
}
