package org.firedamp.science.satellite;

import java.util.Collection;
import java.util.Locale;
import org.firedamp.science.estimate.MethodFailure;

/** Refuses columns that are stuck or clipped. Either hides the plumes and shrinks the error with them. */
final class Ceiling {
    private static final double LARGEST_SHARE = 0.01;

    /** Rounding can put a few soundings of a small dataset at its highest value. */
    private static final int MOST_TIES = 20;

    private Ceiling() {}

    static void requireNone(Collection<SoundingStore.Hour> hours) {
        float highestPpb = -Float.MAX_VALUE;
        int ties = 0;
        int all = 0;
        for (SoundingStore.Hour hour : hours) {
            all += hour.size;
            for (int i = 0; i < hour.size; i++) {
                if (hour.xch4Ppb[i] >= highestPpb) {
                    ties = hour.xch4Ppb[i] > highestPpb ? 1 : ties + 1;
                    highestPpb = hour.xch4Ppb[i];
                }
            }
        }
        if (ties == all) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The columns never change: every sounding around the sources is %.1f ppb. Check that the satellite"
                            + " datasets hold the retrieved column, and not a fill value or a prior.",
                    highestPpb));
        }
        if (ties > Math.max(MOST_TIES, LARGEST_SHARE * all)) {
            throw new MethodFailure(String.format(
                    Locale.ROOT,
                    "The columns look clipped: %d of the %d soundings around the sources are exactly the highest value,"
                            + " %.1f ppb. Give the satellite datasets without that ceiling, or blank it if it is a fill"
                            + " value.",
                    ties,
                    all,
                    highestPpb));
        }
    }
}
