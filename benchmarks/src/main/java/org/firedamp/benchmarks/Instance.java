package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Java program that can be killed and started again. Only its own process is ever signalled. */
final class Instance {
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private final Path log;
    private final Pattern ready;
    private final Supplier<List<String>> arguments;
    private final Map<String, String> environment;
    private volatile @Nullable Process process;
    private volatile int port;
    private int earlierOutput;

    /** @param ready what it prints once it serves, with its port as the first group */
    Instance(Path log, String ready, Supplier<List<String>> arguments, Map<String, String> environment) {
        this.log = log;
        this.ready = Pattern.compile(ready);
        this.arguments = arguments;
        this.environment = environment;
    }

    synchronized void start() {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(JAVA.toString()), arguments.get().stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("FIREDAMP_") && !name.equals("FIREDAMP_PG_BIN"));
        builder.environment().putAll(environment);
        earlierOutput = output().length();
        port = 0;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isAlive() {
        Process started = process;
        return started != null && started.isAlive();
    }

    synchronized boolean isReady() {
        if (port == 0 && isAlive()) {
            Matcher said = ready.matcher(output());
            port = said.find(earlierOutput) ? Integer.parseInt(said.group(1)) : 0;
        }
        return port != 0 && isAlive();
    }

    /** Waits until it serves. */
    int port() {
        Patience.until(log.getFileName() + " says that it serves", () -> isReady() || !isAlive());
        if (!isAlive()) {
            throw new IllegalStateException("the process has ended:\n" + output().substring(earlierOutput));
        }
        return port;
    }

    /** Nothing while it starts or is dead. */
    Stream<Integer> portIfReady() {
        return isReady() ? Stream.of(port).filter(known -> known != 0) : Stream.empty();
    }

    long pid() {
        return Objects.requireNonNull(process).pid();
    }

    /** {@code kill -9} */
    void kill() {
        Process started = process;
        if (started != null) {
            started.destroyForcibly().onExit().join();
        }
    }

    /** {@code kill -TERM}. The future completes when the process has ended. */
    CompletableFuture<Process> terminate() {
        Process started = Objects.requireNonNull(process);
        started.destroy();
        return started.onExit();
    }

    /** Of all its starts. */
    String output() {
        try {
            return Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
