package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.launcher.client.Json;
import org.firedamp.launcher.command.Surroundings;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** Runs commands in this process, and keeps what they print. */
final class Shell {
    final Map<String, String> environment = new HashMap<>();
    String input = "";
    boolean interactive;

    private final Path home;

    record Ran(int code, String out, String err) {
        Ran exits(int wanted) {
            assertThat(code).as("%s%s", out, err).isEqualTo(wanted);
            return this;
        }

        JsonNode json() {
            return Json.read(out).orElseThrow(() -> new AssertionError("not JSON: " + out));
        }

        /** The output with each run of blanks and line ends as one blank. */
        String words() {
            return out.replaceAll("\\s+", " ").strip();
        }
    }

    Shell(Path home) {
        this.home = home;
    }

    /** The words of the line, and then each further argument as one word. */
    Ran run(String line, Object... more) {
        String[] args = Stream.concat(
                        Stream.of(line.split(" ")), Stream.of(more).map(Object::toString))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        PrintWriter toOut = new PrintWriter(out);
        PrintWriter toErr = new PrintWriter(err);
        Surroundings around = new Surroundings(
                environment,
                home,
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new Terminal(toOut, toErr, interactive));
        int code =
                Firedamp.commandLine(around, args).setOut(toOut).setErr(toErr).execute(args);
        return new Ran(code, out.toString(), err.toString());
    }
}
