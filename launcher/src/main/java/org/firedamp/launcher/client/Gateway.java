package org.firedamp.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.launcher.client.Transport.Answer;
import org.firedamp.launcher.client.Transport.Request;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/** Calls a gateway as any user's program would. Paths are those below /api/v1. A refusal is a {@link Failure}. */
public final class Gateway {
    private static final String API = "/api/v1";
    private static final String JSON = "application/json";
    private static final String CSV = "text/csv";
    private static final long FIRST_POLL_MS = 50;
    private static final long SLOWEST_POLL_MS = 1000;
    private static final Pattern NEXT_LINK = Pattern.compile("<([^>]*)>;\\s*rel=\"next\"");

    /** @param isNew false where the same file was there already, and for a dry run */
    public record Uploaded(boolean isNew, JsonNode answer) {}

    private final String address;
    private final Transport transport;

    public Gateway(String address, String key) {
        this(address, key, Duration.ofMinutes(1), notice -> {});
    }

    /**
     * @param key empty to send none
     * @param patience how long one request waits for a gateway that is busy or down
     * @param notices told of each such wait
     */
    public Gateway(String address, String key, Duration patience, Consumer<String> notices) {
        this.address = address;
        this.transport = new Transport(address, key, patience, notices);
    }

    public static String encode(String queryValue) {
        return URLEncoder.encode(queryValue, UTF_8);
    }

    public JsonNode get(String path) throws InterruptedException {
        return documentOf(send("GET", path, null));
    }

    /** The first page, with the items of all later ones added to its list. */
    public JsonNode getAll(String path, String list) throws InterruptedException {
        ObjectNode whole = (ObjectNode) get(path);
        for (JsonNode page = whole; page.hasNonNull("next"); ) {
            page = get(belowApi(page.get("next").asString()));
            page.path(list).forEach(whole.withArrayProperty(list)::add);
        }
        whole.remove("next");
        return whole;
    }

    /** All pages as one table. */
    public String getCsv(String path) throws InterruptedException {
        List<String> pages = new ArrayList<>();
        for (String next = path; next != null; ) {
            Answer page = transport.send(new Request("GET", API + next, CSV, null, true));
            if (!page.header("Content-Type").orElse("").startsWith(CSV)) {
                throw notAGateway();
            }
            pages.add(page.text());
            Matcher link = NEXT_LINK.matcher(page.header("Link").orElse(""));
            next = link.find() ? belowApi(link.group(1)) : null;
        }
        return CsvPages.join(pages);
    }

    public JsonNode put(String path, Object document) throws InterruptedException {
        return documentOf(send("PUT", path, json(document)));
    }

    /** For a route that gives the same answer to the same request. */
    public JsonNode post(String path, Object document) throws InterruptedException {
        return documentOf(send("POST", path, json(document)));
    }

    /** For a route that makes something new each time: it is not sent again if it may have arrived. */
    public JsonNode postOnce(String path, Object document) throws InterruptedException {
        return documentOf(transport.send(new Request("POST", API + path, JSON, json(document), false)));
    }

    public void delete(String path) throws InterruptedException {
        send("DELETE", path, null);
    }

    public JsonNode upload(String path, String csv) throws InterruptedException {
        return documentOf(send("POST", path, Body.text(CSV, csv)));
    }

    public Uploaded upload(String path, Path file, String name, DoubleConsumer shareSent) throws InterruptedException {
        Answer answer = send("POST", path, Body.file(file, name, shareSent));
        return new Uploaded(answer.status() == 201, documentOf(answer));
    }

    /** Submits a job and waits for its result. */
    public JsonNode run(Object request) throws InterruptedException {
        String job = "/jobs/" + post("/jobs", request).required("id").asString();
        await(job, Duration.ofMinutes(10), Gateway::hasFinished);
        return get(job + "/result");
    }

    public static boolean hasFinished(JsonNode job) {
        return !Set.of("accepted", "running").contains(job.required("status").asString());
    }

    /** Asks until the answer passes the test, less often as time goes by. */
    public JsonNode await(String path, Duration patience, Predicate<JsonNode> ready) throws InterruptedException {
        long start = System.nanoTime();
        for (JsonNode answer = get(path); ; answer = get(path)) {
            if (ready.test(answer)) {
                return answer;
            }
            Duration waited = Duration.ofNanos(System.nanoTime() - start);
            if (waited.compareTo(patience) > 0) {
                throw new Failure(Exit.UNFINISHED, "gave up on GET " + path + " after " + patience.toSeconds() + " s");
            }
            Thread.sleep(Math.min(FIRST_POLL_MS + waited.toMillis() / 20, SLOWEST_POLL_MS));
        }
    }

    private Answer send(String method, String path, @Nullable Body body) throws InterruptedException {
        return transport.send(new Request(method, API + path, JSON, body, true));
    }

    private static Body json(Object document) {
        return Body.text(JSON, Json.write(document));
    }

    private JsonNode documentOf(Answer answer) {
        if (answer.status() == 204) {
            return MissingNode.getInstance();
        }
        return Json.read(answer.text()).filter(JsonNode::isObject).orElseThrow(this::notAGateway);
    }

    private String belowApi(String next) {
        if (!next.startsWith(API + "/")) {
            throw notAGateway();
        }
        return next.substring(API.length());
    }

    private Failure notAGateway() {
        return new Failure(Exit.FAULT, address + " does not answer as a Firedamp gateway does. Check --url.");
    }
}
