package org.firedamp.service.problem;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Thrown anywhere below a controller, it becomes the answer. Its message gives the cause, then the remedy. */
public final class Problem extends RuntimeException {
    private static final int USUAL_RETRY_S = 5;

    private final HttpStatus status;
    private final String detail;
    private @Nullable String parameter;
    private @Nullable Long line;
    private @Nullable String column;
    private @Nullable List<String> choices;
    private @Nullable Duration retryAfter;

    private Problem(HttpStatus status, String detail) {
        super(detail);
        this.status = status;
        this.detail = detail;
    }

    public static Problem of(HttpStatus status, String detail) {
        return new Problem(status, detail);
    }

    /** A peer's refusal, to be passed on. */
    public static Problem of(ProblemBody body) {
        return of(HttpStatus.valueOf(body.status()), body.detail())
                .parameter(body.parameter())
                .at(body.line(), body.column());
    }

    /** 400: a parameter is unknown, missing or malformed. */
    public static Problem badParameter(String parameter, String detail) {
        return of(HttpStatus.BAD_REQUEST, detail).parameter(parameter);
    }

    /** 422: the request is well formed, and its content cannot be used. */
    public static Problem unusable(String detail) {
        return of(HttpStatus.UNPROCESSABLE_CONTENT, detail);
    }

    /** 404, alike for what does not exist and what the caller may not see. */
    public static Problem notFound(String thing, Object id) {
        return of(HttpStatus.NOT_FOUND, "There is no " + thing + " '" + id + "' that this key may see.");
    }

    public static Problem noSuchRoute(HttpServletRequest request) {
        return of(HttpStatus.NOT_FOUND, "There is no route " + request.getRequestURI() + ". /v3/api-docs lists them.");
    }

    public static Problem unauthorized(String detail) {
        return of(HttpStatus.UNAUTHORIZED, detail);
    }

    public static Problem forbidden(String detail) {
        return of(HttpStatus.FORBIDDEN, detail);
    }

    public static Problem conflict(String detail) {
        return of(HttpStatus.CONFLICT, detail);
    }

    public static Problem tooLarge(String detail) {
        return of(HttpStatus.CONTENT_TOO_LARGE, detail);
    }

    /** 429, with the wait in {@code Retry-After}. */
    public static Problem tooFast(String detail, Duration wait) {
        Problem problem = of(HttpStatus.TOO_MANY_REQUESTS, detail);
        problem.retryAfter = wait;
        return problem;
    }

    /** 503, for "The inventory service" or "The database". */
    public static Problem unavailable(String what) {
        return of(HttpStatus.SERVICE_UNAVAILABLE, what + " is not answering. Send the same request again shortly.");
    }

    public Problem parameter(@Nullable String parameter) {
        this.parameter = parameter;
        return this;
    }

    /** The place in an uploaded file. */
    public Problem at(@Nullable Long line, @Nullable String column) {
        this.line = line;
        this.column = column;
        return this;
    }

    /** The values that the parameter can take here. */
    public Problem among(List<String> values) {
        choices = values.isEmpty() ? null : values;
        return this;
    }

    public Problem causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    public HttpStatus status() {
        return status;
    }

    /** Rounded up, so that whoever waits so long is not refused again. */
    OptionalLong retryAfterSeconds() {
        if (retryAfter != null) {
            return OptionalLong.of(retryAfter.toSeconds() + 1);
        }
        boolean passing = status == HttpStatus.SERVICE_UNAVAILABLE || status == HttpStatus.TOO_MANY_REQUESTS;
        return passing ? OptionalLong.of(USUAL_RETRY_S) : OptionalLong.empty();
    }

    public ProblemBody body(@Nullable String instance) {
        return new ProblemBody(
                "about:blank",
                status.getReasonPhrase(),
                status.value(),
                detail,
                instance,
                parameter,
                line,
                column,
                choices);
    }
}
