package org.firedamp.service.problem;

import java.time.Instant;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** Says what is wrong with a JSON document in the caller's terms, not in those of our classes. */
public final class JsonProblems {

    private static final Pattern ALLOWED = Pattern.compile("allowed \\((\\d+)");

    private JsonProblems() {}

    static Problem explain(HttpMessageNotReadableException unreadable) {
        return unreadable.getCause() instanceof JacksonException cause
                ? explain(cause, "")
                : Problem.of(HttpStatus.BAD_REQUEST, "The request needs a JSON object as its body.");
    }

    /** The prefix is the path to the part of the document that was being read, such as "parameters.". */
    public static Problem explain(JacksonException failure, String prefix) {
        String field = prefix + fieldOf(failure);
        if (failure.getCause() instanceof Problem problem) {
            return problem.body(null).parameter() == null ? problem.parameter(field) : problem;
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return Problem.badParameter(field, "'" + field + "' is unknown. Known here: " + known + ".");
        }
        if (failure instanceof StreamConstraintsException) {
            return overLimit(failure.getOriginalMessage());
        }
        if (failure instanceof MismatchedInputException mismatch && !field.isEmpty()) {
            return Problem.unusable("'" + field + "' must be " + describe(mismatch.getTargetType()) + ".")
                    .parameter(field);
        }
        if (failure instanceof DatabindException) {
            return field.isEmpty()
                    ? Problem.of(HttpStatus.BAD_REQUEST, "The body must be one JSON object.")
                    : Problem.unusable("'" + field + "' has a value that cannot be used.")
                            .parameter(field);
        }
        TokenStreamLocation place = failure.getLocation();
        return Problem.of(HttpStatus.BAD_REQUEST, "The body is not valid JSON: " + failure.getOriginalMessage())
                .at(place == null ? null : (long) place.getLineNr(), null);
    }

    /** The parser tells which of its limits was passed only in words: "X (33) exceeds the maximum allowed (32, ...". */
    private static Problem overLimit(String message) {
        Matcher allowed = ALLOWED.matcher(message);
        String limit = allowed.find() ? allowed.group(1) : "the allowed number of";
        if (message.contains("nesting depth")) {
            return Problem.of(
                    HttpStatus.BAD_REQUEST,
                    "The JSON is nested more than " + limit
                            + " levels deep, which no route needs. Check its brackets.");
        }
        if (message.contains("Document length")) {
            return Problem.tooLarge("The JSON is over the limit of " + limit + " bytes. Send less at once.");
        }
        return Problem.of(
                HttpStatus.BAD_REQUEST,
                "A name, number or text in the JSON is longer than " + limit + " characters. Shorten it.");
    }

    static String describe(@Nullable Class<?> declared) {
        Class<?> type = declared == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(declared);
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(value ->
                            ((Enum<?>) value).name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .collect(Collectors.joining(", ", "one of ", ""));
        }
        if (type == Instant.class) {
            return "a time with its zone, such as 2022-06-14T08:10:00Z";
        }
        if (type == Integer.class || type == Long.class) {
            return "a whole number";
        }
        if (Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return Map.<Class<?>, String>of(
                        String.class,
                        "text",
                        Boolean.class,
                        "true or false",
                        UUID.class,
                        "an id that the platform gave")
                .getOrDefault(type, "an object");
    }

    private static String fieldOf(JacksonException failure) {
        return failure.getPath().stream()
                .map(step -> step.getPropertyName() == null ? String.valueOf(step.getIndex()) : step.getPropertyName())
                .collect(Collectors.joining("."));
    }
}
