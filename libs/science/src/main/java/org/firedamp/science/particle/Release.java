package org.firedamp.science.particle;

import java.util.List;
import org.firedamp.science.geodesy.LocalPlane;

/** A steady stream of particles from one source, or a part of it small enough to stay in a core's cache. */
final class Release {
    static final double HEIGHT_M = 10;

    private final Swarm swarm = new Swarm();
    private final int source;
    private final LocalPlane.Point place;
    private final long key;
    private final double perStep;
    private long released;

    Release(int source, LocalPlane.Point place, long key, double perHour) {
        this.source = source;
        this.place = place;
        this.key = key;
        perStep = perHour * Mixing.STEP_S / 3600;
    }

    int source() {
        return source;
    }

    /**
     * Runs one slice and gives each probe's mean density of particles in it.
     *
     * @param slice counted from the start of this release
     */
    double[] run(int slice, Domain domain, WindGrid winds, Mixing mixing, List<Probe> probes, double meanderMPerS) {
        swarm.keep(domain, (slice - Schedule.OLDEST_SLICES) * Schedule.STEPS_PER_SLICE);
        double share = HEIGHT_M / mixing.layerM();
        Hanna turbulence = mixing.at(share);
        double[] densities = new double[probes.size()];
        for (int step = slice * Schedule.STEPS_PER_SLICE; step < (slice + 1) * Schedule.STEPS_PER_SLICE; step++) {
            for (; released + 0.5 < (step + 1) * perStep; released++) {
                swarm.release(Draws.bits(key, released), step, place.eastM(), place.northM(), share, turbulence, winds);
            }
            swarm.advance(step, winds, mixing);
            if (step % Swarm.STEPS_PER_MINUTE == 1) {
                for (int p = 0; p < densities.length; p++) {
                    densities[p] += probes.get(p).density(swarm, step + 1, meanderMPerS, mixing.layerM())
                            * Swarm.STEPS_PER_MINUTE
                            / Schedule.STEPS_PER_SLICE;
                }
            }
        }
        return densities;
    }
}
