package org.firedamp.formats.grid;

import com.github.luben.zstd.Zstd;
import java.util.Arrays;

/**
 * The mean rates of a window's cells, in single precision, with NaN where the file has no value. The four bytes of each
 * lie in four planes, which pack far better than whole numbers do.
 */
public final class Tile {
    /** No tile has more rows or columns. */
    public static final int MOST_SIDE = 128;

    private static final byte FORMAT_VERSION = 1;
    private static final int FASTEST_LEVEL = 1;

    private final byte[] planes;
    private final int cells;

    private Tile(byte[] planes) {
        this.planes = planes;
        this.cells = planes.length / Float.BYTES;
    }

    /** The format's version, and then the planes as one Zstandard frame. */
    public static byte[] pack(float[] kgPerHour) {
        int cells = kgPerHour.length;
        byte[] planes = new byte[Float.BYTES * cells];
        for (int cell = 0; cell < cells; cell++) {
            int bits = Float.floatToRawIntBits(kgPerHour[cell]);
            planes[cell] = (byte) (bits >>> 24);
            planes[cells + cell] = (byte) (bits >>> 16);
            planes[2 * cells + cell] = (byte) (bits >>> 8);
            planes[3 * cells + cell] = (byte) bits;
        }
        byte[] frame = Zstd.compress(planes, FASTEST_LEVEL);
        byte[] packed = new byte[1 + frame.length];
        packed[0] = FORMAT_VERSION;
        System.arraycopy(frame, 0, packed, 1, frame.length);
        return packed;
    }

    public static Tile unpack(byte[] packed, Window window) {
        if (packed[0] != FORMAT_VERSION) {
            throw new IllegalStateException("A tile has the format " + packed[0] + ", which a later release wrote.");
        }
        return new Tile(Zstd.decompress(Arrays.copyOfRange(packed, 1, packed.length), Float.BYTES * window.cells()));
    }

    public float kgPerHour(int cell) {
        return Float.intBitsToFloat(planes[cell] << 24
                | (planes[cells + cell] & 0xff) << 16
                | (planes[2 * cells + cell] & 0xff) << 8
                | (planes[3 * cells + cell] & 0xff));
    }
}
