package org.firedamp.ingest.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.firedamp.formats.dataset.Chunk;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.ingest.dataset.Chunks;
import org.firedamp.ingest.dataset.Dataset;
import org.firedamp.service.request.Times;
import org.jspecify.annotations.Nullable;

/** The rows of a dataset from one time to another, both included. A null bound is open. */
record RowRange(
        Chunks chunks,
        Dataset dataset,
        @Nullable Instant from,
        @Nullable Instant to) {

    RowRange {
        Times.requireInOrder(from, to);
    }

    List<Column> columns() {
        return Row.columnsOf(dataset);
    }

    long count() {
        return chunks.between(dataset, from, to).stream()
                .mapToLong(position -> cuts(position)
                        ? chunks.load(dataset, position)
                                .decode()
                                .between(from, to)
                                .size()
                        : position.rowCount())
                .sum();
    }

    List<Row> list(long afterRow, int most) {
        List<Row> rows = new ArrayList<>();
        forEach(afterRow, most, rows::add);
        return rows;
    }

    void forEach(long afterRow, long most, Consumer<Row> action) {
        List<Column> columns = columns();
        long left = most;
        for (Chunks.Position position : chunks.between(dataset, from, to)) {
            if (left == 0 || position.firstRow() + position.rowCount() - 1 <= afterRow) {
                continue;
            }
            Observations chunk = chunks.load(dataset, position).decode();
            int end = to == null ? chunk.size() : chunk.rowsUpTo(to);
            for (int index = from == null ? 0 : chunk.rowsUpTo(from.minusNanos(1)); index < end && left > 0; index++) {
                if (position.firstRow() + index > afterRow) {
                    action.accept(new Row(position.firstRow() + index, columns, chunk, index));
                    left--;
                }
            }
        }
    }

    /** As a stream for {@link ObservationCodec#readAll}. Only a chunk that a bound cuts is encoded anew. */
    void writeEncoded(OutputStream out) throws IOException {
        for (Chunks.Position position : chunks.between(dataset, from, to)) {
            Chunk chunk = chunks.load(dataset, position);
            ObservationCodec.writeChunk(
                    cuts(position) ? ObservationCodec.encode(chunk.decode().between(from, to)) : chunk.encoded(), out);
        }
        ObservationCodec.writeEnd(out);
    }

    private boolean cuts(Chunks.Position position) {
        return (from != null && from.isAfter(position.startAt())) || (to != null && to.isBefore(position.endAt()));
    }
}
