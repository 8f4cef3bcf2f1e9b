package org.firedamp.benchmarks;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.service.request.Sha256;
import tools.jackson.databind.JsonNode;

/**
 * What is wrong with the stored data, once the queue and the outboxes have run dry. Each entry names one thing.
 *
 * @param lost acknowledged, and missing or changed
 * @param halfStored acknowledged or not
 */
record Audit(List<String> lost, List<String> duplicated, List<String> halfStored) {
    /** In which the platform promises to finish what it has accepted. */
    static final Duration RECOVERY = Duration.ofMinutes(2);

    private static final String UNFINISHED = """
            select 'job ' || id || ' is ' || status from flux.job where status in ('ACCEPTED', 'RUNNING')
            union all select 'message for ' || path || ' waits: ' || coalesce(last_error, '')
                from (table gateway.outbox union all table ingest.outbox union all table flux.outbox) waiting""";

    private static final String DUPLICATED = """
            select 'dataset ' || name from ingest.dataset group by owner, name having count(*) > 1
            union all select 'job ' || min(id::text) from flux.job where verifies is null and status = 'SUCCESSFUL'
                group by owner, plan having count(*) > 1
            union all select 'estimate of job ' || job from inventory.estimate group by job having count(*) > 1
            union all select 'shaft records of ' || dataset from inventory.shaft_chunk group by dataset having count(*) > 1
            union all select 'audit entry of ' || subject from inventory.audit_entry where subject like 'keys/%'
                group by subject having count(*) > 1""";

    private static final String HALF_STORED = """
            select 'rows of dataset ' || id from ingest.dataset d
                where row_count <> (select coalesce(sum(row_count), 0) from ingest.dataset_chunk where dataset = d.id)
            union all select 'original of dataset ' || id from ingest.dataset d
                where ceil(size_bytes / 4194304.0) <> (select count(*) from ingest.original_part where dataset = d.id)
            union all select 'shaft records of ' || coalesce(id, dataset)
                from (select id from ingest.dataset where kind = 'shaft-rates') d
                full join (select dataset from inventory.shaft_chunk) c on dataset = id where id is null or dataset is null
            union all select 'result of job ' || coalesce(id, job_id)
                from (select id from flux.job where status = 'SUCCESSFUL') j
                full join flux.job_result on job_id = id where id is null or job_id is null
            union all select 'estimate of job ' || coalesce(j.id, job)
                from (select id from flux.job where status = 'SUCCESSFUL' and verifies is null) j
                full join inventory.estimate on job = j.id where j.id is null or job is null
            union all select 'audit entry of key ' || id from gateway.api_key k
                where not exists (select from inventory.audit_entry where subject = 'keys/' || k.id)""";

    /** Work that is still not done after the promised time counts as lost. */
    static Audit of(Partners partners, DatabaseLogin database) {
        Patience.within(RECOVERY, () -> {
            Patience.pause(Duration.ofMillis(200));
            return Database.column(database, UNFINISHED).isEmpty();
        });
        List<String> lost = new ArrayList<>(Database.column(database, UNFINISHED));
        Client admin = partners.admin;
        partners.datasets.forEach((id, sha256) -> {
            if (!Sha256.hex(read(admin, "/datasets/" + id + "/original").text()).equals(sha256)) {
                lost.add("dataset " + id);
            }
        });
        partners.jobs.stream().filter(job -> !hasItsEstimate(admin, job)).forEach(job -> lost.add("job " + job));
        partners.kgPerHourByHour.forEach((hour, kgPerHour) -> {
            String path = "/sources/" + Partners.SHAFT + "/hourly?from=" + hour + "&to=" + hour.plusSeconds(3599);
            if (Math.abs(read(admin, path).json().at("/items/0/rateKgPerHour").asDouble(0) - kgPerHour) > 1e-3) {
                lost.add("shaft rate of " + hour);
            }
        });
        Set<String> keys = Set.copyOf(Database.column(database, "select id from gateway.api_key"));
        partners.keys.stream().filter(key -> !keys.contains(key)).forEach(key -> lost.add("key " + key));
        return new Audit(lost, Database.column(database, DUPLICATED), Database.column(database, HALF_STORED));
    }

    private static boolean hasItsEstimate(Client admin, String job) {
        Client.Answer result = read(admin, "/jobs/" + job + "/result");
        if (!result.isSuccess()) {
            return false;
        }
        JsonNode computed = result.json().at("/estimates/0");
        Client.Answer delivered =
                read(admin, "/estimates/" + computed.required("id").asString());
        return delivered.isSuccess() && delivered.json().path("rateKgPerHour").equals(computed.path("rateKgPerHour"));
    }

    /** A connection to a process that has since been killed fails once. */
    private static Client.Answer read(Client admin, String path) {
        Client.Answer answer = admin.get(path);
        for (int again = 0; again < 20 && (answer.status() == 503 || answer.status() == Client.CUT); again++) {
            Patience.pause(Duration.ofMillis(250));
            answer = admin.get(path);
        }
        return answer;
    }

    /** Spoils the data in each of the three ways, and tells whether an audit finds all three. */
    static boolean findsSabotage(Partners partners, Database database) throws SQLException {
        Audit before = of(partners, database.admin());
        database.execute("""
                delete from inventory.estimate where job = '%s';
                delete from ingest.dataset_chunk where dataset = '%s';
                insert into inventory.shaft_chunk (source_id, dataset, part, first_sample, owner, uploaded_at, start_millis, end_millis, samples)
                    select source_id, dataset, part + 1, first_sample, owner, uploaded_at, start_millis, end_millis, samples
                    from inventory.shaft_chunk limit 1""".formatted(partners.jobs.iterator().next(), partners.flight));
        Audit after = of(partners, database.admin());
        return after.lost.size() > before.lost.size()
                && after.duplicated.size() > before.duplicated.size()
                && after.halfStored.contains("rows of dataset " + partners.flight);
    }

    List<String> findings() {
        return Stream.of(lost, duplicated, halfStored).flatMap(List::stream).toList();
    }
}
