package org.firedamp.db;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an installed PostgreSQL that has PostGIS. The launch script looks in the same places. */
final class PostgresPrograms {
    private static final Pattern VERSION = Pattern.compile("PostgreSQL\\) (\\d+)");

    private PostgresPrograms() {}

    /** The folder of programs: the newest, or the one of the major version that existing data needs. */
    static Optional<Path> find(Optional<Integer> majorVersion) {
        return candidates()
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")) && hasPostgis(bin))
                .filter(bin -> majorVersion.isEmpty() || majorVersion.get() == majorVersionOf(bin))
                .max(Comparator.comparingInt(PostgresPrograms::majorVersionOf));
    }

    private static Stream<Path> candidates() {
        String chosen = System.getenv("FIREDAMP_PG_BIN");
        if (chosen != null && !chosen.isBlank()) {
            return Stream.of(Path.of(chosen).toAbsolutePath());
        }
        return Stream.of(
                        binFolders("/usr/lib/postgresql", "*"),
                        binFolders("/usr", "pgsql-*"),
                        binFolders("/opt/homebrew/opt", "postgresql*"),
                        binFolders("/usr/local/opt", "postgresql*"),
                        List.of(Path.of("/usr/bin")))
                .flatMap(List::stream);
    }

    private static List<Path> binFolders(String parent, String glob) {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> releases = Files.newDirectoryStream(Path.of(parent), glob)) {
            releases.forEach(release -> found.add(release.resolve("bin")));
        } catch (IOException notThere) {
            return List.of();
        }
        return found;
    }

    private static boolean hasPostgis(Path bin) {
        Program.Outcome shared = Program.run(bin.resolve("pg_config").toString(), "--sharedir");
        return shared.succeeded() && Files.exists(Path.of(shared.output(), "extension", "postgis.control"));
    }

    private static int majorVersionOf(Path bin) {
        Matcher version = VERSION.matcher(
                Program.run(bin.resolve("initdb").toString(), "--version").output());
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }
}
