package org.firedamp.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.function.Predicate;
import org.firedamp.db.SetupException;
import org.firedamp.service.peer.Peers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a gateway as any user's program would. A refusal is thrown with the problem's detail as its one line. */
public final class Gateway {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    private final HttpClient http = Peers.directClient();
    private final JsonMapper json = new JsonMapper();
    private final String address;
    private final String key;

    public Gateway(String address, String key) {
        this.address = address;
        this.key = key;
    }

    public static String encode(String queryValue) {
        return URLEncoder.encode(queryValue, UTF_8);
    }

    public JsonNode get(String path) throws InterruptedException {
        return send("GET", path, "application/json", "");
    }

    public JsonNode put(String path, Object document) throws InterruptedException {
        return send("PUT", path, "application/json", json.writeValueAsString(document));
    }

    public JsonNode upload(String path, String csv) throws InterruptedException {
        return send("POST", path, "text/csv", csv);
    }

    /** Submits a job and waits for its result. */
    public JsonNode run(Object request) throws InterruptedException {
        String job = "/jobs/"
                + send("POST", "/jobs", "application/json", json.writeValueAsString(request))
                        .required("id")
                        .asString();
        await(
                job,
                Duration.ofMinutes(10),
                answer -> !Set.of("accepted", "running")
                        .contains(answer.required("status").asString()));
        return get(job + "/result");
    }

    /** Asks until the answer passes the test: one service's write takes a moment to reach another. */
    public JsonNode await(String path, Duration patience, Predicate<JsonNode> ready) throws InterruptedException {
        long deadline = System.nanoTime() + patience.toNanos();
        for (JsonNode answer = get(path); ; answer = get(path)) {
            if (ready.test(answer)) {
                return answer;
            }
            if (System.nanoTime() > deadline) {
                throw new SetupException("gave up on GET " + path + " after " + patience.toSeconds() + " s");
            }
            Thread.sleep(POLL_INTERVAL.toMillis());
        }
    }

    private JsonNode send(String method, String path, String type, String body) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "/api/v1" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .headers("Authorization", "Bearer " + key, "Content-Type", type)
                .build();
        try {
            HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
            JsonNode answer = json.readTree(response.body());
            if (response.statusCode() >= 300) {
                throw new SetupException(method + " " + path + " gave " + response.statusCode() + ": "
                        + answer.path("detail").asString(""));
            }
            return answer;
        } catch (IOException e) {
            throw new SetupException("cannot reach " + address + ": " + e, e);
        }
    }
}
