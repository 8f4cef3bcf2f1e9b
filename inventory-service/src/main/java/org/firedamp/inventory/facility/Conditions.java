package org.firedamp.inventory.facility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The conditions of a query, each with its values. */
final class Conditions {
    private final List<String> clauses = new ArrayList<>(List.of("true"));
    private final Map<String, Object> values = new HashMap<>();

    Conditions and(String clause) {
        clauses.add("(" + clause + ")");
        return this;
    }

    /** Adds nothing if the value is null. */
    Conditions and(String clause, String name, @Nullable Object value) {
        return value == null ? this : with(name, value).and(clause);
    }

    Conditions with(String name, Object value) {
        values.put(name, value);
        return this;
    }

    JdbcClient.StatementSpec select(JdbcClient sql, String select, String order) {
        return sql.sql(select + " where " + String.join(" and ", clauses) + " order by " + order)
                .params(values);
    }
}
