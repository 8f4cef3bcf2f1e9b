package org.firedamp.formats.grid;

/** A rectangle of a {@link Lattice}'s cells. They are numbered row by row from the south-western one. */
public record Window(int firstRow, int firstColumn, int rows, int columns) {
    public int cells() {
        return rows * columns;
    }

    /** The lattice's row of a cell. */
    public int row(int cell) {
        return firstRow + cell / columns;
    }

    public int column(int cell) {
        return firstColumn + cell % columns;
    }
}
