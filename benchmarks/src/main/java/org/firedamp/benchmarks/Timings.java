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
        System.out.printf(
                Locale.ROOT,
                "%-46s %8.2f    (target: at most %s, %s)%n",
                label,
                ratio,
                limit,
                ratio <= limit ? "met" : "MISSED");
    }
}
