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
import org.firedamp.flux.FluxApplication;
import org.firedamp.gateway.GatewayApplication;
import org.firedamp.gateway.key.DemoKeys;
import org.firedamp.ingest.IngestApplication;
import org.firedamp.inventory.InventoryApplication;
import org.firedamp.launcher.client.RunningPlatform;
import org.firedamp.service.ServiceApplication;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.NestedExceptionUtils;

/** The database and the four services, running until the process ends. They talk HTTP, as they do when apart. */
public final class Platform {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int LAST_PORT = 65_535;

    private final StopInReverse parts = new StopInReverse();
    private final List<String> sharedSettings = new ArrayList<>();
    private final DataFolder folder;
    private final Map<ServiceSchema, DatabaseLogin> logins;
    private final @Nullable Path adminKeyFile;
    private final String adminKey;
    private final String address;

    private Platform(Path data, int port, Settings settings, List<String> gatewaySettings) {
        folder = parts.start(() -> DataFolder.open(data));
        requireFree(port);
        adminKeyFile = settings.adminKey().isPresent() ? null : folder.path().resolve(RunningPlatform.ADMIN_KEY_FILE);
        adminKey = adminKeyFile == null
                ? settings.adminKey().orElseThrow()
                : Secrets.readOrCreate(adminKeyFile, () -> "fd_" + Secrets.generate());
        System.err.println("firedamp: starting; data and log are in " + folder.path());
        DatabaseLogin admin = settings.database()
                .orElseGet(() ->
                        parts.start(() -> LocalDatabase.start(folder.path())).admin());
        logins = Provisioner.provision(
                admin,
                service -> settings.rolePassword(service)
                        .orElseGet(() -> Secrets.readOrCreate(folder.path().resolve(service.id() + "-password"))));
        sharedSettings.addAll(List.of(
                "firedamp.service-secret=" + settings.serviceSecret().orElseGet(Secrets::generate),
                "server.address=" + LOOPBACK,
                "spring.main.register-shutdown-hook=false",
                "logging.register-shutdown-hook=false",
                "logging.console.enabled=false",
                "logging.include-application-name=false",
                "logging.file.name=" + folder.log()));

        // Each is started after those it calls, and so is stopped before them.
        launch(ServiceSchema.INVENTORY, InventoryApplication.class, 0);
        launch(ServiceSchema.INGEST, IngestApplication.class, 0);
        launch(ServiceSchema.FLUX, FluxApplication.class, 0);
        List<String> keys = new ArrayList<>(gatewaySettings);
        keys.add("firedamp.admin-key=" + adminKey);
        keys.add("firedamp.admin-key-origin=" + (adminKeyFile == null ? "ENVIRONMENT" : "DATA_FOLDER"));
        address = launch(ServiceSchema.GATEWAY, GatewayApplication.class, port, keys.toArray(String[]::new));
        folder.announce(address);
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

    private String launch(ServiceSchema service, Class<?> application, int port, String... ownSettings) {
        DatabaseLogin login = Objects.requireNonNull(logins.get(service));
        String[] args = Stream.of(
                        sharedSettings,
                        List.of(ownSettings),
                        List.of(
                                "server.port=" + port,
                                "firedamp.db.url=" + login.url(),
                                "firedamp.db.user=" + login.user(),
                                "firedamp.db.password=" + login.password()))
                .flatMap(List::stream)
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        try {
            String url = "http://" + LOOPBACK + ":"
                    + ServiceApplication.port(parts.start(() -> ServiceApplication.start(service, application, args)));
            sharedSettings.add("firedamp." + service.id() + "-url=" + url);
            return url;
        } catch (RuntimeException e) {
            PortInUseException.ifCausedBy(e, PortInUseException.class, taken -> {
                throw portTaken(port, taken);
            });
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (cause instanceof SetupException explained) {
                throw explained;
            }
            String reason =
                    String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
            throw new SetupException(
                    "the " + service.id() + " service did not start (see " + folder.log() + "): " + reason, e);
        }
    }

    /** Asked first, so that nobody waits for three services to learn it. */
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
