package org.firedamp.formats.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;

/** The bytes of a file. Each length that the file states is checked here, before anything of that size is made. */
final class FileBytes implements AutoCloseable {
    private static final int WINDOW_BYTES = 8192;

    private final FileChannel channel;
    private final long size;
    private final Limits limits;
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long windowStart;

    FileBytes(Path file, Limits limits) {
        this.limits = limits;
        try {
            this.channel = FileChannel.open(file);
            this.size = channel.size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static UnusableContentException damaged(String sign) {
        return new UnusableContentException(damagedMessage(sign));
    }

    static String damagedMessage(String sign) {
        return "The NetCDF file is cut or damaged: " + sign + ". Download or save it again and resend it.";
    }

    long size() {
        return size;
    }

    Limits limits() {
        return limits;
    }

    FileChannel channel() {
        return channel;
    }

    /** What may be spent on names, attributes and indexes, which take several times their size once they are parsed. */
    long structureBytes() {
        return limits.memoryBytes() / 8;
    }

    LimitExceededException structureTooLarge() {
        return new LimitExceededException("The NetCDF file's names, attributes and chunk indexes pass the limit of "
                + structureBytes() + " bytes. Save it with fewer variables or larger chunks.");
    }

    void requireWithin(long position, long length) {
        if (position < 0 || length < 0 || length > size - position) {
            throw damaged("it ends at byte " + size + ", before the data that it lists");
        }
    }

    void requireRoom(double bytes, String what) {
        long limit = Math.min(limits.memoryBytes(), Integer.MAX_VALUE - 8);
        if (bytes > limit) {
            throw new LimitExceededException(what + " would take " + (long) bytes + " bytes at once, over the limit of "
                    + limit + ". Send a part of the file, or save it in smaller chunks.");
        }
    }

    /** Big-endian, and never overwritten by a later read. */
    ByteBuffer read(long position, long length) {
        requireWithin(position, length);
        if (length > WINDOW_BYTES) {
            requireRoom((double) length, "A block of the NetCDF file");
            return load(position, (int) length);
        }
        if (position < windowStart || position + length > windowStart + window.limit()) {
            window = load(position, (int) Math.min(WINDOW_BYTES, size - position));
            windowStart = position;
        }
        return window.slice((int) (position - windowStart), (int) length);
    }

    /** In an array of its own, which may be kept. */
    byte[] copy(long position, long length) {
        requireWithin(position, length);
        requireRoom((double) length, "A block of the NetCDF file");
        return load(position, (int) length).array();
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer load(long position, int length) {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        try {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer, position + buffer.position()) < 0) {
                    throw damaged("it became shorter while it was read");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return buffer.flip();
    }
}
