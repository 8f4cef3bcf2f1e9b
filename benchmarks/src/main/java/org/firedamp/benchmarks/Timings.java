package org.firedamp.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The times of one contender over several rounds. */
final class Timings {
    private final String label;
    private final List<Double> seconds = new ArrayList<>();

    Timings(String label) {
        this.label = label;
    }

    void add(double roundS) {
        seconds.add(roundS);
    }

    void time(int rounds, Runnable work) {
        for (int round = 0; round < rounds; round++) {
            long start = System.nanoTime();
            work.run();
            add((System.nanoTime() - start) / 1e9);
        }
    }

    double medianS() {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    void print() {
        System.out.printf(
                Locale.ROOT,
                "%-46s %8.3f s  (median of %d, %.3f to %.3f)%n",
                label,
                medianS(),
                seconds.size(),
                Collections.min(seconds),
                Collections.max(seconds));
    }

    static void printAtMost(String label, double ratio, double limit) {
        printTarget(label, ratio, "at most " + limit, ratio <= limit);
    }

    static void printAtLeast(String label, double ratio, double limit) {
        printTarget(label, ratio, "at least " + limit, ratio >= limit);
    }

    private static void printTarget(String label, double ratio, String target, boolean met) {
        System.out.printf(
                Locale.ROOT, "%-46s %8.2f    (target: %s, %s)%n", label, ratio, target, met ? "met" : "MISSED");
    }
}
