package org.firedamp.formats.netcdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * A box of cells: a range along each of some axes. Values come in the order of these axes, the last fastest, whatever
 * their order in the file.
 */
public final class Slice {
    private final List<String> axes;
    private final int[] start;
    private final int[] count;

    private Slice(List<String> axes, int[] start, int[] count) {
        this.axes = axes;
        this.start = start;
        this.count = count;
    }

    /** All of each dimension. */
    public static Slice of(List<Dimension> dimensions) {
        return new Slice(
                dimensions.stream().map(Dimension::name).toList(),
                new int[dimensions.size()],
                dimensions.stream().mapToInt(Dimension::length).toArray());
    }

    /** With this range along an axis. An axis that it did not have comes last. */
    public Slice with(Dimension dimension, int first, int length) {
        if (first < 0 || length < 0 || length > dimension.length() - first) {
            throw new IllegalArgumentException(length + " cells from " + first + " do not fit " + dimension + ".");
        }
        List<String> names = new ArrayList<>(axes);
        if (!names.contains(dimension.name())) {
            names.add(dimension.name());
        }
        Slice slice =
                new Slice(List.copyOf(names), Arrays.copyOf(start, names.size()), Arrays.copyOf(count, names.size()));
        slice.start[slice.axis(dimension)] = first;
        slice.count[slice.axis(dimension)] = length;
        return slice;
    }

    public boolean has(Dimension dimension) {
        return axis(dimension) >= 0;
    }

    /** The first index along one of its axes. */
    public int start(Dimension dimension) {
        return start[axis(dimension)];
    }

    public int count(Dimension dimension) {
        return count[axis(dimension)];
    }

    /** The number of cells, or the largest long if there are more. */
    public long size() {
        double size = 1;
        for (int length : count) {
            size *= length;
        }
        return (long) size;
    }

    int axis(Dimension dimension) {
        return axes.indexOf(dimension.name());
    }

    int[] counts() {
        return count.clone();
    }

    /** Cuts it along a lattice of tiles whose corner is the array's. */
    void forEachTile(int[] tile, Consumer<Slice> action) {
        if (size() == 0) {
            return;
        }
        int rank = count.length;
        int[] tiles = new int[rank];
        for (int axis = 0; axis < rank; axis++) {
            tiles[axis] = (start[axis] + count[axis] - 1) / tile[axis] - start[axis] / tile[axis] + 1;
        }
        int[] index = new int[rank];
        do {
            Slice part = new Slice(axes, new int[rank], new int[rank]);
            for (int axis = 0; axis < rank; axis++) {
                long corner = (long) (start[axis] / tile[axis] + index[axis]) * tile[axis];
                part.start[axis] = (int) Math.max(start[axis], corner);
                part.count[axis] = (int) Math.min(start[axis] + count[axis], corner + tile[axis]) - part.start[axis];
            }
            action.accept(part);
        } while (Storage.advance(index, tiles, rank));
    }

    /**
     * The largest tile of whole units that holds no more than so many of this slice's cells, and at least one unit.
     *
     * @param growth the axes, in the order in which the tile grows along them
     */
    int[] tileOf(int[] unit, int[] growth, int maxCells) {
        int[] tile = unit.clone();
        for (int axis : growth) {
            double across = 1;
            for (int other = 0; other < tile.length; other++) {
                across *= other == axis ? 1 : Math.min(tile[other], count[other]);
            }
            long room = (long) (maxCells / Math.max(across, 1));
            if (room < count[axis]) {
                tile[axis] = (int) Math.max(1, room / unit[axis]) * unit[axis];
                break;
            }
            tile[axis] = Integer.MAX_VALUE;
        }
        return tile;
    }
}
