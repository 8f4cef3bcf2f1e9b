package org.firedamp.launcher.platform;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.Provisioner;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.firedamp.gateway.key.DemoKeys;
import org.firedamp.launcher.client.RunningPlatform;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.PortInUseException;

/** The database and the four services, running until the process ends. They talk HTTP, as they do when apart. */
public final class Platform {
    private static final int LAST_PORT = 65_535;

    private final @Nullable Path adminKeyFile;
    private final String adminKey;
    private final String address;

    private Platform(Path data, int port, Settings settings, List<String> gatewaySettings) {
        StopInReverse parts = new StopInReverse();
        DataFolder folder = parts.start(() -> DataFolder.open(data));
        requireFree(port);
        adminKeyFile = settings.adminKey().isPresent() ? null : folder.path().resolve(RunningPlatform.ADMIN_KEY_FILE);
        adminKey = adminKeyFile == null
                ? settings.adminKey().orElseThrow()
                : Secrets.readOrCreate(adminKeyFile, () -> "fd_" + Secrets.generate());
        System.err.println("firedamp: starting; data and log are in " + folder.path());
        DatabaseLogin admin = settings.database()
                .orElseGet(() ->
                        parts.start(() -> LocalDatabase.start(folder.path())).admin());
        Map<ServiceSchema, DatabaseLogin> logins = Provisioner.provision(
                admin,
                service -> settings.rolePassword(service)
                        .orElseGet(() -> Secrets.readOrCreate(folder.path().resolve(service.id() + "-password"))));
        List<String> shared = List.of(
                "firedamp.service-secret=" + settings.serviceSecret().orElseGet(Secrets::generate),
                "server.address=" + Services.LOOPBACK,
                "spring.main.register-shutdown-hook=false",
                "logging.register-shutdown-hook=false",
                "logging.console.enabled=false",
                "logging.include-application-name=false",
                "logging.file.name=" + folder.log());
        List<String> gateway = new ArrayList<>(gatewaySettings);
        gateway.add("server.port=" + port);
        gateway.add("firedamp.admin-key=" + adminKey);
        gateway.add("firedamp.admin-key-origin=" + (adminKeyFile == null ? "ENVIRONMENT" : "DATA_FOLDER"));

        Services services = parts.start(() -> new Services(service -> Stream.of(
                        shared,
                        service == ServiceSchema.GATEWAY ? gateway : List.of("server.port=0"),
                        settingsOf(Objects.requireNonNull(logins.get(service))))
                .flatMap(List::stream)
                .toList()));
        try {
            address = services.awaitGateway(folder.log());
        } catch (SetupException e) {
            PortInUseException.ifCausedBy(e, PortInUseException.class, taken -> {
                throw portTaken(port, taken);
            });
            throw e;
        }
        folder.announce(address);
        parts.start(ClassArchive::makeIfWanted);
    }

    public static Platform start(Path data, int port, Settings settings) {
        return new Platform(data, port, settings, List.of());
    }

    /** Its dashboard opens without a key. */
    public static Platform startDemo(Path data, int port, Settings settings) {
        return new Platform(data, port, settings, List.of(DemoKeys.ARGUMENT));
    }

    public String address() {
        return address;
    }

    public String adminKey() {
        return adminKey;
    }

    /** Where the admin key is kept, if it was generated. */
    public Optional<Path> adminKeyFile() {
        return Optional.ofNullable(adminKeyFile);
    }

    private static List<String> settingsOf(DatabaseLogin login) {
        return List.of(
                "firedamp.db.url=" + login.url(),
                "firedamp.db.user=" + login.user(),
                "firedamp.db.password=" + login.password());
    }

    /** Asked first, so that nobody waits for the services to learn it. */
    private static void requireFree(int port) {
        if (port < 0 || port > LAST_PORT) {
            throw new SetupException("--port must be from 0 to " + LAST_PORT + ", not " + port);
        }
        try {
            new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        } catch (IOException e) {
            throw portTaken(port, e);
        }
    }

    private static SetupException portTaken(int port, Exception cause) {
        boolean denied = String.valueOf(cause.getMessage()).contains("Permission denied");
        return new SetupException(
                "port " + port + (denied ? " needs root" : " is already in use") + "; choose another with --port",
                cause);
    }
}
