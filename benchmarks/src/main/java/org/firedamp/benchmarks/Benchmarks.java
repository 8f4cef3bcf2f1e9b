package org.firedamp.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** {@code ./firedamp bench [NAME...]}. The script passes the folder of the built jars and that of the peers' scripts. */
public final class Benchmarks {

    interface Benchmark {
        void run(Workshop workshop) throws Exception;
    }

    private static final Map<String, Benchmark> ALL = new TreeMap<>(Map.of(
            "gaussian",
            GaussianBenchmark::run,
            "kriging",
            KrigingBenchmark::run,
            "particles",
            ParticlesBenchmark::run,
            "particles-paper-size",
            workshop -> ParticlesPaperSizeBenchmark.run(),
            "report",
            ReportBenchmark::run,
            "satellite",
            SatelliteBenchmark::run,
            "start",
            StartBenchmark::run,
            "upload",
            UploadBenchmark::run));

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        List<String> names = args.length > 2 ? List.of(args).subList(2, args.length) : List.copyOf(ALL.keySet());
        if (!ALL.keySet().containsAll(names)) {
            System.err.println("usage: ./firedamp bench [" + String.join(" | ", ALL.keySet()) + "]...");
            System.exit(2);
        }
        for (String name : names) {
            System.out.printf(
                    "%n== %s, on %d cores%n", name, Runtime.getRuntime().availableProcessors());
            try (Workshop workshop = new Workshop(Path.of(args[0]), Path.of(args[1]))) {
                Objects.requireNonNull(ALL.get(name)).run(workshop);
            }
        }
    }
}
