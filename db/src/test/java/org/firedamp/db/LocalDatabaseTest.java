package org.firedamp.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalDatabaseTest {

    /** A temporary folder is closed to all but its owner, as root's home is. */
    @TempDir
    Path closed;

    static String query(DatabaseLogin login, String statement) throws SQLException {
        try (Connection connection = login.connect();
                Statement sql = connection.createStatement();
                ResultSet result = sql.executeQuery(statement)) {
            return result.next() ? result.getString(1) : null;
        }
    }

    static DatabaseLogin ingestOf(LocalDatabase database) {
        return Provisioner.provision(database.admin(), service -> "it's \"quoted\"")
                .get(ServiceSchema.INGEST);
    }

    static void store(DatabaseLogin login, String note) throws SQLException {
        try (Connection connection = login.connect();
                Statement sql = connection.createStatement()) {
            sql.execute("create table note as select '" + note + "' as text, st_point(19, 50) as place");
        }
    }

    @Test
    void keepsItsDataWhetherItWasStoppedOrLeftRunning() throws Exception {
        Path folder = Files.createDirectory(closed.resolve("my data's folder"));
        LocalDatabase abandoned = LocalDatabase.start(folder);
        store(ingestOf(abandoned), "kept");

        try (LocalDatabase second = LocalDatabase.start(folder)) {
            assertThat(query(ingestOf(second), "select text from ingest.note")).isEqualTo("kept");
            DatabaseLogin admin = second.admin();
            assertThatThrownBy(new DatabaseLogin(admin.url(), admin.user(), "guess")::connect)
                    .hasMessageContaining("password");
        }
        LocalDatabase third = LocalDatabase.start(folder);
        assertThat(query(ingestOf(third), "select st_x(place) from note")).isEqualTo("19");
        third.close();

        assertThatThrownBy(third.admin()::connect).isInstanceOf(SQLException.class);
        assertThat(Files.getPosixFilePermissions(folder.resolve("database-password")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void namesTheVersionThatOlderDataNeeds() throws IOException {
        Files.writeString(
                Files.createDirectories(closed.resolve("postgres/data")).resolve("PG_VERSION"), "7\n");

        assertThatThrownBy(() -> LocalDatabase.start(closed))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("needs PostgreSQL 7");
    }
}
