package org.firedamp.science.particle;

/**
 * The coefficients of one step of the Langevin equations, by height, so that a step needs no exponential or root. With
 * r = exp(-dt/T): u ← r u + σu √(1 - r²) n, and for q = w/σw, q ← r q + √(1 - r²) n + Tw (1 - r) dσw/dz.
 */
final class Mixing {
    static final double STEP_S = 20;
    static final int LEVELS = 256;

    static final int KEEP_U = 0;
    static final int KICK_U = 1;
    static final int KEEP_V = 2;
    static final int KICK_V = 3;
    static final int KEEP_W = 4;
    static final int KICK_W = 5;
    static final int DRIFT_W = 6;
    /** The share of the layer that a particle with q = 1 climbs in a step. */
    static final int CLIMB = 7;

    /** σw changes along the step. Without this term of second order, a shallow stable layer gathers at its top. */
    static final int CLIMB_SQUARED = 8;

    static final int FIELDS = 9;

    /** A particle may climb about this share of the layer at a time. More, and an even layer does not stay even. */
    private static final double MOST_CLIMB = 0.04;

    /** The vertical part of a step is taken in this many pieces. */
    final int pieces;

    final float[] table = new float[LEVELS * FIELDS];
    private final double layerM;
    private final ParticleSettings settings;

    Mixing(double layerM, ParticleSettings settings) {
        this.layerM = layerM;
        this.settings = settings;
        double sigmaW = Math.max(at(0).sigmaWMPerS(), at(0.4).sigmaWMPerS());
        pieces = (int) Math.ceil(sigmaW * STEP_S / (MOST_CLIMB * layerM));
        double pieceS = STEP_S / pieces;
        for (int level = 0; level < LEVELS; level++) {
            Hanna here = at((level + 0.5) / LEVELS);
            double gradientPerS = (at((level + 1.0) / LEVELS).sigmaWMPerS()
                            - at((double) level / LEVELS).sigmaWMPerS())
                    * LEVELS
                    / layerM;
            int row = level * FIELDS;
            relax(row + KEEP_U, row + KICK_U, STEP_S / here.timeUS(), here.sigmaUMPerS());
            relax(row + KEEP_V, row + KICK_V, STEP_S / here.timeVS(), here.sigmaVMPerS());
            relax(row + KEEP_W, row + KICK_W, pieceS / here.timeWS(), 1);
            table[row + DRIFT_W] = (float) (here.timeWS() * (1 - table[row + KEEP_W]) * gradientPerS);
            table[row + CLIMB] = (float) (here.sigmaWMPerS() * pieceS / layerM);
            table[row + CLIMB_SQUARED] = (float) (table[row + CLIMB] * gradientPerS * pieceS / 2);
        }
    }

    double layerM() {
        return layerM;
    }

    Hanna at(double share) {
        return Hanna.at(share, layerM, settings);
    }

    private void relax(int keep, int kick, double stepOverTimeScale, double sigma) {
        double kept = Math.exp(-stepOverTimeScale);
        table[keep] = (float) kept;
        table[kick] = (float) (sigma * Math.sqrt(1 - kept * kept));
    }
}
