package org.firedamp.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

    /** These take many minutes, so they run only when named. */
    private static final Map<String, Benchmark> LONG =
            Map.of("faults", FaultsBenchmark::run, "load", LoadBenchmark::run);

    private static final Pattern OPTION =
            Pattern.compile("(kills|seed|readers|warmup|loaded|quiet|throughput)=(\\d{1,9})");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Map<String, Benchmark> known = new TreeMap<>(ALL);
        known.putAll(LONG);
        List<String> names = new ArrayList<>();
        Map<String, Integer> options = new HashMap<>();
        for (String word : List.of(args).subList(2, args.length)) {
            Matcher option = OPTION.matcher(word);
            if (option.matches()) {
                options.put(option.group(1), Integer.valueOf(option.group(2)));
            } else {
                names.add(word);
            }
        }
        if (!known.keySet().containsAll(names)) {
            System.err.println(
                    "usage: ./firedamp bench [" + String.join(" | ", known.keySet()) + "]... [OPTION=NUMBER]...");
            System.err.println("faults takes kills and seed; load takes readers, warmup, loaded, quiet and throughput");
            System.exit(2);
        }
        for (String name : names.isEmpty() ? ALL.keySet() : names) {
            System.out.printf(
                    "%n== %s, on %d cores%n", name, Runtime.getRuntime().availableProcessors());
            try (Workshop workshop = new Workshop(Path.of(args[0]), Path.of(args[1]), options)) {
                Objects.requireNonNull(known.get(name)).run(workshop);
            }
        }
    }
}
