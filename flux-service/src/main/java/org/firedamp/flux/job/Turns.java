package org.firedamp.flux.job;

import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Whose turn it is: the organisation with the fewest jobs running on all workers, then the one that has gone longest
 * without a start. An organisation's own jobs keep their order.
 */
@Component
class Turns {
    record Waiting(UUID id, boolean runsAlone) {}

    private final JdbcClient sql;

    Turns(JdbcClient sql) {
        this.sql = sql;
    }

    Optional<Waiting> next() {
        return first("true");
    }

    /** Of an organisation that has nothing running, and not known to be long. */
    Optional<Waiting> nextShort() {
        return first(
                "not is_long and not runs_alone and owner not in (select owner from job where status = 'RUNNING')");
    }

    private Optional<Waiting> first(String condition) {
        return sql.sql("""
                        select id, runs_alone from (
                            select distinct on (owner) id, owner, position, runs_alone from job
                            where status = 'ACCEPTED' and due_at <= now() and %s order by owner, position) head
                        order by (select count(*) from job where owner = head.owner and status = 'RUNNING'),
                            (select max(started_at) from job where owner = head.owner) nulls first, position
                        limit 1""".formatted(condition)).query(Waiting.class).optional();
    }
}
