package org.firedamp.service.scratch;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.stereotype.Component;

/** Deletes, at each start, the temporary files that a killed service could not. */
@Component
class Leftovers implements InitializingBean {
    private static final Logger LOG = LoggerFactory.getLogger(Leftovers.class);
    private static final String NAMES = "firedamp-{upload[0-9]*,[0-9]*.unpacked}";

    /** Another instance may share the folder, and none works on one file for this long. */
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    @Override
    public void afterPropertiesSet() {
        sweep(Path.of(System.getProperty("java.io.tmpdir")), Instant.now());
    }

    static void sweep(Path folder, Instant now) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, NAMES)) {
            files.forEach(file -> deleteIfOlder(file, now.minus(ABANDONED_AFTER)));
        } catch (IOException e) {
            LOG.warn("Cannot look through the temporary folder: {}", e.toString());
        }
    }

    private static void deleteIfOlder(Path file, Instant limit) {
        try {
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && Files.getLastModifiedTime(file).toInstant().isBefore(limit)) {
                Files.delete(file);
            }
        } catch (IOException goneOrAnothers) {
            LOG.debug("Left {} in place", file, goneOrAnothers);
        }
    }
}
