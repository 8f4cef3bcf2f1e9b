package org.firedamp.science.transport;

import java.util.List;

/**
 * The XCH4, in ppb, that a steady kg/h from each source adds, indexed by receptor, time and source in the order asked
 * for. NaN marks a time or a station that the model does not cover, which is then not used; it is never a zero.
 *
 * @param ensemble the same under other weather. Without one, an inversion takes the best guess half an hour earlier and
 *     later for the error of its shape, and a stated share for the error of its size
 */
public record Sensitivities(double[][][] ppbPerKgPerHour, List<Perturbation> ensemble) {

    /** What a pair of members changes, by the steps of Luther et al. (2022), section 3.2. */
    public enum Cause {
        WIND_DIRECTION(5),
        WIND_SPEED(0.9),
        BOUNDARY_LAYER(100);

        private final double step;

        Cause(double step) {
            this.step = step;
        }

        /** In degrees, m/s or metres. */
        public double step() {
            return step;
        }
    }

    /** Two members, with one cause lowered and raised by its step. */
    public record Perturbation(Cause cause, double[][][] lowered, double[][][] raised) {}

    public Sensitivities {
        ensemble = List.copyOf(ensemble);
    }

    public static Sensitivities withoutEnsemble(double[][][] ppbPerKgPerHour) {
        return new Sensitivities(ppbPerKgPerHour, List.of());
    }
}
