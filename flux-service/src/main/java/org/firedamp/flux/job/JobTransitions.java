package org.firedamp.flux.job;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.EstimatesMessage;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.firedamp.service.trace.RequestId;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Every change of a job's state. Each statement names the state that it leaves, so of two workers, or of a worker and
 * a cancellation, exactly one wins.
 */
@Component
class JobTransitions {

    private static final int DEATHS_UNTIL_ALONE = 2;
    private static final int MOST_DEATHS = 5;
    private static final String THIS_RUN = "status = 'RUNNING' and run = ?";

    record Accepted(UUID id, boolean isNew) {}

    /** Why a job goes back to the queue, through no death of its worker. */
    enum Reason {
        WORKER_STOPPED("waiting for another worker", "due_at = now()"),
        OUTAGE("waiting for a service that is not answering", "due_at = now() + interval '3 seconds'"),
        NOT_SHORT("waiting for a place for long jobs", "is_long = true"),
        OUT_OF_MEMORY("waiting for a worker to itself, after memory ran out", "runs_alone = true");

        private final String stage;
        private final String assignment;

        Reason(String stage, String assignment) {
            this.stage = stage;
            this.assignment = assignment;
        }
    }

    private final JdbcClient sql;
    private final JsonMapper json;

    JobTransitions(JdbcClient sql, JsonMapper json) {
        this.sql = sql;
        this.json = json;
    }

    /** A new job, or the one that this organisation already has for the same plan. */
    Accepted accept(Caller caller, JobPlan plan) {
        String document = json.writeValueAsString(plan);
        return insert(caller, document, document, null);
    }

    /** A new verification, or the one that this organisation has under way for the job. */
    Accepted acceptVerification(Caller caller, Job job) {
        return insert(caller, "verify " + job.id(), json.writeValueAsString(job.plan(json)), job.id());
    }

    private Accepted insert(Caller caller, String meaning, String plan, @Nullable UUID verifies) {
        UUID fresh = UUID.randomUUID();
        UUID id = sql.sql("""
                        insert into job (id, owner, owner_role, fingerprint, plan, status, submitted_at, request_id, verifies)
                        values (?, ?, ?, ?, ?, 'ACCEPTED', clock_timestamp(), ?, ?)
                        on conflict (fingerprint) do update set fingerprint = excluded.fingerprint
                        returning id""")
                .params(
                        fresh,
                        caller.organisation(),
                        caller.role().name(),
                        Sha256.hex(caller.organisation() + "\n" + meaning),
                        plan)
                .param(RequestId.current())
                .param(verifies)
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

    /** Nothing if another worker was quicker. */
    Optional<Run> start(Turns.Waiting job) {
        return sql.sql("""
                        update job set status = 'RUNNING', stage = 'starting', run = run + 1, open_runs = open_runs + 1,
                            started_at = clock_timestamp(), heartbeat_at = clock_timestamp()
                        where id = ? and status = 'ACCEPTED' and runs_alone = ? returning run""")
                .params(job.id(), job.runsAlone())
                .query(Integer.class)
                .optional()
                .map(number -> new Run(job.id(), number, job.runsAlone()));
    }

    /** False once the job is no longer this run's. */
    boolean heartbeat(Run run) {
        Run.Report report = run.lastReport();
        return change(
                "progress = greatest(progress, ?), stage = ?, heartbeat_at = clock_timestamp()",
                THIS_RUN,
                report.fraction(),
                report.stage(),
                run.number(),
                run.job());
    }

    void handBack(Run run, Reason reason) {
        change(
                "status = 'ACCEPTED', progress = 0, stage = ?, open_runs = open_runs - 1, " + reason.assignment,
                THIS_RUN,
                reason.stage,
                run.number(),
                run.job());
    }

    /**
     * Nobody can tell which of a dead worker's jobs killed it. So a job that sees that twice runs alone from then on,
     * and only deaths that it met alone can fail it. Silence while the database was down is no death.
     */
    void takeBackFromSilentWorkers(Duration silence) {
        record Orphan(UUID id, int run, int openRuns) {}
        List<Orphan> orphans =
                sql.sql("""
                        select id, run, open_runs from job where status = 'RUNNING'
                        and greatest(heartbeat_at, pg_postmaster_start_time()) < now() - make_interval(secs => ?)
                        for update skip locked""").param(silence.toSeconds()).query(Orphan.class).list();
        for (Orphan orphan : orphans) {
            if (orphan.openRuns() >= MOST_DEATHS) {
                fail(
                        new Run(orphan.id(), orphan.run(), true),
                        Problem.of(
                                HttpStatus.INTERNAL_SERVER_ERROR,
                                "The worker died " + MOST_DEATHS
                                        + " times while it ran this job. Give it more memory, or the job less data."));
            } else {
                change(
                        "status = 'ACCEPTED', progress = 0, stage = ?, runs_alone = runs_alone or ?",
                        THIS_RUN,
                        "waiting for another worker, since the last one died",
                        orphan.openRuns() >= DEATHS_UNTIL_ALONE,
                        orphan.run(),
                        orphan.id());
            }
        }
    }

    /** Any run may bring the result, even one that was given up for dead: all compute the same. */
    boolean succeed(JobResult result, EstimatesMessage message) {
        return succeed(result.job(), JobResult.FORMAT_VERSION, result, json.writeValueAsString(message));
    }

    /** To ask again after this is to verify again. */
    void conclude(UUID verification, Verification.Finding finding) {
        if (succeed(verification, Verification.FORMAT_VERSION, finding, "")) {
            change("fingerprint = null", "true", verification);
        }
    }

    private boolean succeed(UUID id, int formatVersion, Record document, String message) {
        boolean won = change(
                "status = 'SUCCESSFUL', progress = 1, stage = null, open_runs = 0, finished_at = now()",
                "status in ('ACCEPTED', 'RUNNING')",
                id);
        if (won) {
            sql.sql("insert into job_result (job_id, format_version, document, message) values (?, ?, ?, ?)")
                    .params(id, formatVersion, json.writeValueAsString(document), message)
                    .update();
        }
        return won;
    }

    /**
     * The same request would fail on its data again, so it keeps its job. After a fault of ours, or at a limit that can
     * be raised, it gets a new one.
     */
    void fail(Run run, Problem problem) {
        change(
                "status = 'FAILED', stage = null, error = ?, finished_at = now(),"
                        + " fingerprint = case when ? and verifies is null then fingerprint end",
                THIS_RUN,
                json.writeValueAsString(problem.body("/api/v1/jobs/" + run.job())),
                problem.status().is4xxClientError() && problem.status() != HttpStatus.CONTENT_TOO_LARGE,
                run.number(),
                run.job());
    }

    void dismiss(UUID id) {
        change(
                "status = 'DISMISSED', stage = null, fingerprint = null, finished_at = now()",
                "status in ('ACCEPTED', 'RUNNING')",
                id);
    }

    private boolean change(String assignments, String from, Object... valuesThenId) {
        return sql.sql("update job set " + assignments + " where " + from + " and id = ?")
                        .params(valuesThenId)
                        .update()
                == 1;
    }
}
