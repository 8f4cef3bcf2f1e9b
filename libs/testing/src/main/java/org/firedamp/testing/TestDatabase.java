package org.firedamp.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.firedamp.db.ContainerDatabase;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.Provisioner;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** One real PostGIS for all tests of a JVM: a container where Docker runs, and a private cluster where it does not. */
public final class TestDatabase {
    private static final DatabaseLogin SERVER = startServer();
    private static final String PASSWORD = Secrets.generate();
    private static final AtomicInteger DATABASES = new AtomicInteger();

    private final DatabaseLogin admin;
    private final Map<ServiceSchema, DatabaseLogin> logins;

    private TestDatabase(DatabaseLogin admin) {
        this.admin = admin;
        logins = Provisioner.provision(admin, service -> PASSWORD);
    }

    /** A new, empty database with the services' schemas and roles. */
    public static TestDatabase create() {
        String name = "test_" + DATABASES.incrementAndGet();
        try (Connection connection = SERVER.connect();
                Statement sql = connection.createStatement()) {
            sql.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException("cannot create a test database", e);
        }
        String url = SERVER.url().replaceFirst("/[^/]*$", "/" + name);
        return new TestDatabase(new DatabaseLogin(url, SERVER.user(), SERVER.password()));
    }

    public DatabaseLogin admin() {
        return admin;
    }

    public DatabaseLogin login(ServiceSchema service) {
        return Objects.requireNonNull(logins.get(service));
    }

    private static DatabaseLogin startServer() {
        if (ContainerDatabase.dockerRuns()) {
            PostgreSQLContainer container = new PostgreSQLContainer(
                    DockerImageName.parse(ContainerDatabase.IMAGE).asCompatibleSubstituteFor("postgres"));
            container.start();
            return new DatabaseLogin(container.getJdbcUrl(), container.getUsername(), container.getPassword());
        }
        try {
            Path folder = Files.createTempDirectory("firedamp-test");
            LocalDatabase cluster = LocalDatabase.start(folder);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                cluster.close();
                FileSystemUtils.deleteRecursively(folder.toFile());
            }));
            return cluster.admin();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
