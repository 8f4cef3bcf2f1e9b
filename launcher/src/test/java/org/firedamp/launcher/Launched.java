package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program that a test started, with what it has printed so far. */
final class Launched implements AutoCloseable {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path output;

    Launched(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("FIREDAMP_") && !name.equals("FIREDAMP_PG_BIN"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static Launched jar(String jar, Path folder, Map<String, String> environment, String... args) throws IOException {
        List<String> java = List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                CHECKOUT.resolve(jar).toString());
        return new Launched(
                folder,
                environment,
                Stream.concat(java.stream(), Stream.of(args)).toList());
    }

    static Launched firedamp(Path folder, Map<String, String> environment, String... args) throws IOException {
        return jar("launcher/target/firedamp-launcher.jar", folder, environment, args);
    }

    String output() throws IOException {
        return new String(Files.readAllBytes(output), UTF_8);
    }

    /** Waits until the output matches, and gives the pattern's first group. */
    String awaitOutput(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        await().atMost(PATIENCE)
                .until(() -> !process.isAlive() || pattern.matcher(output()).find());
        Matcher found = pattern.matcher(output());
        assertThat(found.find()).as("%s in:%n%s", regex, output()).isTrue();
        return found.group(1);
    }

    /** Waits for the end, and gives the output. */
    String awaitExit(int code) throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        assertThat(process.exitValue()).as(output()).isEqualTo(code);
        return output();
    }

    /** As {@link #awaitExit}, for any code but 0. */
    String awaitFailure() throws IOException {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        assertThat(process.exitValue()).as(output()).isNotZero();
        return output();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        await().atMost(PATIENCE).until(() -> !process.isAlive());
    }
}
