package org.firedamp.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Provisioner;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.jspecify.annotations.Nullable;

/** The services as separate processes on one database, from this program's own class path, all on loopback. */
final class Installation implements AutoCloseable {
    /** For a start in the least time, at some cost in speed afterwards. */
    static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-XX:-PrintWarnings");

    final String adminKey = Secrets.generate();
    final String serviceSecret = Secrets.generate();

    private final Path folder;
    private final Database database;
    private final Map<ServiceSchema, DatabaseLogin> logins;
    private final Map<ServiceSchema, List<Instance>> instances = new EnumMap<>(ServiceSchema.class);
    private final Map<ServiceSchema, Balancer> balancers = new EnumMap<>(ServiceSchema.class);
    private @Nullable Balancer databaseBalancer;

    /** Each service then calls the first instance of another directly, so those must be added first. */
    Installation(Path folder, Database database) {
        this.folder = folder;
        this.database = database;
        logins = Provisioner.provision(database.admin(), service -> Secrets.generate());
        Stream.of(ServiceSchema.values()).forEach(service -> instances.put(service, new CopyOnWriteArrayList<>()));
    }

    /** Gives the database and each service an address that outlasts their processes. */
    Installation balanced() throws IOException {
        databaseBalancer = new Balancer(database::ports);
        for (ServiceSchema service : ServiceSchema.values()) {
            balancers.put(
                    service,
                    new Balancer(() ->
                            of(service).stream().flatMap(Instance::portIfReady).toList()));
        }
        return this;
    }

    /** Starts one more instance, and returns at once. The options are asked for anew at each start. */
    Instance add(ServiceSchema service, Supplier<List<String>> jvmOptions) {
        String name = service.id().substring(0, 1).toUpperCase(Locale.ROOT)
                + service.id().substring(1);
        List<String> program = List.of("-cp", classPath(), "org.firedamp." + service.id() + "." + name + "Application");
        Instance instance = new Instance(
                folder.resolve(service.id() + "-" + of(service).size() + ".log"),
                "Tomcat started on port (\\d+)",
                () -> Stream.concat(jvmOptions.get().stream(), program.stream()).toList(),
                settingsOf(service));
        of(service).add(instance);
        instance.start();
        return instance;
    }

    private Map<String, String> settingsOf(ServiceSchema service) {
        DatabaseLogin login = Objects.requireNonNull(logins.get(service));
        Map<String, String> settings = new HashMap<>(Map.of(
                "SERVER_PORT",
                "0",
                "FIREDAMP_DB_URL",
                databaseBalancer == null
                        ? login.url()
                        : login.url().replaceFirst(":\\d+/", ":" + databaseBalancer.port() + "/"),
                "FIREDAMP_DB_PASSWORD",
                login.password(),
                "FIREDAMP_SERVICE_SECRET",
                serviceSecret,
                "FIREDAMP_ADMIN_KEY",
                adminKey,
                "FIREDAMP_RATE_LIMIT",
                "0",
                "FIREDAMP_ANONYMOUS_RATE_LIMIT",
                "0"));
        for (ServiceSchema peer : ServiceSchema.values()) {
            if (balancers.containsKey(peer) || (peer != service && isCalledBy(service, peer))) {
                settings.put("FIREDAMP_" + peer + "_URL", addressOf(peer));
            }
        }
        return settings;
    }

    private static boolean isCalledBy(ServiceSchema caller, ServiceSchema peer) {
        List<ServiceSchema> callersFirst =
                List.of(ServiceSchema.GATEWAY, ServiceSchema.FLUX, ServiceSchema.INGEST, ServiceSchema.INVENTORY);
        return callersFirst.indexOf(caller) < callersFirst.indexOf(peer);
    }

    /** Jars first, since only those can be in a class data archive. */
    static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .sorted(Comparator.comparing(entry -> !entry.endsWith(".jar")))
                .collect(Collectors.joining(File.pathSeparator));
    }

    List<Instance> of(ServiceSchema service) {
        return Objects.requireNonNull(instances.get(service));
    }

    List<Instance> all() {
        return instances.values().stream().flatMap(List::stream).toList();
    }

    String addressOf(ServiceSchema service) {
        Balancer balancer = balancers.get(service);
        return "http://127.0.0.1:" + (balancer == null ? of(service).get(0).port() : balancer.port());
    }

    /** Waits until every instance serves. */
    Client admin() {
        all().forEach(Instance::port);
        return new Client(addressOf(ServiceSchema.GATEWAY), () -> adminKey);
    }

    @Override
    public void close() {
        all().forEach(Instance::kill);
        try {
            for (Balancer balancer : Stream.concat(balancers.values().stream(), Stream.ofNullable(databaseBalancer))
                    .toList()) {
                balancer.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
