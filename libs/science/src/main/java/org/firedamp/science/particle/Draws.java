package org.firedamp.science.particle;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * Three normal draws from a counter. A particle's draws depend only on its key and its step, so they are the same on
 * any thread and in every member of an ensemble, whose differences are then not noise.
 */
final class Draws {
    private static final int BITS = 11;
    private static final int MASK = (1 << BITS) - 1;
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
    private static final float[] QUANTILES = quantiles();

    private Draws() {}

    /** The SplitMix64 stream of Steele, Lea and Flood (2014), which can be entered at any count. */
    static long bits(long key, long count) {
        long bits = key + count * GOLDEN_GAMMA;
        bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** The first, second or third draw that the bits hold. */
    static float normal(long bits, int which) {
        return QUANTILES[(int) (bits >>> (BITS * which)) & MASK];
    }

    /** Equally likely values, scaled to a variance of exactly one. */
    private static float[] quantiles() {
        NormalDistribution normal = new NormalDistribution(null, 0, 1);
        double[] values = IntStream.rangeClosed(0, MASK)
                .mapToDouble(i -> normal.inverseCumulativeProbability((i + 0.5) / (MASK + 1)))
                .toArray();
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        float[] scaled = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            scaled[i] = (float) (values[i] / Math.sqrt(squares / values.length));
        }
        return scaled;
    }
}
