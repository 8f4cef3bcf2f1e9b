package org.firedamp.ingest.dataset;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import org.firedamp.formats.dataset.Chunk;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored rows of datasets. Chunks are fetched one at a time, so a slow reader holds no connection. */
@Component
public final class Chunks {

    /** Where a chunk is in its dataset, whose rows count from 0. */
    public record Position(long firstRow, int rowCount, Instant startAt, Instant endAt) {}

    private final JdbcClient sql;

    Chunks(JdbcClient sql) {
        this.sql = sql;
    }

    void add(UUID dataset, Iterable<Chunk> chunks) {
        long firstRow = 0;
        for (Chunk chunk : chunks) {
            sql.sql("""
                            insert into dataset_chunk (dataset, first_row, row_count, start_at, end_at, encoded)
                            values (?, ?, ?, ?, ?, ?)""")
                    .params(dataset, firstRow, chunk.rows(), utc(chunk.start()), utc(chunk.end()), chunk.encoded())
                    .update();
            firstRow += chunk.rows();
        }
    }

    /** The chunks that reach into a range of time, in order. A null bound is open. */
    public List<Position> between(Dataset dataset, @Nullable Instant from, @Nullable Instant to) {
        return sql.sql("""
                        select first_row, row_count, start_at, end_at from dataset_chunk
                        where dataset = ? and end_at >= ? and start_at <= ? order by first_row""")
                .params(dataset.id(), utc(from == null ? dataset.start() : from), utc(to == null ? dataset.end() : to))
                .query(Position.class)
                .list();
    }

    public Chunk load(Dataset dataset, Position position) {
        byte[] encoded = sql.sql("select encoded from dataset_chunk where dataset = ? and first_row = ?")
                .params(dataset.id(), position.firstRow())
                .query((row, number) -> row.getBytes(1))
                .single();
        return new Chunk(position.rowCount(), position.startAt(), position.endAt(), encoded);
    }

    private static OffsetDateTime utc(Instant time) {
        return time.atOffset(ZoneOffset.UTC);
    }
}
