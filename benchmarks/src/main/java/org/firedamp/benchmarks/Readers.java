package org.firedamp.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What readers saw who each asked again as soon as they had an answer.
 *
 * @param latenciesMs of the successful answers, in ascending order
 * @param failures the count of each other status
 */
record Readers(Duration time, List<Double> latenciesMs, Map<Integer, Integer> failures) {

    static Readers run(int readers, Client client, List<String> paths, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        Queue<Double> latenciesMs = new ConcurrentLinkedQueue<>();
        Map<Integer, Integer> failures = new ConcurrentHashMap<>();
        IntStream.range(0, readers)
                .mapToObj(reader -> CompletableFuture.runAsync(
                        () -> {
                            for (int turn = reader; System.nanoTime() - end < 0; turn++) {
                                long start = System.nanoTime();
                                Client.Answer answer = client.get(paths.get(turn % paths.size()));
                                if (answer.isSuccess()) {
                                    latenciesMs.add((System.nanoTime() - start) / 1e6);
                                } else {
                                    failures.merge(answer.status(), 1, Integer::sum);
                                }
                            }
                        },
                        work -> new Thread(work, "reader").start()))
                .toList()
                .forEach(CompletableFuture::join);
        Duration taken = time.plusNanos(System.nanoTime() - end);
        return new Readers(taken, latenciesMs.stream().sorted().toList(), new TreeMap<>(failures));
    }

    Readers plus(Readers more) {
        Map<Integer, Integer> all = new TreeMap<>(failures);
        more.failures.forEach((status, count) -> all.merge(status, count, Integer::sum));
        return new Readers(
                time.plus(more.time),
                Stream.concat(latenciesMs.stream(), more.latenciesMs.stream())
                        .sorted()
                        .toList(),
                all);
    }

    double percentileMs(int percent) {
        return latenciesMs.isEmpty() ? Double.NaN : latenciesMs.get((latenciesMs.size() - 1) * percent / 100);
    }

    double perSecond() {
        return latenciesMs.size() * 1000.0 / time.toMillis();
    }

    void print(String label) {
        System.out.printf(
                Locale.ROOT,
                "%-28s %4d s %6.0f answers/s, median %5.0f ms, 95th percentile %5.0f ms, failed: %s%n",
                label,
                time.toSeconds(),
                perSecond(),
                percentileMs(50),
                percentileMs(95),
                failures.isEmpty() ? "none" : failures);
    }
}
