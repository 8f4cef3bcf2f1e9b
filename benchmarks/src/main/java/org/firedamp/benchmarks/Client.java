package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.function.Supplier;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the API once, with no retry, and with little work of its own, since it shares the cores that it measures. */
record Client(String address, Supplier<String> token) {
    /** The status of a request whose connection broke. */
    static final int CUT = 0;

    private static final JsonMapper JSON = new JsonMapper();

    record Answer(int status, String text) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        JsonNode json() {
            if (!isSuccess()) {
                throw new IllegalStateException("HTTP " + status + ": " + text);
            }
            return JSON.readTree(text);
        }

        String id() {
            return json().required("id").asString();
        }
    }

    Client with(String key) {
        return new Client(address, () -> key);
    }

    /** Paths are those below /api/v1. */
    Answer get(String path) {
        return send("GET", path, "", "");
    }

    Answer put(String path, Object document) {
        return send("PUT", path, "application/json", JSON.writeValueAsString(document));
    }

    Answer post(String path, Object document) {
        return send("POST", path, "application/json", JSON.writeValueAsString(document));
    }

    Answer upload(String path, String csv) {
        return send("POST", path, "text/csv", csv);
    }

    private Answer send(String method, String path, String type, String body) {
        try {
            HttpURLConnection call = (HttpURLConnection)
                    URI.create(address + "/api/v1" + path).toURL().openConnection(Proxy.NO_PROXY);
            call.setRequestMethod(method);
            call.setReadTimeout(Math.toIntExact(Patience.LONGEST.toMillis()));
            call.setRequestProperty("Accept", "*/*");
            call.setRequestProperty("Authorization", "Bearer " + token.get());
            if (!body.isEmpty()) {
                byte[] bytes = body.getBytes(UTF_8);
                call.setRequestProperty("Content-Type", type);
                call.setFixedLengthStreamingMode(bytes.length);
                call.setDoOutput(true);
                try (OutputStream out = call.getOutputStream()) {
                    out.write(bytes);
                }
            }
            int status = call.getResponseCode();
            try (InputStream in = status < 400 ? call.getInputStream() : call.getErrorStream()) {
                return new Answer(status, in == null ? "" : new String(in.readAllBytes(), UTF_8));
            }
        } catch (IOException broken) {
            return new Answer(CUT, broken.toString());
        }
    }
}
