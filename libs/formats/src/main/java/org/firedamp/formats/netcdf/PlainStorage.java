package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** An array that is neither chunked nor compressed. Other variables may lie between the steps of its first axis. */
final class PlainStorage implements Storage {
    private static final int RUN_BYTES = 1 << 16;

    private final Source source;
    private final ByteOrder order;
    private final int cellBytes;
    private final long[] strides;

    /** @param recordBytes the distance between steps of the first axis, or 0 if nothing lies between them */
    PlainStorage(Source source, ByteOrder order, int cellBytes, int[] shape, long recordBytes) {
        this.source = source;
        this.order = order;
        this.cellBytes = cellBytes;
        this.strides = new long[shape.length];
        long stride = cellBytes;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            strides[axis] = axis == 0 && recordBytes > 0 ? recordBytes : stride;
            stride *= shape[axis];
        }
    }

    @Override
    public void read(int[] start, int[] count, Runs runs) {
        int outer = count.length;
        int run = 1;
        while (outer > 0 && strides[outer - 1] == (long) run * cellBytes) {
            run *= count[--outer];
        }
        int step = Math.max(1, RUN_BYTES / cellBytes);
        int[] index = new int[count.length];
        int target = 0;
        do {
            long position = 0;
            for (int axis = 0; axis < index.length; axis++) {
                position += ((long) start[axis] + index[axis]) * strides[axis];
            }
            for (int done = 0; done < run; done += step) {
                int cells = Math.min(step, run - done);
                ByteBuffer bytes = source.read(position + (long) done * cellBytes, cells * cellBytes);
                runs.accept(bytes.order(order), 0, target + done, cells);
            }
            target += run;
        } while (Storage.advance(index, count, outer));
    }

    @Override
    public int[] chunkShape() {
        int[] shape = new int[strides.length];
        Arrays.fill(shape, 1);
        return shape;
    }

    interface Source {
        /** The offset counts from the array's first byte. */
        ByteBuffer read(long offset, int length);
    }
}
