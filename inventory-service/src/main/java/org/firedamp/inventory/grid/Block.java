package org.firedamp.inventory.grid;

import java.util.Comparator;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.options.BoundingBox;

/** A square of cells that count as one, by its south-western cell. At the grid's edge it may be cut short. */
record Block(int row, int column, int side) {
    static final Comparator<Block> ORDER = Comparator.comparingInt(Block::row).thenComparingInt(Block::column);

    static Block of(int row, int column, int side) {
        return new Block(row - row % side, column - column % side, side);
    }

    /** The smallest side at which an area has no more than so many blocks. */
    static int sideFor(Overlay overlay, int mostBlocks) {
        int side = 1;
        while (overlay.blocks(side) > mostBlocks) {
            side++;
        }
        return side;
    }

    /** Its west lies from -180 to under 180, and its east is always greater. */
    BoundingBox on(Lattice lattice) {
        double turn = lattice.lon(column) >= 180 ? 360 : 0;
        return new BoundingBox(
                rounded(lattice.lon(column) - turn),
                lattice.lat(row),
                rounded(lattice.lon(Math.min(column + side, lattice.columns())) - turn),
                lattice.lat(Math.min(row + side, lattice.rows())));
    }

    private static double rounded(double deg) {
        return Math.rint(deg * 1e9) / 1e9;
    }
}
