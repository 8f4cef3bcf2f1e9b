package org.firedamp.inventory.shaft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks forward through a source's records. At each moment it takes the sample of the latest upload that has one, so an
 * earlier upload shows through the gaps of a later one and nothing counts twice. It holds only the chunks it is in.
 */
final class Timeline {
    /** A stretch of time in which one sample holds. */
    record Stretch(long startMillis, long endMillis, Chunk chunk, Samples samples, int index) {}

    private static final class Cursor {
        final Chunk chunk;
        final Samples samples;
        int index;

        Cursor(Chunk chunk, Samples samples) {
            this.chunk = chunk;
            this.samples = samples;
        }

        /** Moves to the first sample that ends after the time, if there is one. */
        boolean seek(long millis) {
            while (index < samples.size() && samples.endMillis()[index] <= millis) {
                index++;
            }
            return index < samples.size();
        }
    }

    private final Deque<Chunk> ahead;
    private final Function<Chunk, Samples> reader;
    private final Predicate<Chunk> readable;
    private final List<Cursor> open = new ArrayList<>();

    /**
     * @param chunks in order of their start
     * @param readable a chunk that is not still supersedes, so that nobody is shown a figure that has been corrected
     */
    Timeline(List<Chunk> chunks, Function<Chunk, Samples> reader, Predicate<Chunk> readable) {
        this.ahead = new ArrayDeque<>(chunks);
        this.reader = reader;
        this.readable = readable;
    }

    /** The first stretch with data in the range. Ranges must not go back behind what has been passed. */
    @Nullable
    Stretch first(long fromMillis, long toMillis) {
        long now = fromMillis;
        while (now < toMillis) {
            moveTo(now);
            long until = ahead.isEmpty()
                    ? toMillis
                    : Math.min(toMillis, ahead.getFirst().startMillis());
            for (Cursor cursor : open) {
                long start = cursor.samples.startMillis()[cursor.index];
                until = Math.min(until, start > now ? start : cursor.samples.endMillis()[cursor.index]);
                if (start <= now) {
                    if (readable.test(cursor.chunk)) {
                        return new Stretch(now, until, cursor.chunk, cursor.samples, cursor.index);
                    }
                    break;
                }
            }
            now = until;
        }
        return null;
    }

    private void moveTo(long millis) {
        while (!ahead.isEmpty() && ahead.getFirst().startMillis() <= millis) {
            Chunk chunk = ahead.removeFirst();
            if (chunk.endMillis() > millis) {
                open.add(new Cursor(chunk, reader.apply(chunk)));
                open.sort(Comparator.comparing(cursor -> cursor.chunk, Chunk.LATEST_FIRST));
            }
        }
        open.removeIf(cursor -> !cursor.seek(millis));
    }
}
