package org.firedamp.formats.netcdf;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdException;
import io.jhdf.dataset.chunked.Chunk;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;

/**
 * Unpacks the chunks of one file, and keeps the latest. jHDF's own filters inflate without bound, skip the checksum,
 * and ignore that a chunk may have been stored unfiltered.
 */
final class Hdf5Chunks {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER32 = 3;
    private static final int ZSTANDARD = 32015;
    private static final int CHECKSUM_BYTES = 4;
    /** What keeping a chunk costs besides its bytes. */
    private static final int ENTRY_BYTES = 64;

    private final FileBytes file;
    private final Map<Chunk, byte[]> latest = new LinkedHashMap<>(16, 0.75f, true);
    private long heldBytes;
    private long unpackedBytes;

    Hdf5Chunks(FileBytes file) {
        this.file = file;
    }

    /** @param filters their numbers, in the order in which they were applied */
    byte[] unpack(Chunk chunk, List<Integer> filters, int cellBytes, int size) {
        byte[] bytes = latest.get(chunk);
        if (bytes != null && bytes.length == size) {
            return bytes;
        }
        makeRoom(size);
        bytes = file.copy(chunk.getAddress(), chunk.getSize());
        for (int step = filters.size() - 1; step >= 0; step--) {
            if (chunk.getFilterMask() == null || !chunk.getFilterMask().get(step)) {
                int expected = size + (filters.subList(0, step).contains(FLETCHER32) ? CHECKSUM_BYTES : 0);
                bytes = undo(filters.get(step), bytes, cellBytes, expected);
            }
        }
        if (bytes.length != size) {
            throw broken();
        }
        latest.put(chunk, bytes);
        heldBytes += size + ENTRY_BYTES;
        return bytes;
    }

    private void makeRoom(int size) {
        unpackedBytes += size;
        if (unpackedBytes > file.limits().unpackedBytes()) {
            throw new LimitExceededException("The NetCDF file unpacks to more than the limit of "
                    + file.limits().unpackedBytes() + " bytes. Send it in parts.");
        }
        Iterator<byte[]> oldest = latest.values().iterator();
        // Many small chunks are each read once, so only a few are worth keeping.
        while (oldest.hasNext() && (heldBytes + size > file.limits().memoryBytes() || latest.size() > 32)) {
            heldBytes -= oldest.next().length + ENTRY_BYTES;
            oldest.remove();
        }
    }

    private static byte[] undo(int filter, byte[] bytes, int cellBytes, int expected) {
        return switch (filter) {
            case DEFLATE -> inflate(bytes, expected);
            case SHUFFLE -> unshuffle(bytes, cellBytes);
            case FLETCHER32 -> checked(bytes);
            case ZSTANDARD -> unzstd(bytes, expected);
            default ->
                throw new UnusableContentException("The NetCDF file is compressed with HDF5 filter " + filter
                        + ", which is not read. Save it with deflate, as \"nccopy -F none -d 4\" does.");
        };
    }

    private static byte[] inflate(byte[] packed, int size) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[size];
            if (inflater.inflate(bytes) != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw broken();
            }
            return bytes;
        } catch (DataFormatException e) {
            throw broken();
        } finally {
            inflater.end();
        }
    }

    private static byte[] unzstd(byte[] packed, int size) {
        try {
            return Zstd.decompress(packed, size);
        } catch (ZstdException e) {
            throw broken();
        }
    }

    private static byte[] unshuffle(byte[] shuffled, int cellBytes) {
        byte[] bytes = shuffled.clone();
        int cells = bytes.length / cellBytes;
        for (int part = 0; part < cellBytes; part++) {
            for (int cell = 0; cell < cells; cell++) {
                bytes[cell * cellBytes + part] = shuffled[part * cells + cell];
            }
        }
        return bytes;
    }

    /** Fletcher's two sums over big-endian pairs of bytes, modulo 65535. */
    private static byte[] checked(byte[] bytes) {
        int length = bytes.length - CHECKSUM_BYTES;
        if (length < 0) {
            throw broken();
        }
        int low = 0;
        int high = 0;
        for (int at = 0; at < length; at += 2) {
            int pair = Byte.toUnsignedInt(bytes[at]) << 8 | (at + 1 < length ? Byte.toUnsignedInt(bytes[at + 1]) : 0);
            low = (low + pair) % 65535;
            high = (high + low) % 65535;
        }
        int stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
        if ((stated & 0xffff) % 65535 != low || (stated >>> 16) % 65535 != high) {
            throw broken();
        }
        return Arrays.copyOf(bytes, length);
    }

    private static UnusableContentException broken() {
        return FileBytes.damaged("a chunk of data does not unpack as it should");
    }
}
