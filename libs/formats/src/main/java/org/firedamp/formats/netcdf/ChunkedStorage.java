package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Function;

/** An array in chunks of equal shape, of which some may never have been written. */
final class ChunkedStorage implements Storage {
    private final int[] shape;
    private final int cellBytes;
    private final Function<long[], Optional<ByteBuffer>> chunkAt;

    /** @param chunkAt gives the unpacked chunk that starts at a cell */
    ChunkedStorage(int[] shape, int cellBytes, Function<long[], Optional<ByteBuffer>> chunkAt) {
        this.shape = shape;
        this.cellBytes = cellBytes;
        this.chunkAt = chunkAt;
    }

    @Override
    public void read(int[] start, int[] count, Runs runs) {
        int rank = shape.length;
        int[] chunks = new int[rank];
        for (int axis = 0; axis < rank; axis++) {
            chunks[axis] = (start[axis] + count[axis] - 1) / shape[axis] - start[axis] / shape[axis] + 1;
        }
        int[] index = new int[rank];
        do {
            long[] corner = new long[rank];
            for (int axis = 0; axis < rank; axis++) {
                corner[axis] = (long) (start[axis] / shape[axis] + index[axis]) * shape[axis];
            }
            chunkAt.apply(corner).ifPresent(chunk -> copy(chunk, corner, start, count, runs));
        } while (Storage.advance(index, chunks, rank));
    }

    @Override
    public int[] chunkShape() {
        return shape.clone();
    }

    private void copy(ByteBuffer chunk, long[] corner, int[] start, int[] count, Runs runs) {
        int rank = shape.length;
        int[] from = new int[rank];
        int[] overlap = new int[rank];
        for (int axis = 0; axis < rank; axis++) {
            from[axis] = (int) Math.max(start[axis], corner[axis]);
            overlap[axis] = (int) Math.min(start[axis] + count[axis], corner[axis] + shape[axis]) - from[axis];
        }
        int[] index = new int[rank];
        do {
            int source = 0;
            int target = 0;
            for (int axis = 0; axis < rank; axis++) {
                source = source * shape[axis] + from[axis] + index[axis] - (int) corner[axis];
                target = target * count[axis] + from[axis] + index[axis] - start[axis];
            }
            runs.accept(chunk, source * cellBytes, target, overlap[rank - 1]);
        } while (Storage.advance(index, overlap, rank - 1));
    }
}
