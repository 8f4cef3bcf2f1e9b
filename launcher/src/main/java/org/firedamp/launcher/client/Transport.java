package org.firedamp.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpRetryException;
import java.net.HttpURLConnection;
import java.net.ProtocolException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Sends requests to one gateway, and again while it is busy. It follows no redirect, so the key reaches that gateway
 * alone. It uses the JDK's older client, as the newer one takes half a second to start.
 */
final class Transport {
    private static final int CONNECT_LIMIT_MS = 10_000;
    private static final int ANSWER_LIMIT_MS = 300_000;
    private static final int LARGE_BODY_BYTES = 1 << 20;
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(100);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

    /** @param repeatable whether it does no harm if it takes effect twice */
    record Request(
            String method,
            String path,
            String accept,
            @Nullable Body body,
            boolean repeatable) {}

    record Answer(int status, Map<String, String> headers, String text) {
        Optional<String> header(String name) {
            return Optional.ofNullable(headers.get(name));
        }
    }

    private final String address;
    private final String key;
    private final Duration patience;
    private final Consumer<String> notices;
    private boolean hasAnswered;

    Transport(String address, String key, Duration patience, Consumer<String> notices) {
        this.address = address;
        this.key = key;
        this.patience = patience;
        this.notices = notices;
    }

    Answer send(Request request) throws InterruptedException {
        Duration waited = Duration.ZERO;
        while (true) {
            Failure failure;
            boolean again;
            Duration pause = waited.dividedBy(2).plus(FIRST_PAUSE);
            try {
                Answer answer = exchange(request);
                hasAnswered = true;
                if (answer.status() >= 200 && answer.status() < 300) {
                    return answer;
                }
                failure = Failure.of(problemOf(answer), request.method() + " " + request.path());
                again = answer.status() == 429 || (failure.exit() == Exit.UNAVAILABLE && request.repeatable());
                pause = answer.header("Retry-After")
                        .flatMap(Transport::askedPause)
                        .orElse(pause);
            } catch (IOException e) {
                failure = unreachable(e);
                // A gateway that has answered may be restarting. One that never has is more likely a wrong address.
                again = hasAnswered && request.repeatable();
            }
            if (!again) {
                throw failure;
            }
            waited = waited.plus(pause);
            if (waited.compareTo(patience) > 0) {
                notices.accept("Not trying again in " + seconds(pause) + ": that is past the " + patience.toSeconds()
                        + " s of --retry-for.");
                throw failure;
            }
            notices.accept("Trying again in " + seconds(pause) + ": " + failure.reason());
            Thread.sleep(pause.toMillis());
        }
    }

    private Answer exchange(Request request) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address + request.path()).toURL().openConnection();
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(CONNECT_LIMIT_MS);
        connection.setReadTimeout(ANSWER_LIMIT_MS);
        connection.setRequestMethod(request.method());
        connection.setRequestProperty("Accept", request.accept());
        if (!key.isEmpty()) {
            connection.setRequestProperty("Authorization", "Bearer " + key);
        }
        try {
            if (request.body() != null) {
                write(request.body(), connection);
            }
            return read(connection);
        } catch (HttpRetryException refused) {
            return new Answer(refused.responseCode(), Map.of(), "");
        } catch (IOException | RuntimeException e) {
            connection.disconnect();
            throw e;
        }
    }

    private static void write(Body body, HttpURLConnection connection) throws IOException {
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", body.type());
        connection.setFixedLengthStreamingMode(body.sizeBytes());
        if (body.sizeBytes() > LARGE_BODY_BYTES) {
            // A wrong key or a file over the limit is refused before it is sent. Reading it may take any time.
            connection.setRequestProperty("Expect", "100-continue");
            connection.setReadTimeout(0);
        }
        OutputStream out;
        try {
            out = connection.getOutputStream();
        } catch (ProtocolException refusedUnread) {
            throw new HttpRetryException(refusedUnread.getMessage(), connection.getResponseCode());
        }
        try (out) {
            body.content().writeTo(out);
        }
    }

    private static Answer read(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        connection.getHeaderFields().forEach((name, values) -> {
            if (name != null) {
                headers.put(name, String.join(", ", values));
            }
        });
        try (InputStream in = status >= 400 ? connection.getErrorStream() : connection.getInputStream()) {
            byte[] bytes = in == null ? new byte[0] : in.readAllBytes();
            if (status < 300 && bytes.length < connection.getContentLengthLong()) {
                throw new IOException("the answer was cut");
            }
            return new Answer(status, headers, new String(bytes, UTF_8));
        }
    }

    /** A proxy's refusal has no problem detail, and neither has one that came before the body was sent. */
    private JsonNode problemOf(Answer answer) {
        ObjectNode problem = Json.read(answer.text())
                .filter(body -> body.path("detail").isString())
                .map(ObjectNode.class::cast)
                .orElseGet(() -> JsonNodeFactory.instance.objectNode().put("detail", meaningOf(answer)));
        return problem.put("status", answer.status());
    }

    private String meaningOf(Answer answer) {
        Optional<String> elsewhere = answer.header("Location");
        if (elsewhere.isPresent()) {
            return address + " redirects to " + elsewhere.get()
                    + ". The key is not sent on: give the gateway's own address as --url.";
        }
        return switch (answer.status()) {
            case 401 -> "The key is missing, unknown or revoked.";
            case 413 -> "It is larger than the gateway takes. Split it, or have FIREDAMP_MAX_UPLOAD_SIZE raised.";
            case 429 -> "This key has sent too many requests.";
            case 502, 503, 504 -> "The gateway at " + address + " is down (HTTP " + answer.status() + ").";
            default -> address + " answered HTTP " + answer.status() + " without a reason. Check --url.";
        };
    }

    private Failure unreachable(IOException cause) {
        String reason = cause instanceof UnknownHostException ? "no such host" : cause.getMessage();
        return new Failure(
                Exit.UNAVAILABLE,
                "No answer from " + address + " (" + reason + ")."
                        + (hasAnswered ? "" : " Check that it runs, and --url or FIREDAMP_URL."),
                cause);
    }

    /** Retry-After is a number of seconds or a date. */
    private static Optional<Duration> askedPause(String retryAfter) {
        try {
            Duration asked = retryAfter.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), ZonedDateTime.parse(retryAfter, DateTimeFormatter.RFC_1123_DATE_TIME));
            return Optional.of(asked.compareTo(SHORTEST_PAUSE) < 0 ? SHORTEST_PAUSE : asked);
        } catch (DateTimeParseException neither) {
            return Optional.empty();
        }
    }

    private static String seconds(Duration pause) {
        return Math.max(1, Math.round(pause.toMillis() / 1000.0)) + " s";
    }
}
