package org.firedamp.launcher;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.db.ServiceSchema;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The compose file as Docker Compose itself reads it: checked against the specification, its variables filled in. */
record ComposeFile(JsonNode services) {
    static final Path FILE = Launched.CHECKOUT.resolve("docker-compose.yml");

    /** The command needs no engine. */
    private static final String CONFIG = """
            if command -v docker-compose >/dev/null; then compose=docker-compose; else compose='docker compose'; fi
            $compose --file "$0" --env-file "$1" config >"$2"
            """;

    static Path newSecrets(Path folder) throws IOException {
        Path file = Files.createTempDirectory(folder, "secrets").resolve(".env");
        String script = Launched.CHECKOUT.resolve("scripts/secrets.sh").toString();
        new Launched(folder, Map.of(), List.of(script, file.toString())).awaitExit(0);
        return file;
    }

    static Launched check(Path file, Path secrets) throws IOException {
        return new Launched(
                secrets.getParent(),
                Map.of(),
                List.of("sh", "-c", CONFIG, file.toString(), secrets.toString(), "resolved.yml"));
    }

    static ComposeFile read(Path folder) throws IOException {
        Path secrets = newSecrets(folder);
        check(FILE, secrets).awaitExit(0);
        Object resolved = new Yaml().load(Files.readString(secrets.resolveSibling("resolved.yml")));
        return new ComposeFile(new JsonMapper().valueToTree(resolved).required("services"));
    }

    Deployment deployment() throws IOException {
        Map<ServiceSchema, Deployment.Container> containers = new EnumMap<>(ServiceSchema.class);
        boolean provisionsFirst = true;
        for (ServiceSchema service : ServiceSchema.values()) {
            JsonNode declared = services.required(service.id());
            URI health = URI.create(declared.at("/healthcheck/test")
                    .valueStream()
                    .reduce((first, last) -> last)
                    .orElseThrow()
                    .asString());
            containers.put(service, container(service.id(), health.getPort(), List.of(health.getPath())));
            provisionsFirst &= declared.at("/depends_on/provision/condition")
                    .asString("")
                    .equals("service_completed_successfully");
        }
        return new Deployment(
                container("database", 5432, List.of()),
                container("provision", 0, List.of()),
                containers,
                provisionsFirst);
    }

    private Deployment.Container container(String name, int port, List<String> probes) {
        JsonNode declared = services.required(name);
        Map<String, String> environment = new TreeMap<>();
        declared.required("environment").forEachEntry((variable, value) -> environment.put(variable, value.asString()));
        return new Deployment.Container(
                name + ":" + port,
                declared.at("/build/target").asString(""),
                declared.path("command").valueStream().map(JsonNode::asString).toList(),
                environment,
                declared.path("mem_limit").asString(""),
                probes);
    }
}
