package org.firedamp.science.satellite;

import java.util.Arrays;

/** Removes the soundings that repeat an earlier one's second and place. */
final class Repeats {
    /** More than the rounding of a table. */
    private static final double SAME_PPB = 0.6;

    private int[] slots = {};
    private int removed;
    private int conflicting;

    void removeFrom(SoundingStore.Hour hour) {
        // An open-addressed table, at most a quarter full, of one more than a sounding's index.
        int bits = 34 - Integer.numberOfLeadingZeros(hour.size);
        int mask = (1 << bits) - 1;
        if (slots.length <= mask) {
            slots = new int[mask + 1];
        } else {
            Arrays.fill(slots, 0, mask + 1, 0);
        }
        long[] keys = hour.keys;
        int size = 0;
        for (int i = 0; i < hour.size; i++) {
            int slot = (int) ((keys[i] * 0x9E3779B97F4A7C15L) >>> (64 - bits));
            while (slots[slot] != 0 && keys[slots[slot] - 1] != keys[i]) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] != 0) {
                removed++;
                conflicting += Math.abs(hour.xch4Ppb[i] - hour.xch4Ppb[slots[slot] - 1]) > SAME_PPB ? 1 : 0;
                continue;
            }
            if (size < i) {
                keys[size] = keys[i];
                hour.xch4Ppb[size] = hour.xch4Ppb[i];
                hour.pressureHpa[size] = hour.pressureHpa[i];
                hour.altitudeM[size] = hour.altitudeM[i];
            }
            slots[slot] = ++size;
        }
        hour.size = size;
    }

    int removed() {
        return removed;
    }

    /** Those removed whose value differed from the one kept. */
    int conflicting() {
        return conflicting;
    }
}
