package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.firedamp.launcher.demo.SimulatedFiles;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.testing.Api;
import org.firedamp.testing.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Each service from its own jar, set up through the environment as the manual says. */
class SeparateServicesIT {
    static final String ADMIN_KEY = Secrets.generate();
    static final Position SHAFT = new Position(-40, 179.99);

    @TempDir
    static Path folder;

    static final Map<String, String> SHARED = new HashMap<>();
    static final Map<ServiceSchema, Integer> PORTS = new EnumMap<>(ServiceSchema.class);
    static final Map<ServiceSchema, Launched> RUNNING = new EnumMap<>(ServiceSchema.class);
    static TestDatabase database;

    @BeforeAll
    static void start() throws IOException {
        database = TestDatabase.create();
        Map<String, String> administrator = new HashMap<>(Map.of(
                "FIREDAMP_DB_URL", database.admin().url(),
                "FIREDAMP_DB_USER", database.admin().user(),
                "FIREDAMP_DB_PASSWORD", database.admin().password()));
        List<ServerSocket> reserved = new ArrayList<>();
        for (ServiceSchema service : ServiceSchema.values()) {
            administrator.put(
                    "FIREDAMP_" + service.name() + "_DB_PASSWORD",
                    database.login(service).password());
            reserved.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            PORTS.put(service, reserved.get(reserved.size() - 1).getLocalPort());
            SHARED.put("FIREDAMP_" + service.name() + "_URL", addressOf(service));
        }
        assertThat(Launched.firedamp(folder, administrator, "provision").awaitExit(0))
                .contains("firedamp_inventory");
        SHARED.putAll(Map.of(
                "FIREDAMP_DB_URL",
                database.admin().url(),
                "FIREDAMP_SERVICE_SECRET",
                Secrets.generate(),
                "FIREDAMP_ADMIN_KEY",
                ADMIN_KEY));
        for (ServerSocket socket : reserved) {
            socket.close();
        }
        for (ServiceSchema service : ServiceSchema.values()) {
            launch(service);
        }
        for (Launched service : RUNNING.values()) {
            service.awaitOutput("(Started \\w+Application)");
        }
    }

    @AfterAll
    static void stop() {
        RUNNING.values().forEach(Launched::close);
    }

    static String jarOf(ServiceSchema service) {
        return service.id() + (service == ServiceSchema.GATEWAY ? "" : "-service") + "/target/firedamp-" + service.id()
                + "-exec.jar";
    }

    static Launched launch(ServiceSchema service) throws IOException {
        Map<String, String> environment = new HashMap<>(SHARED);
        environment.put("FIREDAMP_DB_PASSWORD", database.login(service).password());
        environment.put("SERVER_PORT", PORTS.get(service).toString());
        RUNNING.put(service, Launched.jar(jarOf(service), folder, environment));
        return RUNNING.get(service);
    }

    static String addressOf(ServiceSchema service) {
        return "http://127.0.0.1:" + PORTS.get(service);
    }

    static Api with(String key) {
        return new Api(addressOf(ServiceSchema.GATEWAY), () -> key);
    }

    static Api as(String organisation, String role) {
        return with(with(ADMIN_KEY)
                .post("/api/v1/keys", Map.of("organisation", organisation, "role", role))
                .expect(201)
                .get("key")
                .asString());
    }

    @Test
    void aServiceTakesNoKeyDirectly() {
        for (ServiceSchema service : List.of(ServiceSchema.INGEST, ServiceSchema.FLUX, ServiceSchema.INVENTORY)) {
            assertThat(new Api(addressOf(service), () -> ADMIN_KEY)
                            .get("/api/v1/datasets")
                            .problem(401))
                    .contains("gateway");
        }
    }

    @Test
    void aServiceWithoutItsSecretsSaysWhichToSet() throws IOException {
        assertThat(Launched.jar(jarOf(ServiceSchema.FLUX), folder, Map.of()).awaitExit(1))
                .contains("set FIREDAMP_DB_URL, FIREDAMP_DB_PASSWORD, FIREDAMP_SERVICE_SECRET")
                .doesNotContain("\tat ");
    }

    @Test
    void aFlightBecomesOneComparisonThoughTheInventoryWasKilledMeanwhile() throws IOException, SQLException {
        Api admin = with(ADMIN_KEY);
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
        try (Connection holder = database.admin().connect();
                Statement sql = holder.createStatement()) {
            holder.setAutoCommit(false);
            sql.execute("lock table flux.job_result");
            job = "/api/v1/jobs/"
                    + institute
                            .post("/api/v1/jobs", request)
                            .expect(202)
                            .get("id")
                            .asString();
            RUNNING.get(ServiceSchema.INVENTORY).kill();
            holder.rollback();
        }
        await().atMost(Launched.PATIENCE)
                .until(() -> institute.get(job + "/result").status() == 200);
        String comparison = "/api/v1/comparisons?source=shaft&against=shaft-sensors";
        assertThat(regulator.get(comparison).problem(503)).contains("inventory");
        launch(ServiceSchema.INVENTORY).awaitOutput("(Started \\w+Application)");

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
