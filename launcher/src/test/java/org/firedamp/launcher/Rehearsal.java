package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.LocalDatabase;
import org.firedamp.db.ServiceSchema;
import org.springframework.util.FileSystemUtils;

/**
 * A deployment without containers: each image's jar as a process, with the image's and the deployment's variables,
 * arguments and memory. Only the addresses change, to ports on loopback, and an address that the deployment gives to
 * no container is an error.
 */
final class Rehearsal implements AutoCloseable {
    private static final String STARTED = "(Started \\w+Application)";

    private final Deployment deployment;
    private final Path folder;
    private final List<String> jvmOptions;
    private final LocalDatabase server;
    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<ServiceSchema, Launched> running = new EnumMap<>(ServiceSchema.class);

    Rehearsal(Deployment deployment, Path folder, String... jvmOptions) {
        this.deployment = deployment;
        this.folder = folder;
        this.jvmOptions = List.of(jvmOptions);
        server = LocalDatabase.start(folder);
    }

    /** {@code ./firedamp rehearse compose|helm [PORT]} */
    public static void main(String[] args) throws Exception {
        Path folder = Files.createTempDirectory("firedamp-rehearsal");
        Deployment deployment = deploymentOf(args[0], folder);
        Map<String, String> gateway =
                deployment.services().get(ServiceSchema.GATEWAY).environment();
        gateway.computeIfPresent("FIREDAMP_ADMIN_KEY", System.getenv()::getOrDefault);
        Rehearsal rehearsal = new Rehearsal(deployment, folder);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            rehearsal.close();
            FileSystemUtils.deleteRecursively(folder.toFile());
        }));
        rehearsal.start(args.length > 1 ? Integer.parseInt(args[1]) : 8080);
        System.out.println("Firedamp is ready at " + rehearsal.addressOf(ServiceSchema.GATEWAY)
                + ". Ctrl-C stops it, and deletes its data and logs in " + folder);
        System.out.println("Admin key: " + rehearsal.adminKey());
        new CountDownLatch(1).await();
    }

    static Deployment deploymentOf(String files, Path folder) throws IOException {
        return files.equals("helm")
                ? HelmChart.parse(HelmChart.lintAndRender(folder, "{}").get(0)).deployment()
                : ComposeFile.read(folder).deployment();
    }

    /** Port 0 picks a free one for the gateway. */
    void start(int gatewayPort) throws IOException, SQLException {
        createDatabase();
        Map<ServiceSchema, ServerSocket> reserved = new EnumMap<>(ServiceSchema.class);
        for (ServiceSchema service : ServiceSchema.values()) {
            int wanted = service == ServiceSchema.GATEWAY ? gatewayPort : 0;
            reserved.put(service, new ServerSocket(wanted, 1, InetAddress.getLoopbackAddress()));
            ports.put(containerOf(service).address(), reserved.get(service).getLocalPort());
        }
        if (deployment.provisionsFirst()) {
            provision();
        }
        for (ServiceSchema service : ServiceSchema.values()) {
            reserved.get(service).close();
            launch(service);
        }
        if (!deployment.provisionsFirst()) {
            running.get(ServiceSchema.INVENTORY).awaitOutput("(Waiting for the database)");
            provision();
        }
        for (Launched service : running.values()) {
            service.awaitOutput(STARTED);
        }
    }

    /** As the database's image does with these variables. */
    private void createDatabase() throws SQLException {
        DatabaseLogin admin = databaseAdmin();
        ports.put(deployment.database().address(), uriOf(admin.url()).getPort());
        try (Connection connection = server.admin().connect();
                Statement sql = connection.createStatement()) {
            String verb = admin.user().equals(server.admin().user()) ? "alter" : "create";
            sql.execute(verb + " role " + admin.user() + " superuser login password '" + admin.password() + "'");
            sql.execute("create database " + deployment.database().environment().get("POSTGRES_DB"));
        }
    }

    DatabaseLogin databaseAdmin() {
        Map<String, String> image = deployment.database().environment();
        return new DatabaseLogin(
                server.admin().url().replaceFirst("[^/]*$", image.get("POSTGRES_DB")),
                image.get("POSTGRES_USER"),
                image.get("POSTGRES_PASSWORD"));
    }

    private void provision() throws IOException {
        run(deployment.provision()).awaitExit(0);
    }

    private void launch(ServiceSchema service) throws IOException {
        running.put(service, run(containerOf(service)));
    }

    void restart(ServiceSchema service) throws IOException {
        launch(service);
        running.get(service).awaitOutput(STARTED);
    }

    private Launched run(Deployment.Container container) throws IOException {
        Image image = new Image(container.target());
        Map<String, String> environment = new HashMap<>(image.environment);
        environment.putAll(container.environment());
        environment.replaceAll((name, value) -> name.endsWith("_URL") ? onLoopback(value) : value);
        assertThat(environment.put("FIREDAMP_ADDRESS", "127.0.0.1")).isEqualTo("0.0.0.0");
        if (ports.containsKey(container.address())) {
            assertThat(container.address()).as("the port of the image").endsWith(":" + image.port);
            environment.put("SERVER_PORT", ports.get(container.address()).toString());
        }
        List<String> command = new ArrayList<>(List.of(Launched.JAVA));
        command.addAll(jvmOptions);
        if (!container.memory().isEmpty()) {
            command.add("-XX:MaxRAM=" + container.memory());
        }
        command.addAll(image.javaArguments());
        command.addAll(container.args());
        return new Launched(folder, environment, command);
    }

    private String onLoopback(String url) {
        String address = uriOf(url).getAuthority();
        assertThat(ports).as("who listens at %s", url).containsKey(address);
        return url.replace(address, "127.0.0.1:" + ports.get(address));
    }

    private static URI uriOf(String url) {
        return URI.create(url.replaceFirst("^jdbc:", ""));
    }

    Deployment.Container containerOf(ServiceSchema service) {
        return deployment.services().get(service);
    }

    Launched processOf(ServiceSchema service) {
        return running.get(service);
    }

    String addressOf(ServiceSchema service) {
        return "http://127.0.0.1:" + ports.get(containerOf(service).address());
    }

    String adminKey() {
        return containerOf(ServiceSchema.GATEWAY).environment().get("FIREDAMP_ADMIN_KEY");
    }

    @Override
    public void close() {
        running.values().forEach(Launched::close);
        server.close();
    }
}
