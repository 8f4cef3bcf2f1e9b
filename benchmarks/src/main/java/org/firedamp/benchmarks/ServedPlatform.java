package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Secrets;

/** {@code firedamp serve} in a process of its own, on a given database. */
final class ServedPlatform {
    private static final Pattern READY = Pattern.compile("ready at (\\S+)");
    private static final Pattern ROWS = Pattern.compile("\"rows\":(\\d+)");

    private final Workshop workshop;
    private final String key = Secrets.generate();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final String address;

    ServedPlatform(Workshop workshop, DatabaseLogin database, String heap) throws IOException {
        this.workshop = workshop;
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-jar",
                        workshop.app().resolve("firedamp-launcher.jar").toString(),
                        "serve",
                        "--port=0",
                        "--data=" + workshop.file("platform-" + UUID.randomUUID()))
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "FIREDAMP_ADMIN_KEY", key,
                        "FIREDAMP_DB_URL", database.url(),
                        "FIREDAMP_DB_USER", database.user(),
                        "FIREDAMP_DB_PASSWORD", database.password()));
        Process process = builder.start();
        workshop.atClose(() -> {
            process.destroy();
            process.onExit().join();
        });
        address = process.inputReader(UTF_8)
                .lines()
                .map(READY::matcher)
                .filter(Matcher::find)
                .map(ready -> ready.group(1))
                .findFirst()
                .orElseThrow(() -> new IOException("the platform did not start"));
    }

    /** Sends once, so that no wait for a retry is ever timed. Gives the answer's body. */
    String call(String method, String path, String type, String body) throws IOException, InterruptedException {
        HttpResponse<String> answer = http.send(
                HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .headers("Authorization", "Bearer " + key, "Content-Type", type)
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() >= 300) {
            throw new IOException(method + " " + path + " gave " + answer.body());
        }
        return answer.body();
    }

    String get(String path) throws IOException, InterruptedException {
        return call("GET", path, "application/json", "");
    }

    /** Seconds from the first byte to the answer, which comes once the upload is committed. */
    double upload(Path file, int rows) throws IOException, InterruptedException {
        // A new name makes the same bytes a new dataset.
        String url = address + "/api/v1/datasets?kind=in-situ&name=simulated-" + UUID.randomUUID();
        List<String> answer = workshop.run(
                        Map.of(),
                        "curl",
                        "-sS",
                        "--noproxy",
                        "*",
                        "-X",
                        "POST",
                        "-T",
                        file,
                        "-H",
                        "Authorization: Bearer " + key,
                        "-w",
                        "\n%{http_code}\n%{time_total}",
                        url)
                .lines()
                .toList();
        Matcher stored = ROWS.matcher(answer.get(0));
        if (!answer.get(1).equals("201") || !stored.find() || Integer.parseInt(stored.group(1)) != rows) {
            throw new IOException("the upload did not store " + rows + " rows: " + answer);
        }
        return Double.parseDouble(answer.get(2));
    }
}
