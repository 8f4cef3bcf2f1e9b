package org.firedamp.science.particle;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.wind.Wind;

/**
 * The slices of five minutes, counted from 1970, that the model must run: those of each wanted mean, and before them
 * the time that the air takes from the farthest source.
 */
final class Schedule {
    static final double SLICE_S = 300;
    static final int STEPS_PER_SLICE = (int) (SLICE_S / Mixing.STEP_S);
    static final int OLDEST_SLICES = 144;

    /**
     * A mean tapers to nothing this far from its time. The winds hold no finer detail, and the particles' noise in
     * shorter means would bias a fit low.
     */
    private static final double HALF_MEAN_S = 1500;

    /** Particles near the ground lag behind the mean wind. */
    private static final double DETOUR = 1.25;

    private static final double LEAST_PATH_M = 3000;

    private final NavigableSet<Long> slices = new TreeSet<>();
    private final boolean[][] covered;

    Schedule(Meteorology meteorology, List<LocalPlane.Point> sources, List<Probe> probes) {
        covered = new boolean[probes.size()][];
        for (int p = 0; p < probes.size(); p++) {
            Probe probe = probes.get(p);
            double farthestM = sources.stream()
                    .mapToDouble(source -> Math.hypot(
                            source.eastM() - probe.place().eastM(),
                            source.northM() - probe.place().northM()))
                    .max()
                    .orElseThrow();
            covered[p] = new boolean[probe.timeS().length];
            for (int t = 0; t < covered[p].length; t++) {
                double timeS = probe.timeS()[t];
                OptionalLong start = start(meteorology, timeS, LEAST_PATH_M + DETOUR * farthestM);
                covered[p][t] = start.isPresent();
                start.ifPresent(
                        first -> LongStream.rangeClosed(first, last(timeS)).forEach(slices::add));
            }
        }
    }

    NavigableSet<Long> slices() {
        return slices;
    }

    /** Whether the winds reach far enough back for this mean. */
    boolean covers(int probe, int time) {
        return covered[probe][time];
    }

    static long first(double timeS) {
        return (long) Math.floor((timeS - HALF_MEAN_S) / SLICE_S);
    }

    static long last(double timeS) {
        return (long) Math.ceil((timeS + HALF_MEAN_S) / SLICE_S) - 1;
    }

    static double middleS(long slice) {
        return (slice + 0.5) * SLICE_S;
    }

    /** The share that a slice has in the mean around a time. */
    static double weight(long slice, double timeS) {
        return Math.max(0, 1 - Math.abs(middleS(slice) - timeS) / HALF_MEAN_S) * SLICE_S / HALF_MEAN_S;
    }

    private static OptionalLong start(Meteorology meteorology, double timeS, double pathM) {
        double travelledM = 0;
        for (long slice = last(timeS); ; slice--) {
            Optional<Wind> wind = meteorology.layerWind(middleS(slice));
            if (wind.isEmpty()) {
                return OptionalLong.empty();
            }
            if (slice < first(timeS)) {
                travelledM += wind.get().speedMPerS() * SLICE_S;
            }
            if (travelledM >= pathM || first(timeS) - slice >= OLDEST_SLICES) {
                return OptionalLong.of(slice);
            }
        }
    }
}
