package org.firedamp.formats.netcdf;

import io.jhdf.GlobalHeap;
import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.storage.HdfBackingStorage;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;

/**
 * Lets jHDF parse the structure of an HDF5 file, within bounds. On its own it allocates any length that a damaged file
 * states and follows loops for ever, so it is given this storage, which checks each read and counts them all.
 */
final class Hdf5Structure implements HdfBackingStorage {
    // jHDF has no public way to take a storage, or to tell which chunks exist and which filters each has skipped.
    private static final Constructor<HdfFile> ON_STORAGE;
    private static final Method CHUNK_INDEX;

    static {
        try {
            ON_STORAGE = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            CHUNK_INDEX = ChunkedDatasetBase.class.getDeclaredMethod("getChunkLookup");
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This version of jHDF is not the one that was built for.", e);
        }
        ON_STORAGE.setAccessible(true);
        CHUNK_INDEX.setAccessible(true);
    }

    private final FileBytes file;
    private final Superblock superblock;
    private final Hdf5Chunks chunks;
    private final Map<Long, GlobalHeap> heaps = new HashMap<>();
    private long parsedBytes;
    private long heldHeapBytes;
    private long allHeapBytes;
    private boolean inHeap;

    Hdf5Structure(FileBytes file) {
        this.file = file;
        this.chunks = new Hdf5Chunks(file);
        this.superblock = parse(() -> Superblock.readSuperblock(file.channel(), 0));
        file.requireWithin(
                0,
                superblock instanceof Superblock.SuperblockV0V1 old
                        ? old.getEndOfFileAddress()
                        : ((Superblock.SuperblockV2V3) superblock).getEndOfFileAddress());
    }

    /** Runs a call into jHDF, and turns whatever a damaged file makes it throw into a refusal. */
    static <T> T parse(Callable<T> call) {
        try {
            return call.call();
        } catch (Exception | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnusableContentException
                        || cause instanceof LimitExceededException
                        || cause instanceof UncheckedIOException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new UnusableContentException(FileBytes.damagedMessage("its HDF5 structure cannot be read"), e);
        }
    }

    Group root() {
        return new Hdf5Group(this, null, "", parse(() -> ON_STORAGE.newInstance(this)));
    }

    FileBytes file() {
        return file;
    }

    Hdf5Chunks chunks() {
        return chunks;
    }

    @SuppressWarnings("unchecked")
    Map<ChunkOffset, Chunk> chunkIndex(ChunkedDatasetBase dataset) {
        return parse(() -> (Map<ChunkOffset, Chunk>) CHUNK_INDEX.invoke(dataset));
    }

    /** What a cell of variable length points to: after its length come a heap's address and an index in that heap. */
    ByteBuffer heapObject(ByteBuffer cell) {
        return parse(() -> {
            int index = cell.order(ByteOrder.LITTLE_ENDIAN).getInt(4 + getSizeOfOffsets());
            if (index == 0) {
                return ByteBuffer.allocate(0);
            }
            if (heldHeapBytes > file.structureBytes()) {
                heaps.clear();
                heldHeapBytes = 0;
            }
            inHeap = true;
            try {
                return heaps.computeIfAbsent(address(cell, 4), at -> new GlobalHeap(this, at))
                        .getObjectData(index);
            } finally {
                inHeap = false;
            }
        });
    }

    long address(ByteBuffer bytes, int offset) {
        return unsigned(bytes, offset, getSizeOfOffsets());
    }

    /** Counts what is made from the file and kept while it is open. */
    void charge(long bytes) {
        parsedBytes += bytes;
        if (parsedBytes > file.structureBytes()) {
            // No sound file has much more structure than bytes.
            throw parsedBytes > 16 * file.size()
                    ? FileBytes.damaged("its HDF5 structure runs in circles")
                    : file.structureTooLarge();
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        file.requireWithin(address, length);
        if (inHeap) {
            heldHeapBytes += length;
            allHeapBytes += length;
            if (length > file.structureBytes() || allHeapBytes > file.limits().unpackedBytes()) {
                throw file.structureTooLarge();
            }
        } else {
            charge(length);
        }
        ByteBuffer bytes = ByteBuffer.wrap(file.copy(address, length)).order(ByteOrder.LITTLE_ENDIAN);
        checkListSize(bytes);
        return bytes;
    }

    /** jHDF asks for more than a heap's last block holds, which may be more than the file has left. */
    @Override
    public ByteBuffer map(long address, long length) {
        return readBufferFromAddress(address, Math.toIntExact(Math.min(length, file.size() - address)));
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        return map(address, length);
    }

    @Override
    public long getUserBlockSize() {
        return 0;
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        return file.channel();
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    @Override
    public void close() {
        file.close();
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public boolean inMemory() {
        return false;
    }

    /** jHDF sizes a list by a count in these headers before it has looked at their checksum. */
    private void checkListSize(ByteBuffer block) {
        int offsets = getSizeOfOffsets();
        int lengths = getSizeOfLengths();
        String signature = Element.decode(block.slice(0, Math.min(4, block.limit())));
        int heapTable = 14 + 10 * lengths + 2 * offsets;
        long entries = switch (signature) {
            case "BTHD" -> unsigned(block, 18 + offsets, lengths);
            case "FAHD" -> unsigned(block, 8, lengths);
            case "EAHD" -> unsigned(block, 12 + 4 * lengths, lengths);
            case "FRHP" -> unsigned(block, heapTable, 2) * unsigned(block, heapTable + 6 + 2 * lengths + offsets, 2);
            default -> 0;
        };
        if (entries < 0 || entries > Math.max(file.size(), 1 << 16)) {
            throw FileBytes.damaged("an index lists more than the file can hold");
        }
        charge(entries);
    }

    static long unsigned(ByteBuffer bytes, int offset, int length) {
        long value = 0;
        for (int at = Math.min(offset + length, bytes.limit()) - 1; at >= offset; at--) {
            value = value << 8 | Byte.toUnsignedInt(bytes.get(at));
        }
        return value;
    }
}
