package org.firedamp.service.scratch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeftoversTest {

    @Test
    void onlyOurOwnOldFilesAreDeleted(@TempDir Path folder) throws IOException {
        Instant now = Instant.now();
        for (String old : List.of("firedamp-upload123", "firedamp-45.unpacked", "firedamp-uploads.csv", "notes")) {
            Files.setLastModifiedTime(
                    Files.createFile(folder.resolve(old)), FileTime.from(now.minus(Duration.ofHours(25))));
        }
        Files.createFile(folder.resolve("firedamp-upload678"));

        Leftovers.sweep(folder, now);

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("firedamp-upload678", "firedamp-uploads.csv", "notes");
    }
}
