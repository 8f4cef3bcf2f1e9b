package org.firedamp.formats.content;

/**
 * Bounds on what one file may cost.
 *
 * @param unpackedBytes all that a gzip, a zip or a workbook unpacks to
 * @param files the files in a zip
 * @param lineBytes one line of text
 * @param columns the cells in one row
 * @param memoryBytes any part of a file that must be held whole, such as a workbook's texts or one array
 * @param arrayValues the values that are read of one NetCDF variable, after a grid is cut to a box
 */
public record Limits(long unpackedBytes, int files, int lineBytes, int columns, long memoryBytes, long arrayValues) {
    private static final long DEFAULT_ARRAY_VALUES = 200_000_000;

    public static final Limits DEFAULT = new Limits(8L << 30, 10_000, 1 << 20, 4096, 128L << 20);

    public Limits {
        if (unpackedBytes <= 0
                || files <= 0
                || lineBytes <= 0
                || columns <= 0
                || memoryBytes <= 0
                || arrayValues <= 0) {
            throw new IllegalArgumentException("Every limit must be above zero.");
        }
    }

    /** With the default bound on arrays. */
    public Limits(long unpackedBytes, int files, int lineBytes, int columns, long memoryBytes) {
        this(unpackedBytes, files, lineBytes, columns, memoryBytes, DEFAULT_ARRAY_VALUES);
    }
}
