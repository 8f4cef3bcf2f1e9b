package org.firedamp.science.particle;

import org.firedamp.science.estimate.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of the particle model. The defaults are those of a sunny day, which a spectrometer needs.
 *
 * @param particlesPerHour from each source; by default 2000 shared among the sources, and at least 60 each
 * @param convectiveVelocityMPerS w*; by default it follows from u*, L and the boundary layer
 * @param obukhovLengthM L: negative in unstable air, and longer than the boundary layer is deep in neutral air
 * @param meanderMPerS the spread, per second of travel, from swings of the wind that are slower than turbulence and
 *     that the wind data does not resolve
 */
public record ParticleSettings(
        long seed,
        @Nullable Integer particlesPerHour,
        double frictionVelocityMPerS,
        @Nullable Double convectiveVelocityMPerS,
        double obukhovLengthM,
        double meanderMPerS) {

    public static final ParticleSettings DEFAULTS = new ParticleSettings(0, null, 0.4, null, -100, 0.3);

    public ParticleSettings {
        Bounds.check("particlesPerHour", particlesPerHour == null ? null : particlesPerHour.doubleValue(), 30, 20_000);
        Bounds.check("frictionVelocityMPerS", frictionVelocityMPerS, 0.01, 2);
        Bounds.check("convectiveVelocityMPerS", convectiveVelocityMPerS, 0, 5);
        Bounds.check("meanderMPerS", meanderMPerS, 0, 2);
        if (!(Math.abs(obukhovLengthM) >= 1)) {
            throw new IllegalArgumentException(
                    "obukhovLengthM is " + obukhovLengthM + " and must be at most -1 or at least 1.");
        }
    }

    public ParticleSettings withParticlesPerHour(int count) {
        return new ParticleSettings(
                seed, count, frictionVelocityMPerS, convectiveVelocityMPerS, obukhovLengthM, meanderMPerS);
    }

    /** The noise of a total depends on all the particles together, so each of many sources needs fewer. */
    int particlesPerHourAmong(int sources) {
        return particlesPerHour != null ? particlesPerHour : Math.max(60, 2000 / sources);
    }
}
