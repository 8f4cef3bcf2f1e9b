package org.firedamp.inventory.ogc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;
import org.springframework.web.util.UriUtils;

/** Which features are wanted, and which page of them. */
record ItemsQuery(
        Map<String, String> given,
        @Nullable Box box,
        @Nullable Span span,
        int limit,
        String after) {
    static final int DEFAULT_LIMIT = 1000;
    static final int LARGEST_LIMIT = 10_000;
    private static final String AFTER = "after";

    static ItemsQuery parse(MultiValueMap<String, String> query) {
        Map<String, String> given = declared(query, List.of("bbox", "datetime", "limit", AFTER, "f"));
        String after = given.getOrDefault(AFTER, "");
        if (given.containsKey(AFTER) && !after.matches("\\d\\..+")) {
            throw Problem.badParameter(AFTER, "'after' is not a place in this collection. Follow the link 'next'.");
        }
        return new ItemsQuery(
                given,
                Optional.ofNullable(given.get("bbox")).map(Box::parse).orElse(null),
                Optional.ofNullable(given.get("datetime")).map(Span::parse).orElse(null),
                Optional.ofNullable(given.get("limit")).map(ItemsQuery::limitOf).orElse(DEFAULT_LIMIT),
                after);
    }

    /** For the other routes. Many people add {@code f=json} to such an address out of habit. */
    static void requireNone(MultiValueMap<String, String> query) {
        declared(query, List.of("f"));
    }

    boolean matches(Spot spot) {
        return (box == null || box.matches(spot)) && (span == null || span.matches(spot));
    }

    String asGiven() {
        return encoded(given);
    }

    String continuedAfter(Spot last) {
        Map<String, String> next = new TreeMap<>(given);
        next.put(AFTER, last.place());
        return encoded(next);
    }

    private static Map<String, String> declared(MultiValueMap<String, String> query, List<String> known) {
        query.forEach((name, values) -> {
            if (!known.contains(name)) {
                throw Problem.badParameter(
                        name, "This route has no parameter '" + name + "'. It takes " + String.join(", ", known) + ".");
            }
            if (values.size() > 1) {
                throw Problem.badParameter(name, "The parameter '" + name + "' is given twice. Give it once.");
            }
        });
        Map<String, String> given = new TreeMap<>(query.toSingleValueMap());
        if (!given.getOrDefault("f", "json").equals("json")) {
            throw Problem.badParameter("f", "'f' can only be json.");
        }
        return given;
    }

    /** The standard has a limit past the largest mean the largest. */
    private static int limitOf(String text) {
        if (!text.matches("0*[1-9]\\d*")) {
            throw Problem.badParameter("limit", "'limit' must be a whole number from 1, not '" + text + "'.");
        }
        return new BigInteger(text).min(BigInteger.valueOf(LARGEST_LIMIT)).intValue();
    }

    private static String encoded(Map<String, String> parameters) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        parameters.forEach((name, value) -> query.add(name + "=" + UriUtils.encode(value, UTF_8)));
        return query.toString();
    }
}
