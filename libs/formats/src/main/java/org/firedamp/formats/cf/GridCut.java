package org.firedamp.formats.cf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** Cuts a grid to a box before it is read, so that a region of a global file costs no more than the region. */
final class GridCut {
    /** A grid in order gives one range, or two where its longitudes wrap. */
    private static final int MAX_RANGES = 4;

    private GridCut() {}

    /** The parts inside the box. All of it, if there is no box or the positions are not two axes. */
    static List<Slice> of(Slice whole, @Nullable Quantity lat, @Nullable Quantity lon, @Nullable BoundingBox box) {
        if (box == null || lat == null || lon == null || !isGrid(lat, lon) || whole.size() == 0) {
            return List.of(whole);
        }
        return cut(whole, lat, degrees -> box.contains(degrees, box.west())).stream()
                .flatMap(band -> cut(band, lon, degrees -> box.contains(box.south(), degrees)).stream())
                .toList();
    }

    static boolean isGrid(Quantity lat, Quantity lon) {
        return lat.dimensions().size() == 1
                && lon.dimensions().size() == 1
                && !lon.runsAlong(lat.dimensions().get(0));
    }

    private static List<Slice> cut(Slice slice, Quantity coordinate, DoublePredicate isInside) {
        Dimension axis = coordinate.dimensions().get(0);
        if (!slice.has(axis) || slice.count(axis) != axis.length()) {
            return List.of(slice);
        }
        double[] degrees = coordinate.in(Unit.DEGREE).read(Slice.of(List.of(axis)));
        List<Slice> parts = new ArrayList<>();
        int first = 0;
        for (int index = 0; index <= degrees.length && parts.size() <= MAX_RANGES; index++) {
            if (index == degrees.length || !isInside.test(degrees[index])) {
                if (index > first) {
                    parts.add(slice.with(axis, first, index - first));
                }
                first = index + 1;
            }
        }
        return parts.size() > MAX_RANGES ? List.of(slice) : parts;
    }
}
