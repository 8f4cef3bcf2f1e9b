package org.firedamp.inventory.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Which facilities the confirmed links make one mine, and which of them answers for it. */
final class Mines {
    /** An admin's own record comes first, and then the registers that describe whole mines. */
    private static final List<String> PRECEDENCE = List.of("gem", "comet", "points", "climate-trace", "e-prtr");

    record Member(
            String id,
            @Nullable String origin,
            @Nullable String status,
            @Nullable String operator,
            boolean simulated) {}

    private final JdbcClient sql;
    private final Map<String, Member> members = new HashMap<>();
    private final Map<String, Set<String>> groups = new HashMap<>();

    /** Starts with no links. */
    Mines(JdbcClient sql) {
        this.sql = sql;
        sql.sql("select id, origin, status, operator, simulated from facility")
                .query(Member.class)
                .list()
                .forEach(member -> members.put(member.id(), member));
    }

    /** The facilities of the mine, this one among them. */
    Set<String> of(String facility) {
        return groups.getOrDefault(facility, Set.of(facility));
    }

    /** For each linked facility, the others of its mine. */
    Map<String, Set<String>> others() {
        Map<String, Set<String>> others = new HashMap<>();
        groups.forEach((id, group) ->
                others.put(id, group.stream().filter(other -> !other.equals(id)).collect(Collectors.toSet())));
        return others;
    }

    /** Why the two cannot be one mine, if that is so. */
    Optional<String> obstacle(String one, String other) {
        List<Member> all = Stream.concat(of(one).stream(), of(other).stream())
                .map(this::member)
                .toList();
        if (all.stream().map(Member::simulated).distinct().count() > 1) {
            return Optional.of("Simulated and real facilities are never one mine.");
        }
        List<String> operators = all.stream()
                .map(Member::operator)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return operators.size() > 1
                ? Optional.of("They have the operators " + String.join(" and ", operators)
                        + ", and a link would open each one's records to the other. PUT the right operator first.")
                : Optional.empty();
    }

    void join(String one, String other) {
        Set<String> joined = new HashSet<>(of(one));
        joined.addAll(of(other));
        joined.forEach(id -> groups.put(id, joined));
    }

    void store(JdbcTemplate batches) {
        Map<String, String> stored = new HashMap<>();
        sql.sql("select id, linked_to from facility where linked_to is not null")
                .query(row -> {
                    stored.put(row.getString(1), row.getString(2));
                });
        List<Object[]> changes = new ArrayList<>();
        Stream.concat(stored.keySet().stream(), groups.keySet().stream())
                .distinct()
                .forEach(id -> {
                    String principal = principalOf(id);
                    if (!principal.equals(stored.getOrDefault(id, id))) {
                        changes.add(new Object[] {principal.equals(id) ? null : principal, id});
                    }
                });
        batches.batchUpdate("update facility set linked_to = ? where id = ?", changes);
    }

    private String principalOf(String facility) {
        return principalAmong(of(facility).stream().map(this::member));
    }

    static String principalAmong(Stream<Member> members) {
        return members.min(Comparator.comparing((Member member) -> member.operator() == null)
                        .thenComparingInt(member -> member.origin() == null ? -1 : PRECEDENCE.indexOf(member.origin()))
                        .thenComparing(member -> !"operating".equals(member.status()))
                        .thenComparing(Member::id))
                .orElseThrow()
                .id();
    }

    private Member member(String id) {
        return Objects.requireNonNull(members.get(id));
    }
}
