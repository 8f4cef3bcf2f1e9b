package org.firedamp.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.util.FileSystemUtils;

/**
 * One running demo for all end-to-end tests, since a start takes a minute. Tests may add to it, but not to the demo's
 * own campaigns.
 *
 * @param folder the working directory, whose {@code data} is the data folder
 */
record SharedDemo(Path folder, Launched process, String address, String key) {

    private static SharedDemo running;

    static synchronized SharedDemo get() throws IOException {
        if (running == null) {
            Path folder = Files.createTempDirectory("firedamp-demo");
            Launched process = Launched.firedamp(folder, Map.of(), "demo", "--data", "data", "--port", "0");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                process.close();
                FileSystemUtils.deleteRecursively(folder.toFile());
            }));
            running = new SharedDemo(
                    folder, process, process.awaitOutput("ready at (\\S+)"), process.awaitOutput("Admin key: (\\S+)"));
        }
        return running;
    }

    /** For a test that ends the demo: whoever asks next gets a new one. */
    static synchronized void forget() {
        running = null;
    }
}
