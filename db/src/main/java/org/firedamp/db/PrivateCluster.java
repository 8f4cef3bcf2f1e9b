package org.firedamp.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL cluster of our own in a folder: a free port on loopback, and a generated password. */
final class PrivateCluster implements LocalDatabase {
    private static final String CLUSTER = "postgres";
    private static final String ADMIN = "firedamp";
    private static final int PORT_LINE = 3;

    private final Path programs;
    private final Path home;
    private final ClusterAccount account;
    private final DatabaseLogin admin;
    private final int port = freePort();

    private PrivateCluster(Path programs, Path folder) {
        this.programs = programs;
        home = folder.toAbsolutePath().resolve(CLUSTER);
        account = new ClusterAccount(home);
        admin = login(folder, port);
    }

    private static DatabaseLogin login(Path folder, int port) {
        return new DatabaseLogin(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                ADMIN,
                Secrets.readOrCreate(folder.resolve("database-password")));
    }

    static PrivateCluster start(Path programs, Path folder) {
        PrivateCluster cluster = new PrivateCluster(programs, folder);
        try {
            if (majorVersionIn(folder).isEmpty()) {
                cluster.create();
            }
            // A launcher that was killed leaves its server running, on a port that we no longer know.
            cluster.close();
            cluster.launch();
        } catch (IOException e) {
            throw new SetupException("cannot set up PostgreSQL in " + cluster.home + ": " + e, e);
        }
        return cluster;
    }

    /** Where the folder's server last said that it listens. A killed server leaves that note behind. */
    static Optional<DatabaseLogin> lastLoginOf(Path folder) {
        try {
            List<String> note = Files.readAllLines(folder.resolve(CLUSTER).resolve("data/postmaster.pid"));
            return Optional.of(
                    login(folder, Integer.parseInt(note.get(PORT_LINE).strip())));
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException notRunning) {
            return Optional.empty();
        }
    }

    static Optional<Integer> majorVersionIn(Path folder) {
        Path marker = folder.resolve(CLUSTER).resolve("data").resolve("PG_VERSION");
        try {
            return Optional.of(Integer.parseInt(Files.readString(marker).strip()));
        } catch (NoSuchFileException noClusterYet) {
            return Optional.empty();
        } catch (IOException | NumberFormatException e) {
            throw new SetupException("cannot read " + marker + "; run as the user who made this data folder", e);
        }
    }

    @Override
    public DatabaseLogin admin() {
        return admin;
    }

    @Override
    public void close() {
        if (postgres("pg_ctl", "status", "-D", account.pathTo("data")).succeeded() && pidIsPostgres()) {
            postgres("pg_ctl", "stop", "-D", account.pathTo("data"), "-m", "fast", "-w");
        }
    }

    /** After a reboot, the number in a stale pid file may belong to some other program. */
    private boolean pidIsPostgres() {
        try {
            String pid = Files.readAllLines(home.resolve("data/postmaster.pid"))
                    .get(0)
                    .strip();
            Path workingFolder = Path.of("/proc", pid, "cwd");
            return Files.isSameFile(workingFolder, home.resolve("data"));
        } catch (IOException | IndexOutOfBoundsException cannotTell) {
            return true;
        }
    }

    /** Builds the cluster under another name first, so that an interrupted start leaves no half of one. */
    private void create() throws IOException {
        Files.createDirectories(home);
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwx------"));
        account.own(home);
        account.run(List.of("rm", "-rf", account.pathTo("draft")));
        Path passwordFile = Files.writeString(home.resolve("password"), admin.password());
        try {
            account.own(passwordFile);
            Program.Outcome made = postgres(
                    "initdb",
                    "--pgdata=" + account.pathTo("draft"),
                    "--username=" + ADMIN,
                    "--pwfile=" + account.pathTo("password"),
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--locale=C",
                    "--data-checksums");
            if (!made.succeeded()) {
                throw new SetupException("cannot create the database in " + home + ": " + made.complaint());
            }
        } finally {
            Files.delete(passwordFile);
        }
        Files.move(home.resolve("draft"), home.resolve("data"), StandardCopyOption.ATOMIC_MOVE);
    }

    private void launch() throws IOException {
        String settings = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=''"
                + " -c timezone=UTC -c jit=off -c max_wal_size=2GB";
        // The wait allows for recovery after a crash.
        Program.Outcome started = postgres(
                "pg_ctl",
                "start",
                "-w",
                "-t",
                "600",
                "-D",
                account.pathTo("data"),
                "-l",
                account.pathTo("server.log"),
                "-o",
                settings);
        if (!started.succeeded()) {
            Path log = home.resolve("server.log");
            String said = Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : started.output();
            throw new SetupException(
                    "PostgreSQL did not start (see " + log + "): " + new Program.Outcome(1, said).complaint());
        }
    }

    private Program.Outcome postgres(String program, String... arguments) {
        return account.run(Stream.concat(Stream.of(programs.resolve(program).toString()), Stream.of(arguments))
                .toList());
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new SetupException("no free port on loopback for PostgreSQL", e);
        }
    }
}
