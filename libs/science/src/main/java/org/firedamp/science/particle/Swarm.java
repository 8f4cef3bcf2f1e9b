package org.firedamp.science.particle;

import java.util.Arrays;

/**
 * Particles that one thread moves. A height is a share of the boundary layer, so the particles stay mixed through a
 * layer that grows.
 */
final class Swarm {
    /** A particle crosses a small part of a wind cell in a minute, so its cell is looked up only that often. */
    static final int STEPS_PER_MINUTE = (int) (60 / Mixing.STEP_S);

    private static final float BELOW_TOP = Math.nextDown(1f);
    private static final int WIND_LEVEL_SHIFT = Integer.numberOfTrailingZeros(Mixing.LEVELS / Profile.LEVELS);

    private int size;
    private long[] keys = new long[0];
    private int[] bornStep = new int[0];
    private int[] windColumn = new int[0];
    private float[] eastM = new float[0];
    private float[] northM = new float[0];
    private float[] share = new float[0];
    private float[] alongMPerS = new float[0];
    private float[] acrossMPerS = new float[0];
    private float[] upOverSigma = new float[0];
    private long[] stepBits = new long[0];
    private int[] stepLevel = new int[0];

    int size() {
        return size;
    }

    float eastM(int particle) {
        return eastM[particle];
    }

    float northM(int particle) {
        return northM[particle];
    }

    float share(int particle) {
        return share[particle];
    }

    double ageS(int particle, int step) {
        return (step - bornStep[particle]) * Mixing.STEP_S;
    }

    /** Adds a particle that already has the turbulent velocity of its height. */
    void release(long key, int step, double x, double y, double heightShare, Hanna turbulence, WindGrid winds) {
        if (size == keys.length) {
            grow();
        }
        long bits = Draws.bits(key, -1);
        keys[size] = key;
        bornStep[size] = step;
        eastM[size] = (float) x;
        northM[size] = (float) y;
        windColumn[size] = winds.columnAt(eastM[size], northM[size]);
        share[size] = Math.min(BELOW_TOP, (float) heightShare);
        alongMPerS[size] = (float) turbulence.sigmaUMPerS() * Draws.normal(bits, 0);
        acrossMPerS[size] = (float) turbulence.sigmaVMPerS() * Draws.normal(bits, 1);
        upOverSigma[size] = Draws.normal(bits, 2);
        size++;
    }

    void advance(int step, WindGrid winds, Mixing mixing) {
        if (step % STEPS_PER_MINUTE == 0) {
            for (int i = 0; i < size; i++) {
                windColumn[i] = winds.columnAt(eastM[i], northM[i]);
            }
        }
        // Three short loops keep their variables in registers, and run a quarter faster than one.
        for (long piece = 0; piece < mixing.pieces; piece++) {
            draw(step + (piece << Integer.SIZE));
            moveUp(mixing.table);
        }
        moveOn(winds.table, mixing.table);
    }

    private void draw(long count) {
        for (int i = 0; i < size; i++) {
            stepBits[i] = Draws.bits(keys[i], count);
        }
    }

    private void moveUp(float[] mixing) {
        for (int i = 0; i < size; i++) {
            int level = (int) (share[i] * Mixing.LEVELS) & (Mixing.LEVELS - 1);
            int m = level * Mixing.FIELDS;
            float up = mixing[m + Mixing.KEEP_W] * upOverSigma[i]
                    + mixing[m + Mixing.KICK_W] * Draws.normal(stepBits[i], 2)
                    + mixing[m + Mixing.DRIFT_W];
            float height = share[i] + (mixing[m + Mixing.CLIMB] + mixing[m + Mixing.CLIMB_SQUARED] * up) * up;
            if (height < 0) {
                height = -height;
                up = -up;
            }
            if (height > BELOW_TOP) {
                height = 2 * BELOW_TOP - height;
                up = -up;
            }
            stepLevel[i] = level;
            share[i] = height;
            upOverSigma[i] = up;
        }
    }

    private void moveOn(float[] wind, float[] mixing) {
        for (int i = 0; i < size; i++) {
            long bits = stepBits[i];
            int m = stepLevel[i] * Mixing.FIELDS;
            float along = mixing[m + Mixing.KEEP_U] * alongMPerS[i] + mixing[m + Mixing.KICK_U] * Draws.normal(bits, 0);
            float across =
                    mixing[m + Mixing.KEEP_V] * acrossMPerS[i] + mixing[m + Mixing.KICK_V] * Draws.normal(bits, 1);
            int w = windColumn[i] + (stepLevel[i] >> WIND_LEVEL_SHIFT) * WindGrid.FIELDS;
            float forward = wind[w + WindGrid.SPEED] + along;
            float east = wind[w + WindGrid.EAST_S];
            float north = wind[w + WindGrid.NORTH_S];
            eastM[i] += forward * east - across * north;
            northM[i] += forward * north + across * east;
            alongMPerS[i] = along;
            acrossMPerS[i] = across;
        }
    }

    /** Forgets the particles that have left the domain or were born before a step. */
    void keep(Domain domain, int earliestStep) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (bornStep[i] >= earliestStep && domain.holds(eastM[i], northM[i])) {
                keys[kept] = keys[i];
                bornStep[kept] = bornStep[i];
                windColumn[kept] = windColumn[i];
                eastM[kept] = eastM[i];
                northM[kept] = northM[i];
                share[kept] = share[i];
                alongMPerS[kept] = alongMPerS[i];
                acrossMPerS[kept] = acrossMPerS[i];
                upOverSigma[kept] = upOverSigma[i];
                kept++;
            }
        }
        size = kept;
    }

    private void grow() {
        int capacity = Math.max(256, 2 * size);
        keys = Arrays.copyOf(keys, capacity);
        bornStep = Arrays.copyOf(bornStep, capacity);
        windColumn = Arrays.copyOf(windColumn, capacity);
        eastM = Arrays.copyOf(eastM, capacity);
        northM = Arrays.copyOf(northM, capacity);
        share = Arrays.copyOf(share, capacity);
        alongMPerS = Arrays.copyOf(alongMPerS, capacity);
        acrossMPerS = Arrays.copyOf(acrossMPerS, capacity);
        upOverSigma = Arrays.copyOf(upOverSigma, capacity);
        stepBits = new long[capacity];
        stepLevel = new int[capacity];
    }
}
