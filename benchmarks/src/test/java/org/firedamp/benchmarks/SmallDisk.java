package org.firedamp.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder that can be filled: a small tmpfs where this user may mount one, and a plain folder elsewhere. */
final class SmallDisk implements AutoCloseable {
    final Path folder;
    final boolean canFill;

    SmallDisk(Path folder, int megabytes) throws IOException {
        this.folder = Files.createDirectory(folder);
        canFill = run("mount", "-t", "tmpfs", "-o", "size=" + megabytes + "m", "tmpfs", folder.toString());
    }

    /** Until the answer is closed. */
    AutoCloseable fill() throws IOException {
        assertThat(Files.getFileStore(folder).type()).isEqualTo("tmpfs");
        Path ballast = folder.resolve("ballast");
        try (OutputStream out = Files.newOutputStream(ballast)) {
            assertThatThrownBy(() -> Stream.generate(() -> new byte[4096]).forEach(block -> write(out, block)))
                    .hasMessageContaining("No space");
        }
        return () -> Files.delete(ballast);
    }

    private static void write(OutputStream out, byte[] block) {
        try {
            out.write(block);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        if (canFill) {
            assertThat(run("umount", "--lazy", folder.toString())).isTrue();
        }
    }

    private static boolean run(String... command) {
        try {
            return new ProcessBuilder(command)
                            .redirectError(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .onExit()
                            .join()
                            .exitValue()
                    == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }
}
