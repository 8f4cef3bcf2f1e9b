package org.firedamp.launcher;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the platform keeps its data. */
final class DataOption {

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The data folder (default: under .firedamp in a checkout, or ~/.local/share/firedamp).")
    @Nullable
    Path given;

    Path orDefault(String name) {
        return given == null ? Path.of(System.getProperty("firedamp.home", ".firedamp"), name) : given;
    }
}
