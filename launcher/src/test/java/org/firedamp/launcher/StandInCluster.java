package org.firedamp.launcher;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** Answers the chart's look-up of its Secret, which would otherwise go to the developer's own cluster or to port 8080. */
final class StandInCluster implements AutoCloseable {
    private static final Map<String, Object> RESOURCES = Map.of(
            "kind", "APIResourceList",
            "groupVersion", "v1",
            "resources", List.of(Map.of("name", "secrets", "kind", "Secret", "namespaced", true)));

    private final HttpServer server;

    /** With no data, there is no Secret. */
    StandInCluster(Map<String, String> secretData) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/api/v1") || (path.endsWith("/secrets/test-firedamp-secrets") && !secretData.isEmpty())) {
                byte[] body = new JsonMapper()
                        .writeValueAsBytes(
                                path.equals("/api/v1")
                                        ? RESOURCES
                                        : Map.of("apiVersion", "v1", "kind", "Secret", "data", secretData));
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
            exchange.close();
        });
        server.start();
    }

    /** The variables that lead Helm here. */
    Map<String, String> environment(Path folder) throws IOException {
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        Path config = Files.writeString(Files.createTempFile(folder, "kubeconfig", ""), """
                apiVersion: v1
                kind: Config
                clusters: [{name: stand-in, cluster: {server: "%s"}}]
                contexts: [{name: stand-in, context: {cluster: stand-in}}]
                current-context: stand-in
                """.formatted(address));
        return Map.of("KUBECONFIG", config.toString(), "HELM_KUBEAPISERVER", address, "HELM_KUBECONTEXT", "stand-in");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
