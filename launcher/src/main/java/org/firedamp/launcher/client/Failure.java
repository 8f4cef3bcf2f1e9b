package org.firedamp.launcher.client;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Why a command cannot go on, in words for its user. */
public final class Failure extends RuntimeException {
    private final Exit exit;
    private final transient @Nullable JsonNode problem;
    private final @Nullable String request;

    public Failure(Exit exit, String message) {
        this(exit, message, null, null);
    }

    public Failure(Exit exit, String message, Throwable cause) {
        this(exit, message);
        initCause(cause);
    }

    private Failure(Exit exit, String message, @Nullable JsonNode problem, @Nullable String request) {
        super(message);
        this.exit = exit;
        this.problem = problem;
        this.request = request;
    }

    /** From a problem detail that has its status: an answer's, or a failed job's. */
    public static Failure of(JsonNode problem, String request) {
        String detail = problem.path("detail").asString("");
        List<String> place = Stream.of("line", "column")
                .filter(problem::hasNonNull)
                .map(part -> part + " " + problem.get(part))
                .filter(part -> !detail.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                .toList();
        return new Failure(
                Exit.ofStatus(problem.path("status").asInt(0)),
                place.isEmpty() ? detail : String.join(", ", place) + ": " + detail,
                problem,
                request);
    }

    public Exit exit() {
        return exit;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    /** The method and path that were refused. */
    public Optional<String> request() {
        return Optional.ofNullable(request);
    }

    /** The parameter that is at fault, or that would settle it. */
    public Optional<String> parameter() {
        return problem().path("parameter").stringValueOpt();
    }

    /** The gateway's problem detail, or one with only a {@code detail} where the gateway gave none. */
    public JsonNode problem() {
        return problem == null ? JsonNodeFactory.instance.objectNode().put("detail", reason()) : problem;
    }
}
