package org.firedamp.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** PostGIS in a container, with its data in the folder, for a machine that has Docker and no PostgreSQL. */
public final class ContainerDatabase implements LocalDatabase {
    public static final String IMAGE = "postgis/postgis:15-3.3";
    private static final String DATA = "postgres-container";
    private static final Duration START_LIMIT = Duration.ofMinutes(3);

    private final List<String> stop;
    private final DatabaseLogin admin;

    private ContainerDatabase(List<String> stop, DatabaseLogin admin) {
        this.stop = stop;
        this.admin = admin;
    }

    public static boolean dockerRuns() {
        return Program.run("docker", "info").succeeded();
    }

    static boolean holdsDataIn(Path folder) {
        return Files.exists(folder.resolve(DATA));
    }

    static ContainerDatabase start(Path folder) {
        Path data = folder.toAbsolutePath().normalize().resolve(DATA);
        String name = nameOf(folder);
        String password = Secrets.readOrCreate(folder.resolve("database-password"));
        // A launcher that was killed leaves its container behind.
        Program.run("docker", "stop", name);
        Program.run("docker", "rm", name);
        Program.Outcome started = Program.run(
                List.of(
                        "docker",
                        "run",
                        "--detach",
                        "--rm",
                        "--name=" + name,
                        "--publish=127.0.0.1::5432",
                        "--env=POSTGRES_USER=firedamp",
                        "--env=POSTGRES_PASSWORD",
                        "--volume=" + data + ":/var/lib/postgresql/data",
                        IMAGE),
                Map.of("POSTGRES_PASSWORD", password));
        if (!started.succeeded()) {
            throw new SetupException("Docker did not start " + IMAGE + ": " + started.complaint());
        }
        ContainerDatabase database = new ContainerDatabase(List.of("docker", "stop", name), loginOf(folder));
        try {
            database.admin.awaitServer(START_LIMIT);
        } catch (SQLException e) {
            database.close();
            throw new SetupException("the database container takes no connections: " + e.getMessage(), e);
        }
        return database;
    }

    /** It leads nowhere unless the folder's container runs. */
    static DatabaseLogin loginOf(Path folder) {
        String address = Program.run("docker", "port", nameOf(folder), "5432/tcp")
                .output()
                .lines()
                .findFirst()
                .orElse("");
        return new DatabaseLogin(
                "jdbc:postgresql://" + address + "/firedamp",
                "firedamp",
                Secrets.readOrCreate(folder.resolve("database-password")));
    }

    private static String nameOf(Path folder) {
        Path data = folder.toAbsolutePath().normalize().resolve(DATA);
        return "firedamp-" + UUID.nameUUIDFromBytes(data.toString().getBytes(UTF_8));
    }

    @Override
    public DatabaseLogin admin() {
        return admin;
    }

    @Override
    public void close() {
        Program.run(stop, Map.of());
    }
}
