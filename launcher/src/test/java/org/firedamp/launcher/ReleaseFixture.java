package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.Secrets;
import org.firedamp.launcher.backup.BackupFile;
import org.firedamp.launcher.backup.Manifest;
import org.firedamp.service.request.Sha256;
import org.firedamp.testing.Api;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A release's backup, and what that release answered about it. The secrets of its keys were never written down. */
record ReleaseFixture(Path folder) {
    private static final Path ALL = Launched.CHECKOUT.resolve("launcher/src/test/releases");
    private static final JsonMapper JSON = new JsonMapper();

    /** @param byRoute the JSON that each route gave, or the hash of any other answer */
    record Answers(String pendingJob, Map<String, JsonNode> byRoute) {}

    static List<ReleaseFixture> all() throws IOException {
        try (Stream<Path> folders = Files.list(ALL)) {
            return folders.filter(Files::isDirectory)
                    .sorted()
                    .map(ReleaseFixture::new)
                    .toList();
        }
    }

    Path backup() {
        return folder.resolve("backup.zip");
    }

    Answers answers() {
        return JSON.readValue(folder.resolve("answers.json"), Answers.class);
    }

    static JsonNode answerTo(String route, Api admin) {
        Api.Answer answer = admin.get(StoredThings.API + route);
        assertThat(answer.status()).as("%s: %s", route, answer.text()).isEqualTo(200);
        return route.endsWith("/original") || route.endsWith("format=csv")
                ? JSON.stringNode(HexFormat.of().formatHex(Sha256.digest().digest(answer.body())))
                : answer.json();
    }

    /** {@code ./firedamp fixture} */
    public static void main(String[] args) throws IOException, SQLException {
        Path scratch = Files.createTempDirectory("firedamp-fixture");
        try {
            record(scratch);
        } finally {
            FileSystemUtils.deleteRecursively(scratch);
        }
    }

    private static void record(Path scratch) throws IOException, SQLException {
        String key = Secrets.generate();
        Answers answers;
        try (Launched platform =
                Launched.firedamp(scratch, Map.of("FIREDAMP_ADMIN_KEY", key), "serve", "--data=data", "--port=0")) {
            answers = storeAndBackUp(scratch, new Api(platform.awaitOutput("ready at (\\S+)"), () -> key));
        }
        Manifest manifest;
        try (BackupFile backup = BackupFile.open(scratch.resolve("backup.zip"))) {
            manifest = backup.manifest();
        }
        assertThat(manifest.schemas().stream()
                        .flatMap(schema -> schema.tables().stream()
                                .filter(table ->
                                        table.rows() == 0 && !table.name().equals("outbox"))
                                .map(table -> schema.service().id() + "." + table.name())))
                .as("the tables that StoredThings leaves empty")
                .isEmpty();

        ReleaseFixture fixture = new ReleaseFixture(Files.createDirectories(ALL.resolve(manifest.release())));
        Files.write(fixture.backup(), Files.readAllBytes(scratch.resolve("backup.zip")));
        Files.writeString(fixture.folder.resolve("answers.json"), JSON.writeValueAsString(answers) + "\n");
        System.out.println("Wrote " + fixture.folder + ": " + manifest.rows() + " rows, "
                + answers.byRoute().size() + " answers");
    }

    private static Answers storeAndBackUp(Path scratch, Api admin) throws IOException, SQLException {
        DatabaseLogin database =
                LocalDatabase.runningIn(scratch.resolve("data")).orElseThrow();
        StoredThings things = new StoredThings(admin);
        List<String> routes = things.store();
        await().atMost(Launched.PATIENCE)
                .until(() -> BackupTest.sql(database)
                        .sql(
                                "select not exists (table gateway.outbox union all table ingest.outbox union all table flux.outbox)")
                        .query(Boolean.class)
                        .single());
        try (Connection holder = database.connect();
                Statement sql = holder.createStatement()) {
            holder.setAutoCommit(false);
            sql.execute("lock table flux.job_result, inventory.shaft_chunk in exclusive mode");
            String pendingJob = things.beginPendingWork();
            Map<String, JsonNode> byRoute = new LinkedHashMap<>();
            routes.forEach(route -> byRoute.put(route, answerTo(route, admin)));
            Launched.firedamp(scratch, Map.of(), "backup", "--data=data", "backup.zip")
                    .awaitExit(0);
            return new Answers(pendingJob, byRoute);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
