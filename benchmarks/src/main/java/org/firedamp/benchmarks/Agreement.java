package org.firedamp.benchmarks;

import java.util.Locale;

/** A speed means nothing unless the peer's answer is ours. */
final class Agreement {
    private Agreement() {}

    /** Prints both values, and throws if they differ by more than the tolerance. */
    static void require(String label, double ours, double peers, double tolerance) {
        System.out.printf(Locale.ROOT, "%-46s %12.6g  (peer: %.6g)%n", label, ours, peers);
        if (!(Math.abs(ours - peers) <= tolerance)) {
            throw new IllegalStateException("The peer disagrees on " + label + " by more than " + tolerance + ".");
        }
    }
}
