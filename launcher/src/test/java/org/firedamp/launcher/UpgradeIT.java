package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.launcher.backup.BackupFile;
import org.firedamp.launcher.backup.Manifest;
import org.firedamp.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Every release's database opens in this version, and reads as it did. */
class UpgradeIT {
    /** A start adds a key, and says so. */
    static final Set<String> GROWING_LISTS = Set.of("/keys", "/audit");
    /** Sentences that are made on reading, and so are a version's own. */
    static final Set<String> PROSE = Set.of("notes", "cokingEvidence");

    @TempDir
    Path folder;

    static List<ReleaseFixture> releases() throws IOException {
        return ReleaseFixture.all();
    }

    /** The places where a later answer lacks or changes something. It may have further fields. */
    static List<String> losses(String place, JsonNode then, JsonNode now) {
        List<String> losses = new ArrayList<>();
        if (then.isObject()) {
            then.forEachEntry((field, value) -> {
                if (!PROSE.contains(field)) {
                    losses.addAll(losses(place + "." + field, value, now.path(field)));
                }
            });
        } else if (then.isArray() && now.isArray() && then.size() == now.size()) {
            for (int i = 0; i < then.size(); i++) {
                losses.addAll(losses(place + "[" + i + "]", then.get(i), now.get(i)));
            }
        } else if (!then.equals(now) && !differsByRounding(then, now)) {
            losses.add(place + " was " + then + " and is " + now);
        }
        return losses;
    }

    /** A sum may be taken in another order. */
    static boolean differsByRounding(JsonNode then, JsonNode now) {
        return then.isNumber()
                && now.isNumber()
                && Math.abs(now.asDouble() - then.asDouble()) <= 1e-14 * Math.abs(then.asDouble());
    }

    static void assertReadsAsBefore(ReleaseFixture release, Api admin) {
        release.answers().byRoute().forEach((route, then) -> {
            JsonNode now = ReleaseFixture.answerTo(route, admin);
            if (GROWING_LISTS.contains(route)) {
                assertThat(then.get("items"))
                        .isNotEmpty()
                        .allMatch(item -> now.get("items")
                                .valueStream()
                                .anyMatch(found -> losses(route, item, found).isEmpty()));
            } else {
                assertThat(losses(route, then, now)).isEmpty();
            }
        });
    }

    Launched firedamp(String... args) throws IOException {
        return Launched.firedamp(folder, Map.of(), args);
    }

    @Test
    void theComparisonSeesWhatIsLost() {
        JsonMapper json = new JsonMapper();
        JsonNode then = json.readTree("{\"a\": [1.5, 2], \"b\": [1], \"c\": null, \"d\": \"x\"}");

        assertThat(losses("", then, json.readTree("{\"a\": [1.5001, 2], \"b\": [1, 1], \"d\": \"x\", \"e\": 1}")))
                .hasSize(3);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noReleasedMigrationIsEditedRemovedOrPrecededByANewOne(ReleaseFixture release) throws IOException {
        // Opening compares each migration's checksum with this version's file.
        try (BackupFile backup = BackupFile.open(release.backup())) {
            for (Manifest.Schema schema : backup.manifest().schemas()) {
                List<String> released = schema.migrations().stream()
                        .map(Manifest.Migration::script)
                        .toList();
                int last = numberOf(released.get(released.size() - 1));
                try (Stream<Path> files = Files.list(Launched.CHECKOUT.resolve(
                        "db/src/main/resources/db/migration/" + schema.service().id()))) {
                    assertThat(files.map(file -> file.getFileName().toString()).filter(name -> numberOf(name) <= last))
                            .containsExactlyInAnyOrderElementsOf(released);
                }
            }
        }
    }

    static int numberOf(String script) {
        return Integer.parseInt(script.substring(1, script.indexOf("__")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itIsRestoredAndMigratedReadsWholeAndFinishesItsWork(ReleaseFixture release) throws IOException {
        assertThat(firedamp("restore", "--data=data", release.backup().toString())
                        .awaitExit(0))
                .contains("by Firedamp " + release);
        String key;
        try (Launched platform = firedamp("serve", "--data=data", "--port=0")) {
            String adminKey = platform.awaitOutput("Admin key: (\\S+)");
            Api admin = new Api(platform.awaitOutput("ready at (\\S+)"), () -> adminKey);
            assertReadsAsBefore(release, admin);
            await().atMost(Launched.PATIENCE)
                    .until(() -> admin.get(StoredThings.API + release.answers().pendingJob() + "/result")
                                    .status()
                            == 200);
            await().atMost(Launched.PATIENCE)
                    .until(() -> ReleaseFixture.answerTo(StoredThings.PENDING_RATES, admin)
                                    .at("/items/0/rateKgPerHour")
                                    .asDouble(0)
                            == 321);

            key = admin.post("/api/v1/keys", Map.of("organisation", "later", "role", "admin"))
                    .expect(201)
                    .get("key")
                    .asString();
            firedamp("backup", "--data=data", "running.zip").awaitExit(0);
            assertThat(firedamp("restore", "--data=data", "running.zip", "--replace-after-saving=old.zip")
                            .awaitExit(1))
                    .contains("in use");
        }
        firedamp("backup", "--data=data", "stopped.zip").awaitExit(0);
        assertThat(folder.resolve("data/postgres/data/postmaster.pid")).doesNotExist();

        firedamp("restore", "--data=elsewhere", "running.zip").awaitExit(0);
        try (Launched platform = firedamp("serve", "--data=elsewhere", "--port=0")) {
            assertReadsAsBefore(release, new Api(platform.awaitOutput("ready at (\\S+)"), () -> key));
        }
    }
}
