package org.firedamp.formats.table;

/** One pass over rows. */
interface Rows extends AutoCloseable {
    /** Moves on; false at the end. */
    boolean next();

    /** The current row: always the same object. */
    Cells cells();

    @Override
    void close();
}
