package org.firedamp.service.problem;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.HttpMediaTypeNotSupportedException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** Turns whatever was thrown into the problem that the caller is told. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    /** The problem that a failure stands for, or nothing where it is a fault of ours. */
    public static Optional<Problem> recognise(Throwable failure) {
        // Asked first, since a reader takes a write that failed for a fault of the upload.
        if (causesOf(failure).anyMatch(Failures::isFullDisk)) {
            LOG.error("A disk is full: {}", failure.toString());
            return Optional.of(
                    Problem.of(
                            HttpStatus.SERVICE_UNAVAILABLE,
                            "The platform's disk is full, and nothing was stored. Tell its operator, then send the same request again."));
        }
        return causesOf(failure)
                .map(Failures::recogniseOne)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Stream<Throwable> causesOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }

    /** Java gives the system's error only in words. */
    private static boolean isFullDisk(Throwable failure) {
        return (failure instanceof SQLException database && "53100".equals(database.getSQLState()))
                || (failure instanceof IOException
                        && Stream.of("No space left on device", "Disk quota exceeded")
                                .anyMatch(String.valueOf(failure.getMessage())::endsWith));
    }

    static Problem explain(Throwable failure, HttpServletRequest request) {
        if (failure instanceof ErrorResponse refusal && refusal.getStatusCode().value() == 404) {
            return Problem.noSuchRoute(request);
        }
        return recognise(failure).orElseGet(() -> {
            UUID incident = UUID.randomUUID();
            LOG.error("Incident {} in {} {}", incident, request.getMethod(), request.getRequestURI(), failure);
            return Problem.of(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The platform failed, through no fault of the request. Its log has the cause under " + incident
                            + ".");
        });
    }

    private static Optional<Problem> recogniseOne(Throwable failure) {
        if (failure instanceof Problem problem) {
            return Optional.of(problem);
        }
        if (failure instanceof HttpMessageNotReadableException unreadable) {
            return Optional.of(JsonProblems.explain(unreadable));
        }
        if (failure instanceof SQLException database) {
            return databaseOutage(database);
        }
        return requestFault(failure);
    }

    private static Optional<Problem> requestFault(Throwable failure) {
        if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
            return Optional.of(mismatch(mismatch));
        }
        if (failure instanceof MissingServletRequestParameterException missing) {
            String name = missing.getParameterName();
            return Optional.of(Problem.badParameter(name, "The query parameter '" + name + "' is required."));
        }
        if (failure instanceof HttpMediaTypeNotSupportedException) {
            return Optional.of(Problem.of(
                    HttpStatus.UNSUPPORTED_MEDIA_TYPE, "This route takes JSON. Send Content-Type: application/json."));
        }
        if (failure instanceof MaxUploadSizeExceededException) {
            return Optional.of(Problem.tooLarge("The upload is over this platform's limit. Split the file."));
        }
        if (failure instanceof MultipartException) {
            return Optional.of(
                    Problem.of(HttpStatus.BAD_REQUEST, "The multipart body is cut or malformed. Send it again."));
        }
        if (failure instanceof RequestRejectedException) {
            return Optional.of(Problem.of(
                    HttpStatus.BAD_REQUEST,
                    "The path or a header holds characters that no route uses, such as '..', ';' or '//'."));
        }
        if (failure instanceof ErrorResponse refusal && refusal.getStatusCode().is4xxClientError()) {
            HttpStatus status = HttpStatus.valueOf(refusal.getStatusCode().value());
            return Optional.of(Problem.of(
                    status, Objects.requireNonNullElse(refusal.getBody().getDetail(), status.getReasonPhrase())));
        }
        return Optional.empty();
    }

    private static Problem mismatch(MethodArgumentTypeMismatchException mismatch) {
        String value = String.valueOf(mismatch.getValue());
        if (mismatch.getParameter().hasParameterAnnotation(PathVariable.class)) {
            return Problem.notFound("item", value);
        }
        return Problem.badParameter(
                mismatch.getName(),
                "'" + mismatch.getName() + "' must be " + JsonProblems.describe(mismatch.getRequiredType()) + ", not '"
                        + value + "'.");
    }

    /** SQLSTATE classes: 08 connection, 53 out of resources, 57 shut down, 40 lost a race with another transaction. */
    private static Optional<Problem> databaseOutage(SQLException failure) {
        String state = Objects.requireNonNullElse(failure.getSQLState(), "");
        boolean passing = failure instanceof SQLTransientConnectionException
                // The pool's words, with no state, for a rollback on a connection that has just broken.
                || "Connection is closed".equals(failure.getMessage())
                || Stream.of("08", "53", "57", "40").anyMatch(state::startsWith);
        return passing ? Optional.of(Problem.unavailable("The database")) : Optional.empty();
    }
}
