package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.firedamp.db.ContainerDatabase;
import org.firedamp.db.ServiceSchema;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class ComposeFileTest {
    @TempDir
    static Path folder;

    static ComposeFile compose;

    @BeforeAll
    static void read() throws IOException {
        compose = ComposeFile.read(folder);
    }

    @Test
    void theCheckRefusesAKeyThatTheSpecificationLacks() throws IOException {
        Path misspelt = Files.writeString(
                folder.resolve("misspelt.yml"),
                Files.readString(ComposeFile.FILE).replace("read_only", "readonly"));

        assertThat(ComposeFile.check(misspelt, ComposeFile.newSecrets(folder)).awaitFailure())
                .contains("readonly");
    }

    @Test
    void noSecretHasADefault() throws IOException {
        Path none = Files.createFile(folder.resolve("none.env"));

        assertThat(ComposeFile.check(ComposeFile.FILE, none).awaitFailure()).contains("run scripts/secrets.sh");
        assertThat(Files.readAllLines(ComposeFile.FILE))
                .filteredOn(line -> line.matches(" *\\w+(PASSWORD|SECRET|KEY):.*"))
                .hasSizeGreaterThan(7)
                .allMatch(line -> line.matches(".*: \\$\\{\\w+:\\?[^}]*}"));
    }

    @Test
    void secretsAreRandomPrivateAndNeverReplaced() throws IOException {
        Path secrets = ComposeFile.newSecrets(folder);
        List<String> lines = Files.readAllLines(secrets);

        assertThat(lines.stream().map(line -> line.replaceFirst(".*=", "")))
                .hasSize(7)
                .doesNotHaveDuplicates()
                .allMatch(secret -> secret.length() == 64);
        assertThat(Files.getPosixFilePermissions(secrets)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        String script = Launched.CHECKOUT.resolve("scripts/secrets.sh").toString();
        assertThat(new Launched(folder, Map.of(), List.of(script, secrets.toString())).awaitExit(1))
                .contains("exists");
        assertThat(Files.readAllLines(secrets)).isEqualTo(lines);
    }

    @Test
    void nothingRunsAsRootAndOnlyTheGatewayIsPublished() throws IOException {
        for (Map.Entry<String, JsonNode> service : compose.services().properties()) {
            JsonNode declared = service.getValue();
            String user = declared.has("user")
                    ? declared.get("user").asString()
                    : new Image(declared.at("/build/target").asString()).user;

            assertThat(user).as(service.getKey()).isIn("postgres", "10001:10001");
            assertThat(declared.path("read_only").asBoolean(false)).isTrue();
            assertThat(declared.has("ports")).isEqualTo(service.getKey().equals("gateway"));
            assertThat(declared.has("healthcheck")).isEqualTo(!service.getKey().equals("provision"));
        }
        assertThat(compose.services().at("/gateway/ports").toString()).contains("127.0.0.1");
        assertThat(compose.services().at("/database/image").asString()).isEqualTo(ContainerDatabase.IMAGE);
    }

    @Test
    void eachServiceListensWhereItsImageSaysAndKnowsOnlyItsOwnPassword() throws IOException {
        Deployment deployment = compose.deployment();
        for (ServiceSchema service : ServiceSchema.values()) {
            Properties own = new Properties();
            try (var in = Firedamp.class.getResourceAsStream("/" + service.id() + ".properties")) {
                own.load(in);
            }
            Deployment.Container container = deployment.services().get(service);

            assertThat(new Image(container.target()).port).isEqualTo(own.getProperty("server.port"));
            assertThat(deployment.provision().environment().entrySet().stream()
                            .filter(given -> container.environment().containsValue(given.getValue()))
                            .map(Map.Entry::getKey))
                    .containsOnly("FIREDAMP_DB_URL", "FIREDAMP_" + service.name() + "_DB_PASSWORD");
        }
    }
}
