package org.firedamp.flux.job;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Every change of a job's state. Each statement names the state that it leaves, so of two workers, or of a worker and
 * a cancellation, exactly one wins.
 */
@Component
class JobTransitions {

    record Accepted(UUID id, boolean isNew) {}

    private final JdbcClient sql;
    private final JsonMapper json;

    JobTransitions(JdbcClient sql, JsonMapper json) {
        this.sql = sql;
        this.json = json;
    }

    /** A new job, or the one that this organisation already has for the same plan. */
    Accepted accept(Caller caller, JobPlan plan) {
        UUID fresh = UUID.randomUUID();
        String document = json.writeValueAsString(plan);
        UUID id = sql.sql("""
                        insert into job (id, owner, owner_role, fingerprint, plan, status, submitted_at)
                        values (?, ?, ?, ?, ?, 'ACCEPTED', clock_timestamp())
                        on conflict (fingerprint) do update set fingerprint = excluded.fingerprint
                        returning id""")
                .params(
                        fresh,
                        caller.organisation(),
                        caller.role().name(),
                        Sha256.hex(caller.organisation() + "\n" + document),
                        document)
                .query(UUID.class)
                .single();
        return new Accepted(id, id.equals(fresh));
    }

    /** What a successful job told the inventory. */
    Optional<EstimatesMessage> messageOf(UUID id) {
        return sql.sql("select message from job_result where job_id = ?")
                .param(id)
                .query(String.class)
                .optional()
                .map(message -> json.readValue(message, EstimatesMessage.class));
    }

    /** The database's time, which orders requests across all instances. */
    Instant now() {
        return sql.sql("select clock_timestamp()").query(Instant.class).single();
    }

    /** A job found running was left so by a worker that died. */
    boolean start(UUID id) {
        return change(
                "status = 'RUNNING', progress = 0, stage = 'starting', open_runs = open_runs + 1, started_at = now()",
                "status in ('ACCEPTED', 'RUNNING')",
                id);
    }

    boolean advance(UUID id, double progress, String stage) {
        return change("progress = greatest(progress, ?), stage = ?", "status = 'RUNNING'", progress, stage, id);
    }

    void postpone(UUID id, String reason) {
        change(
                "status = 'ACCEPTED', progress = 0, stage = ?, open_runs = open_runs - 1",
                "status = 'RUNNING'",
                reason,
                id);
    }

    boolean succeed(JobResult result, EstimatesMessage message) {
        boolean won = change(
                "status = 'SUCCESSFUL', progress = 1, stage = null, open_runs = 0, finished_at = now()",
                "status in ('ACCEPTED', 'RUNNING')",
                result.job());
        if (won) {
            sql.sql("insert into job_result (job_id, format_version, document, message) values (?, ?, ?, ?)")
                    .params(
                            result.job(),
                            JobResult.FORMAT_VERSION,
                            json.writeValueAsString(result),
                            json.writeValueAsString(message))
                    .update();
        }
        return won;
    }

    /** The same request would fail on its data again, so it keeps its job. After a fault of ours it gets a new one. */
    void fail(UUID id, Problem problem) {
        change(
                "status = 'FAILED', stage = null, error = ?, finished_at = now(), fingerprint = case when ? then fingerprint end",
                "status = 'RUNNING'",
                json.writeValueAsString(problem.body("/api/v1/jobs/" + id)),
                problem.status().is4xxClientError(),
                id);
    }

    void dismiss(UUID id) {
        change(
                "status = 'DISMISSED', stage = null, fingerprint = null, finished_at = now()",
                "status in ('ACCEPTED', 'RUNNING')",
                id);
    }

    private boolean change(String assignments, String from, Object... valuesThenId) {
        return sql.sql("update job set " + assignments + " where id = ? and " + from)
                        .params(valuesThenId)
                        .update()
                == 1;
    }
}
