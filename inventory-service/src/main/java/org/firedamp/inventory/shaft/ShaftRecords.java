package org.firedamp.inventory.shaft;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * The shaft records of all sources. They are not public: admins, regulators and the facility's operator read all of a
 * source's, and any other organisation reads those it uploaded.
 */
@Component
public class ShaftRecords {
    private static final int SAMPLES_PER_CHUNK = 2000;
    private static final long HOUR_MILLIS = 3_600_000;

    private final JdbcClient sql;

    ShaftRecords(JdbcClient sql) {
        this.sql = sql;
    }

    /** The mean over a window, at the records' own resolution. For an instant, the sample that holds then. */
    public Optional<ShaftMean> meanOver(Source source, Instant start, Instant end, Caller caller) {
        long from = start.toEpochMilli();
        long to = Math.max(from + 1, end.toEpochMilli());
        Timeline timeline = timeline(source, from, to, caller);
        return Optional.ofNullable(timeline.first(from, to))
                .map(first -> Averager.mean(source, timeline, first, from, to));
    }

    /** The whole UTC hours that touch the range and have data. */
    List<ShaftMean> hourly(Source source, Instant start, Instant end, int limit, Caller caller) {
        long from = hourOf(start.toEpochMilli());
        long to = hourOf(end.toEpochMilli() + HOUR_MILLIS - 1);
        Timeline timeline = timeline(source, from, to, caller);
        List<ShaftMean> hours = new ArrayList<>();
        Timeline.Stretch first = timeline.first(from, to);
        while (first != null && hours.size() < limit) {
            long hour = hourOf(first.startMillis());
            hours.add(Averager.mean(source, timeline, first, hour, hour + HOUR_MILLIS));
            first = timeline.first(hour + HOUR_MILLIS, to);
        }
        return hours;
    }

    boolean opensTo(Source source, Caller caller) {
        return readsAll(source, caller)
                || sql
                        .sql("select distinct owner from shaft_chunk where source_id = ?")
                        .param(source.id())
                        .query(String.class)
                        .list()
                        .stream()
                        .anyMatch(caller::mayRead);
    }

    @Transactional
    void store(ShaftRatesMessage message) {
        int size = message.startMillis().length;
        for (int first = 0; first < size; first += SAMPLES_PER_CHUNK) {
            int end = Math.min(size, first + SAMPLES_PER_CHUNK);
            sql.sql("""
                    insert into shaft_chunk (source_id, dataset, part, first_sample, owner, uploaded_at, start_millis, end_millis, samples)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict do nothing""")
                    .params(
                            message.source(),
                            message.dataset(),
                            message.part(),
                            first,
                            message.owner(),
                            message.uploadedAt().atOffset(ZoneOffset.UTC),
                            message.startMillis()[first],
                            message.endMillis()[end - 1],
                            Samples.slice(message, first, end).encode())
                    .update();
        }
    }

    private Timeline timeline(Source source, long fromMillis, long toMillis, Caller caller) {
        List<Chunk> chunks = sql.sql("""
                        select id, dataset, owner, uploaded_at, start_millis, end_millis from shaft_chunk
                        where source_id = ? and end_millis > ? and start_millis < ? order by start_millis""")
                .params(source.id(), fromMillis, toMillis)
                .query(Chunk.class)
                .list();
        Predicate<Chunk> readable = chunk -> readsAll(source, caller) || caller.mayRead(chunk.owner());
        return new Timeline(chunks.stream().anyMatch(readable) ? chunks : List.of(), this::samplesOf, readable);
    }

    private Samples samplesOf(Chunk chunk) {
        return sql.sql("select samples from shaft_chunk where id = ?")
                .param(chunk.id())
                .query((row, number) -> Samples.decode(row.getBytes(1)))
                .single();
    }

    private static boolean readsAll(Source source, Caller caller) {
        return caller.readsEverything() || (source.operator() != null && caller.mayRead(source.operator()));
    }

    private static long hourOf(long millis) {
        return millis - Math.floorMod(millis, HOUR_MILLIS);
    }
}
