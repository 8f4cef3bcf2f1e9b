package org.firedamp.formats.dataset;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;

/** Encoded chunks in a temporary file, which is gone once it is closed or the process ends. */
final class ChunkFile implements AutoCloseable {
    record Entry(long position, int length, int rows, Instant start, Instant end) {}

    private final FileChannel file;

    ChunkFile() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("firedamp-", ".chunks"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Entry write(Observations rows) {
        ByteBuffer bytes = ByteBuffer.wrap(ObservationCodec.encode(rows));
        try {
            long position = file.position();
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            return new Entry(position, bytes.capacity(), rows.size(), rows.time(0), rows.time(rows.size() - 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Chunk read(Entry entry) {
        byte[] encoded = new byte[entry.length()];
        ByteBuffer bytes = ByteBuffer.wrap(encoded);
        try {
            while (bytes.hasRemaining()) {
                if (file.read(bytes, entry.position() + bytes.position()) < 0) {
                    throw new EOFException("The temporary file of chunks is shorter than what was written to it.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Chunk(entry.rows(), entry.start(), entry.end(), encoded);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
