package org.firedamp.formats.netcdf;

import io.jhdf.checksum.ChecksumUtils;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The fractal heap in which HDF5 keeps more than a few attributes. jHDF's reader stops at the first block that was
 * never needed, and so fails on TCCON's and TROPOMI's files.
 */
final class AttributeHeap {
    private static final int BLOCKS_HAVE_CHECKSUMS = 2;

    private final Hdf5Structure structure;
    private final boolean checksummed;
    private final long blocksInRow;
    private final long firstBlockBytes;
    private final long largestBlockBytes;
    private final int offsetBytes;
    private final long rootAddress;
    private final boolean rootIsTable;
    private final Map<Long, ByteBuffer> blocks = new HashMap<>();

    AttributeHeap(Hdf5Structure structure, long address) {
        int offsets = structure.getSizeOfOffsets();
        int lengths = structure.getSizeOfLengths();
        int table = 14 + 10 * lengths + 2 * offsets;
        int root = table + 6 + 2 * lengths;
        ByteBuffer header = structure.readBufferFromAddress(address, root + offsets + 6);
        ChecksumUtils.validateChecksum(header);
        this.structure = structure;
        this.checksummed = (header.get(9) & BLOCKS_HAVE_CHECKSUMS) != 0;
        this.blocksInRow = Hdf5Structure.unsigned(header, table, 2);
        this.firstBlockBytes = Hdf5Structure.unsigned(header, table + 2, lengths);
        this.largestBlockBytes = Hdf5Structure.unsigned(header, table + 2 + lengths, lengths);
        this.offsetBytes = (int) (Hdf5Structure.unsigned(header, root - 4, 2) + 7) / 8;
        this.rootAddress = structure.address(header, root);
        this.rootIsTable = header.getShort(root + offsets) != 0;
        if (blocksInRow == 0 || firstBlockBytes <= 0 || offsetBytes > 6) {
            throw broken();
        }
    }

    /** Empty for an attribute of over 4 KB, which lies outside the heap. Those are long histories and the like. */
    Optional<ByteBuffer> object(ByteBuffer id) {
        if (id.get(0) != 0) {
            return Optional.empty();
        }
        long offset = Hdf5Structure.unsigned(id, 1, offsetBytes);
        long length = Hdf5Structure.unsigned(id, 1 + offsetBytes, 4);
        long address = rootAddress;
        long blockBytes = firstBlockBytes;
        // A table's first two rows hold blocks of the first size, and each further row doubles it.
        for (boolean inTable = rootIsTable; inTable; inTable = blockBytes > largestBlockBytes) {
            int row = 0;
            blockBytes = firstBlockBytes;
            while (offset / blocksInRow >= blockBytes) {
                offset -= blocksInRow * blockBytes;
                blockBytes *= ++row < 2 ? 1 : 2;
            }
            long entry = row * blocksInRow + offset / blockBytes;
            offset %= blockBytes;
            int offsets = structure.getSizeOfOffsets();
            address = structure.address(
                    structure.readBufferFromAddress(address + prefixBytes() + entry * offsets, offsets), 0);
        }
        int size = Math.toIntExact(blockBytes);
        return Optional.of(blocks.computeIfAbsent(address, at -> block(at, size))
                .slice(Math.toIntExact(offset), Math.toIntExact(length))
                .order(ByteOrder.LITTLE_ENDIAN));
    }

    private ByteBuffer block(long address, int size) {
        ByteBuffer block = structure.readBufferFromAddress(address, size);
        if (checksummed) {
            int stated = block.getInt(prefixBytes());
            if (ChecksumUtils.checksum(block.putInt(prefixBytes(), 0).duplicate()) != stated) {
                throw broken();
            }
        }
        return block;
    }

    /** A signature, a version, the heap's address and the block's offset in it. */
    private int prefixBytes() {
        return 5 + structure.getSizeOfOffsets() + offsetBytes;
    }

    private static RuntimeException broken() {
        return FileBytes.damaged("a block of attributes is not as it was written");
    }
}
