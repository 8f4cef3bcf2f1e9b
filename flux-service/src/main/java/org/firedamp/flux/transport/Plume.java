package org.firedamp.flux.transport;

import java.util.Arrays;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.transport.Receptor;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/** One release's methane in one output of a gridded run. A cell that it does not list has none. */
final class Plume {
    static final double STANDARD_HPA = Gas.STANDARD_PRESSURE_PA / 100;

    /** The slow air near the ground arrives later than the plume's mean. */
    private static final double SETTLED_SHARE = 0.75;

    final double timeS;
    private final double ageS;
    private int[] cells = new int[16];
    private float[] ppbPerKgPerHour = new float[16];
    private int size;
    private Grid.@Nullable Offset driftPerS;

    Plume(double timeS, double ageS) {
        this.timeS = timeS;
        this.ageS = ageS;
    }

    /** In the order of the cells. */
    void add(int cell, double value) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, 2 * size);
            ppbPerKgPerHour = Arrays.copyOf(ppbPerKgPerHour, 2 * size);
        }
        cells[size] = cell;
        ppbPerKgPerHour[size++] = (float) value;
    }

    /** At the standard pressure. */
    double at(Grid.Stencil place) {
        return place.of(cell -> {
            int index = Arrays.binarySearch(cells, 0, size, cell);
            return index < 0 ? 0 : ppbPerKgPerHour[index];
        });
    }

    /**
     * Whether the release has lasted long enough to show at a place what a steady source gives. Until then the model's
     * zero says only that the run began too late. A place upwind has nothing to wait for.
     */
    boolean hasSettledAt(Position place, Position source, Grid grid) {
        if (driftPerS == null) {
            driftPerS = drift(source, grid);
        }
        Grid.Offset way = Grid.between(source.lat(), source.lon(), place.lat(), place.lon());
        double speed = Math.hypot(driftPerS.eastM(), driftPerS.northM());
        double downwindM = (way.eastM() * driftPerS.eastM() + way.northM() * driftPerS.northM()) / speed;
        return downwindM <= SETTLED_SHARE * speed * ageS;
    }

    /** A steady plume that holds T seconds of emission has its centre of mass at uT/2, wherever the grid cuts it off. */
    private Grid.Offset drift(Position source, Grid grid) {
        double secondsPerPpbM2 = 3600 / Receptor.ppbPerKgPerM2(STANDARD_HPA);
        double heldS = 0;
        double east = 0;
        double north = 0;
        for (int i = 0; i < size; i++) {
            double seconds = ppbPerKgPerHour[i] * grid.areaM2(cells[i]) * secondsPerPpbM2;
            Grid.Offset offset = grid.offset(source, cells[i]);
            heldS += seconds;
            east += seconds * offset.eastM();
            north += seconds * offset.northM();
        }
        return new Grid.Offset(2 * east / (heldS * heldS), 2 * north / (heldS * heldS));
    }
}
