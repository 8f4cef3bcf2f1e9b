package org.firedamp.launcher.client;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A path with its parameters, of which those without a value are left out. */
public final class Query {
    private final String path;
    private final StringJoiner parameters = new StringJoiner("&", "?", "").setEmptyValue("");

    public Query(String path) {
        this.path = path;
    }

    /** A user's id as one step of a path. */
    public static String step(String id) {
        if (id.matches("\\.*|(?s).*[/\\\\;%\\p{Cc}].*")) {
            throw new Failure(Exit.USAGE, "'" + id + "' is not an id.");
        }
        return Gateway.encode(id).replace("+", "%20");
    }

    public Query with(String name, @Nullable Object value) {
        if (value instanceof List<?> values) {
            values.forEach(each -> with(name, each));
        } else if (value != null) {
            parameters.add(Gateway.encode(name) + "=" + Gateway.encode(value.toString()));
        }
        return this;
    }

    public String path() {
        return path + parameters;
    }
}
