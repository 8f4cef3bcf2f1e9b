package org.firedamp.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked elsewhere, with a Java that has no compiler and a Maven that must not be called. */
class ReleaseIT {
    @TempDir
    static Path folder;

    static Map<String, String> environment;

    @BeforeAll
    static void unpack() throws IOException {
        Path runtime = Files.createDirectories(folder.resolve("runtime/bin"));
        Files.createSymbolicLink(runtime.resolve("java"), Path.of(Launched.JAVA));
        for (String tool : List.of("mvn", "apt-get", "brew")) {
            Files.createSymbolicLink(runtime.resolve(tool), Path.of("/usr/bin/false"));
        }
        environment = Map.of(
                "JAVA_HOME", runtime.getParent().toString(),
                "PATH", runtime + ":" + System.getenv("PATH"),
                "XDG_DATA_HOME", folder.resolve("share").toString());
        String script = """
                root=$0; source "$root/scripts/release.sh"
                pack_release "$root/launcher/target" "$root/NOTICE" "$PWD/out/firedamp-test.tar.gz"
                mkdir "a folder"; tar -C "a folder" -xzf out/firedamp-test.tar.gz""";
        new Launched(folder, Map.of(), List.of("bash", "-ec", script, Launched.CHECKOUT.toString())).awaitExit(0);
    }

    static Launched firedamp(String... args) throws IOException {
        Stream<String> script =
                Stream.of(folder.resolve("a folder/firedamp-test/firedamp").toString());
        return new Launched(
                folder, environment, Stream.concat(script, Stream.of(args)).toList());
    }

    @Test
    void itRunsWithoutBuildTools() throws IOException {
        assertThat(firedamp("simulate", "files").awaitExit(0)).startsWith("Wrote simulated-flight.csv");
        assertThat(folder.resolve("a folder/firedamp-test/LICENSE")).isNotEmptyFile();
    }

    @Test
    void itKeepsDataOutsideItsOwnFolder() throws IOException {
        assertThat(firedamp("backup", "backup.zip").awaitExit(1))
                .contains(folder.resolve("share/firedamp/data") + " holds no database");
    }

    @Test
    void itSaysWhatNeedsTheSource() throws IOException {
        assertThat(firedamp("test").awaitExit(1)).contains("needs a checkout");
    }
}
