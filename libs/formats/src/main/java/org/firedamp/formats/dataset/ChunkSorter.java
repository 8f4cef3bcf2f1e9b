package org.firedamp.formats.dataset;

import static org.firedamp.formats.observations.ObservationCodec.CHUNK_ROWS;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.firedamp.formats.dataset.ChunkFile.Entry;
import org.firedamp.formats.observations.Observations;

/** Puts chunks in order of time, in bounded memory. Those of a file that was in order are not touched. */
final class ChunkSorter {
    private static final int RUNS_AT_ONCE = 16;

    private final ChunkFile file;

    ChunkSorter(ChunkFile file) {
        this.file = file;
    }

    /** Chunks with the same rows, of which none starts before the one before it ends. */
    List<Entry> sort(List<Entry> chunks) {
        List<List<Entry>> runs = runs(chunks);
        while (runs.size() > 1) {
            List<List<Entry>> longer = new ArrayList<>();
            for (int first = 0; first < runs.size(); first += RUNS_AT_ONCE) {
                longer.add(merge(runs.subList(first, Math.min(runs.size(), first + RUNS_AT_ONCE))));
            }
            runs = longer;
        }
        return runs.get(0);
    }

    private static List<List<Entry>> runs(List<Entry> chunks) {
        List<List<Entry>> runs = new ArrayList<>();
        for (Entry chunk :
                chunks.stream().sorted(Comparator.comparing(Entry::start)).toList()) {
            runs.stream()
                    .filter(run -> !run.get(run.size() - 1).end().isAfter(chunk.start()))
                    .findFirst()
                    .ifPresentOrElse(run -> run.add(chunk), () -> runs.add(new ArrayList<>(List.of(chunk))));
        }
        return runs;
    }

    /** No unread row is earlier than the earliest end of the chunks in hand, so all rows up to there can go out. */
    private List<Entry> merge(List<List<Entry>> runs) {
        List<Cursor> cursors = new ArrayList<>(runs.stream().map(Cursor::new).toList());
        List<Entry> merged = new ArrayList<>();
        Observations ready = Observations.at().build();
        while (!cursors.isEmpty()) {
            Instant safe = cursors.stream()
                    .map(Cursor::end)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            List<Observations> parts = new ArrayList<>(List.of(ready));
            cursors.forEach(cursor -> parts.add(cursor.takeUpTo(safe)));
            cursors.removeIf(Cursor::isDone);
            ready = Observations.merge(parts);
            int written = 0;
            while (ready.size() - written >= (cursors.isEmpty() ? 1 : CHUNK_ROWS)) {
                int end = Math.min(ready.size(), written + CHUNK_ROWS);
                merged.add(file.write(ready.slice(written, end)));
                written = end;
            }
            ready = ready.slice(written, ready.size());
        }
        return merged;
    }

    private final class Cursor {
        private final Iterator<Entry> unread;
        private Observations chunk;
        private int taken;

        Cursor(List<Entry> run) {
            unread = run.iterator();
            chunk = file.read(unread.next()).decode();
        }

        Instant end() {
            return chunk.time(chunk.size() - 1);
        }

        Observations takeUpTo(Instant time) {
            Observations part = chunk.slice(taken, Math.max(taken, chunk.rowsUpTo(time)));
            taken += part.size();
            if (isDone() && unread.hasNext()) {
                chunk = file.read(unread.next()).decode();
                taken = 0;
            }
            return part;
        }

        boolean isDone() {
            return taken == chunk.size();
        }
    }
}
