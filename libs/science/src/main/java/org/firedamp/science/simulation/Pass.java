package org.firedamp.science.simulation;

import java.util.List;

/**
 * One crossing of the wind that need not be level.
 *
 * @param heightsM at even steps from the pass's start to its end
 */
public record Pass(double distanceM, List<Double> heightsM) {
    public Pass {
        if (heightsM.size() < 2) {
            throw new IllegalArgumentException("A pass needs a height at its start and one at its end.");
        }
        heightsM = List.copyOf(heightsM);
    }
}
