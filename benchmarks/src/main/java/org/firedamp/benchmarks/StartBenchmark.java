package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.db.Secrets;

/** From {@code ./firedamp serve} until each of the four services has answered a request, PostgreSQL's start included. */
final class StartBenchmark {
    private static final int ROUNDS = 3;
    private static final Pattern READY = Pattern.compile("ready at (\\S+)");

    private record Start(double wallS, double cpuS, long residentMegabytes) {}

    private final Workshop workshop;
    private final String key = Secrets.generate();

    private StartBenchmark(Workshop workshop) {
        this.workshop = workshop;
    }

    static void run(Workshop workshop) throws IOException, InterruptedException {
        StartBenchmark benchmark = new StartBenchmark(workshop);
        benchmark.report("new data folder, no class archive", "off", 1);
        benchmark.report("existing data, no class archive", "off", ROUNDS);
        benchmark.start("on");
        benchmark.report("existing data, class archive", "on", ROUNDS);
    }

    private void report(String label, String classArchive, int rounds) throws IOException, InterruptedException {
        Timings wall = new Timings(label);
        Timings cpu = new Timings("  the JVM's CPU time");
        long residentMegabytes = 0;
        for (int round = 0; round < rounds; round++) {
            Start start = start(classArchive);
            wall.add(start.wallS());
            cpu.add(start.cpuS());
            residentMegabytes = Math.max(residentMegabytes, start.residentMegabytes());
        }
        wall.print();
        cpu.print();
        System.out.printf(Locale.ROOT, "%-46s %8d MB (the most)%n", "  the JVM's resident memory", residentMegabytes);
    }

    private Start start(String classArchive) throws IOException, InterruptedException {
        // The jars are in .firedamp/app-N of the checkout.
        Path script = workshop.app().resolve("../../firedamp").normalize();
        ProcessBuilder builder = new ProcessBuilder(
                        script.toString(), "serve", "--port=0", "--data=" + workshop.file("platform"))
                .redirectErrorStream(true);
        builder.environment().remove("FIREDAMP_DB_URL");
        builder.environment().putAll(Map.of("FIREDAMP_ADMIN_KEY", key, "FIREDAMP_CLASS_ARCHIVE", classArchive));
        long begin = System.nanoTime();
        Process platform = builder.start();
        Runnable stop = () -> {
            platform.destroy();
            platform.onExit().join();
        };
        workshop.atClose(stop);
        String address = platform.inputReader(UTF_8)
                .lines()
                .map(READY::matcher)
                .filter(Matcher::find)
                .map(ready -> ready.group(1))
                .findFirst()
                .orElseThrow(() -> new IOException("the platform did not start"));
        workshop.run(
                Map.of(),
                "curl",
                "-fsS",
                "--fail-early",
                "--noproxy",
                "*",
                "-H",
                "Authorization: Bearer " + key,
                address + "/api/v1/{keys,datasets,jobs,facilities}");
        Start start = new Start(
                (System.nanoTime() - begin) / 1e9,
                platform.info().totalCpuDuration().orElseThrow().toMillis() / 1e3,
                Long.parseLong(workshop.run(Map.of(), "ps", "-o", "rss=", "-p", platform.pid())) / 1024);
        // Its only child is the JVM that makes the archive.
        platform.children().forEach(maker -> maker.onExit().join());
        stop.run();
        return start;
    }
}
