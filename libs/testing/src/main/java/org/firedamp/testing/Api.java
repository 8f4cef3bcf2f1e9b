package org.firedamp.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.firedamp.service.peer.Peers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An HTTP client that shows a test exactly what a user gets. Paths are sent as they are written. */
public final class Api {
    private static final HttpClient HTTP = Peers.directClient();
    private static final JsonMapper JSON = new JsonMapper();

    public record Answer(int status, java.net.http.HttpHeaders headers, byte[] body) {
        public String text() {
            return new String(body, UTF_8);
        }

        public JsonNode json() {
            return JSON.readTree(body);
        }

        /** Fails the test, with the body, on any other status. */
        public JsonNode expect(int wanted) {
            if (status != wanted) {
                throw new AssertionError("wanted HTTP " + wanted + ", got " + status + ": " + text());
            }
            return json();
        }

        /** The detail of a problem with this status. */
        public String problem(int wanted) {
            return expect(wanted).required("detail").asString();
        }
    }

    private final String address;
    private final Supplier<String> bearerToken;

    /** An empty token sends no credentials. */
    public Api(String address, Supplier<String> bearerToken) {
        this.address = address;
        this.bearerToken = bearerToken;
    }

    /** Headers are given as name, value, name, value. */
    public Answer get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Answer delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    /** A string is sent as it is; anything else is written as JSON first. */
    public Answer put(String path, Object json) {
        return sendJson("PUT", path, json);
    }

    public Answer post(String path, Object json) {
        return sendJson("POST", path, json);
    }

    /** Sends a file as the body, labelled as a form just as curl's {@code --data-binary} labels it. */
    public Answer upload(String path, byte[] file) {
        return send(
                "POST",
                path,
                HttpRequest.BodyPublishers.ofByteArray(file),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    public Answer upload(String path, String text) {
        return upload(path, text.getBytes(UTF_8));
    }

    public Answer uploadMultipart(String path, String fileName, byte[] file) {
        String boundary = UUID.randomUUID().toString();
        String head = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + fileName
                + "\"\r\n\r\n";
        List<byte[]> body = List.of(head.getBytes(UTF_8), file, ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
        return send(
                "POST",
                path,
                HttpRequest.BodyPublishers.ofByteArrays(body),
                "Content-Type",
                "multipart/form-data; boundary=" + boundary);
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(2));
        if (headers.length > 0) {
            request.headers(headers);
        }
        String token = bearerToken.get();
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            HttpResponse<byte[]> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private Answer sendJson(String method, String path, Object json) {
        String text = json instanceof String written ? written : JSON.writeValueAsString(json);
        return send(method, path, HttpRequest.BodyPublishers.ofString(text), "Content-Type", "application/json");
    }
}
