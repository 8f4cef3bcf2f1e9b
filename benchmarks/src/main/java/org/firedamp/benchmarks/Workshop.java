package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A benchmark's scratch folder and the programs that it runs. Closing, or Ctrl-C, stops and deletes them. */
final class Workshop implements AutoCloseable {
    /** Debian's own, which is the one that has Debian's packages. */
    private static final String PYTHON = "/usr/bin/python3";

    private final Path app;
    private final Path peers;
    private final Map<String, Integer> options;
    private final Path scratch;
    private final Deque<Runnable> stops = new ConcurrentLinkedDeque<>();

    Workshop(Path app, Path peers, Map<String, Integer> options) throws IOException {
        this.options = options;
        this.app = app;
        this.peers = peers;
        scratch = Files.createTempDirectory("firedamp-bench");
        stops.push(this::deleteScratch);
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    Path app() {
        return app;
    }

    /** Given on the command line as {@code name=12}. */
    int option(String name, int usual) {
        return options.getOrDefault(name, usual);
    }

    Path file(String name) {
        return scratch.resolve(name);
    }

    /** Writes rows of numbers as CSV with no header. */
    Path table(String name, Stream<double[]> rows) throws IOException {
        return Files.write(
                file(name),
                rows.map(row -> Arrays.stream(row).mapToObj(Double::toString).collect(Collectors.joining(",")))
                        .toList());
    }

    static double[] numbers(String printed) {
        return Arrays.stream(printed.split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    void atClose(Runnable stop) {
        stops.push(stop);
    }

    String python(String script, Object... arguments) throws IOException, InterruptedException {
        return peer(PYTHON, script, arguments);
    }

    String r(String script, Object... arguments) throws IOException, InterruptedException {
        return peer("Rscript", script, arguments);
    }

    private String peer(String interpreter, String script, Object[] arguments)
            throws IOException, InterruptedException {
        return run(
                Map.of(),
                Stream.concat(Stream.of(interpreter, peers.resolve(script)), Stream.of(arguments))
                        .toArray());
    }

    /** Runs a program to its end and gives what it printed. */
    String run(Map<String, String> environment, Object... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return output;
    }

    @Override
    public synchronized void close() {
        for (Runnable stop = stops.poll(); stop != null; stop = stops.poll()) {
            stop.run();
        }
    }

    private void deleteScratch() {
        try (Stream<Path> files = Files.walk(scratch)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
