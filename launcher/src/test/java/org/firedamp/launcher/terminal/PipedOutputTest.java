package org.firedamp.launcher.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class PipedOutputTest {
    @Test
    void aReaderThatLeavesIsNoFault() {
        assertThat(failsWhenTheSystemSays("Broken pipe")).isFalse();
    }

    @Test
    void aFullDiskIsAFault() {
        assertThat(failsWhenTheSystemSays("No space left on device")).isTrue();
    }

    private static boolean failsWhenTheSystemSays(String message) {
        OutputStream refusing = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(message);
            }
        };
        Terminal terminal = new Terminal(
                new PrintWriter(new PipedOutput(refusing), true, UTF_8), new PrintWriter(new StringWriter()), false);
        terminal.line("a row");
        return terminal.hasFailed();
    }
}
