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

    static final int FIELDS = 8;

    final float[] table = new float[LEVELS * FIELDS];
    private final double layerM;
    private final ParticleSettings settings;

    Mixing(double layerM, ParticleSettings settings) {
        this.layerM = layerM;
        this.settings = settings;
        for (int level = 0; level < LEVELS; level++) {
            Hanna here = at((level + 0.5) / LEVELS);
            double gradientPerS = (at((level + 1.0) / LEVELS).sigmaWMPerS()
                            - at((double) level / LEVELS).sigmaWMPerS())
                    * LEVELS
                    / layerM;
            int row = level * FIELDS;
            relax(row + KEEP_U, row + KICK_U, here.timeUS(), here.sigmaUMPerS());
            relax(row + KEEP_V, row + KICK_V, here.timeVS(), here.sigmaVMPerS());
            relax(row + KEEP_W, row + KICK_W, here.timeWS(), 1);
            table[row + DRIFT_W] = (float) (here.timeWS() * (1 - table[row + KEEP_W]) * gradientPerS);
            table[row + CLIMB] = (float) (here.sigmaWMPerS() * STEP_S / layerM);
        }
    }

    double layerM() {
        return layerM;
    }

    Hanna at(double share) {
        return Hanna.at(share, layerM, settings);
    }

    private void relax(int keep, int kick, double timeS, double sigma) {
        double kept = Math.exp(-STEP_S / timeS);
        table[keep] = (float) kept;
        table[kick] = (float) (sigma * Math.sqrt(1 - kept * kept));
    }
}
