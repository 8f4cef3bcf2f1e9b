package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;

/** Where the cells of one array are. */
interface Storage {
    /** Hands over the cells of a box that lies inside the array. Cells that were never written are left out. */
    void read(int[] start, int[] count, Runs runs);

    /** The shape of the pieces that must be unpacked whole. */
    int[] chunkShape();

    /** Steps an index through a box, last axis fastest, over the first {@code axes}. False once it is through. */
    static boolean advance(int[] index, int[] count, int axes) {
        for (int axis = axes - 1; axis >= 0; axis--) {
            if (++index[axis] < count[axis]) {
                return true;
            }
            index[axis] = 0;
        }
        return false;
    }

    interface Runs {
        /** Takes cells that follow one another, from a byte offset, for their place in the box from {@code target}. */
        void accept(ByteBuffer bytes, int offset, int target, int cells);
    }
}
