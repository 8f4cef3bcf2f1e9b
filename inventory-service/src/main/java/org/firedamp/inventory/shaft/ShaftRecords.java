package org.firedamp.inventory.shaft;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private final JdbcClient sql;
    private final Clock clock;

    ShaftRecords(JdbcClient sql, Clock clock) {
        this.sql = sql;
        this.clock = clock;
    }

    /** The mean over a window, at the records' own resolution. For an instant, the sample that holds then. */
    public Optional<ShaftMean> meanOver(Source source, Instant start, Instant end, Caller caller) {
        long from = start.toEpochMilli();
        long to = Math.max(from + 1, end.toEpochMilli());
        Timeline timeline = timeline(source, from, to, caller);
        return Optional.ofNullable(timeline.first(from, to))
                .map(first -> Averager.mean(source, timeline, first, from, to));
    }

    /** A calendar year in UTC, up to now, from the records that the caller may read. Empty if there are none. */
    public Optional<ShaftYear> yearOf(Source source, int year, Caller caller) {
        YearTally tally = new YearTally(source, year, clock.instant());
        tally.walk(timeline(source, tally.fromMillis(), tally.toMillis(), caller));
        return tally.result(this::filesOf);
    }

    /** The calendar years in which the caller may read a record, in order. */
    public List<Integer> yearsOf(Source source, Caller caller) {
        boolean readsAll = readsAll(source, caller);
        TreeSet<Integer> years = new TreeSet<>();
        TreeSet<Integer> possible = new TreeSet<>();
        sql.sql("""
                select distinct owner, extract(year from to_timestamp(start_millis / 1e3) at time zone 'UTC')::int,
                    extract(year from to_timestamp((end_millis - 1) / 1e3) at time zone 'UTC')::int
                from shaft_chunk where source_id = any(?)""").param(idsOf(source)).query(row -> {
            if (readsAll) {
                // A chunk starts and ends with a record, so only the years between need a look inside.
                years.addAll(List.of(row.getInt(2), row.getInt(3)));
            }
            if (readsAll || caller.mayRead(row.getString(1))) {
                IntStream.rangeClosed(row.getInt(2), row.getInt(3)).forEach(possible::add);
            }
        });
        for (int year : possible) {
            long from = YearTally.startOf(year);
            long to = YearTally.startOf(year + 1);
            if (!years.contains(year) && timeline(source, from, to, caller).first(from, to) != null) {
                years.add(year);
            }
        }
        return List.copyOf(years);
    }

    /** Whether the caller reads all of the source's records, whoever sent them. */
    public boolean readsAll(Source source, Caller caller) {
        return caller.readsEverything() || (source.operator() != null && caller.mayRead(source.operator()));
    }

    RecordExtent extentOf(Source source, Caller caller) {
        List<Chunk> own = chunks(source, Long.MIN_VALUE, Long.MAX_VALUE).stream()
                .filter(readable(source, caller))
                .toList();
        if (own.isEmpty()) {
            return new RecordExtent(source.id(), source.simulated(), null, null, List.of(), List.of());
        }
        long from = own.get(0).startMillis();
        long to = own.stream().mapToLong(Chunk::endMillis).max().orElseThrow();
        return new RecordExtent(
                source.id(),
                source.simulated(),
                Instant.ofEpochMilli(from),
                Instant.ofEpochMilli(to),
                yearsOf(source, caller),
                filesOf(own.stream().map(Chunk::dataset).distinct().toList()));
    }

    /** The whole UTC hours or days that touch the range and have data. */
    List<ShaftMean> means(Source source, Duration step, Instant start, Instant end, int limit, Caller caller) {
        long stepMillis = step.toMillis();
        long from = floor(start.toEpochMilli(), stepMillis);
        long to = floor(end.toEpochMilli() + stepMillis - 1, stepMillis);
        Timeline timeline = timeline(source, from, to, caller);
        List<ShaftMean> means = new ArrayList<>();
        Timeline.Stretch first = timeline.first(from, to);
        while (first != null && means.size() < limit) {
            long begin = floor(first.startMillis(), stepMillis);
            means.add(Averager.mean(source, timeline, first, begin, begin + stepMillis));
            first = timeline.first(begin + stepMillis, to);
        }
        return means;
    }

    boolean opensTo(Source source, Caller caller) {
        return readsAll(source, caller)
                || sql
                        .sql("select distinct owner from shaft_chunk where source_id = any(?)")
                        .param(idsOf(source))
                        .query(String.class)
                        .list()
                        .stream()
                        .anyMatch(caller::mayRead);
    }

    @Transactional
    void store(ShaftRatesMessage message) {
        if (message.sha256() != null) {
            storeHash(message.dataset(), message.sha256());
        }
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

    void storeHash(UUID dataset, String sha256) {
        sql.sql("insert into shaft_file (dataset, sha256) values (?, ?) on conflict do nothing")
                .params(dataset, sha256)
                .update();
    }

    private List<ShaftFile> filesOf(Collection<UUID> datasets) {
        return sql.sql("""
                        select dataset, sha256 from unnest(?::uuid[]) with ordinality as used (dataset, place)
                        left join shaft_file using (dataset) order by place""")
                .param(datasets.stream().map(UUID::toString).toArray(String[]::new))
                .query(ShaftFile.class)
                .list();
    }

    private Timeline timeline(Source source, long fromMillis, long toMillis, Caller caller) {
        List<Chunk> chunks = chunks(source, fromMillis, toMillis);
        Predicate<Chunk> readable = readable(source, caller);
        return new Timeline(chunks.stream().anyMatch(readable) ? chunks : List.of(), this::samplesOf, readable);
    }

    private Predicate<Chunk> readable(Source source, Caller caller) {
        return readsAll(source, caller) ? chunk -> true : chunk -> caller.mayRead(chunk.owner());
    }

    private List<Chunk> chunks(Source source, long fromMillis, long toMillis) {
        return sql.sql("""
                        select id, dataset, owner, uploaded_at, start_millis, end_millis from shaft_chunk
                        where source_id = any(?) and end_millis > ? and start_millis < ? order by start_millis""")
                .param(idsOf(source))
                .params(fromMillis, toMillis)
                .query(Chunk.class)
                .list();
    }

    /** Records stay under the id that they came with, also once another source stands for it. */
    private static String[] idsOf(Source source) {
        return Stream.concat(Stream.of(source.id()), source.standsFor().stream())
                .toArray(String[]::new);
    }

    private Samples samplesOf(Chunk chunk) {
        return sql.sql("select samples from shaft_chunk where id = ?")
                .param(chunk.id())
                .query((row, number) -> Samples.decode(row.getBytes(1)))
                .single();
    }

    private static long floor(long millis, long stepMillis) {
        return millis - Math.floorMod(millis, stepMillis);
    }
}
