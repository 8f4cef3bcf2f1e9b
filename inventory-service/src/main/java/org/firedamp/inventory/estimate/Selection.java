package org.firedamp.inventory.estimate;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Conditions on the estimate {@code e}, with their values. */
final class Selection {
    private final StringBuilder conditions = new StringBuilder();
    private final Map<String, Object> values = new HashMap<>();

    Selection and(String condition) {
        conditions.append(" and (").append(condition).append(')');
        return this;
    }

    /** No condition at all if the value is null. */
    Selection and(String condition, String name, @Nullable Object value) {
        return value == null ? this : and(condition).with(name, value);
    }

    Selection with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    String conditions() {
        return conditions.toString();
    }

    Map<String, Object> values() {
        return values;
    }
}
