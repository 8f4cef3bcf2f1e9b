package org.firedamp.db;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The account that PostgreSQL runs as. It refuses root, so root's cluster runs as {@code postgres} or {@code nobody}.
 * That account may have no way through the folders above the data (root's home, say). On Linux it is therefore handed
 * the folder as an open descriptor, and no permission outside the folder has to change.
 */
final class ClusterAccount {
    private static final Path DESCRIPTORS = Path.of("/proc/self/fd");
    private static final String WITH_FOLDER_OPEN = """
            exec 9<"$1"; user=$2; shift 2
            exec setpriv --reuid "$user" --regid "$(id -g "$user")" --clear-groups "$@"
            """;

    private final Path folder;
    private final @Nullable String otherUser;

    ClusterAccount(Path folder) {
        this.folder = folder;
        if (new UnixSystem().getUid() == 0) {
            otherUser = Program.run("id", "postgres").succeeded() ? "postgres" : "nobody";
        } else {
            otherUser = null;
        }
    }

    /** The path by which this account reaches a file in the folder. */
    String pathTo(String name) {
        Path base = otherUser != null && Files.isDirectory(DESCRIPTORS) ? DESCRIPTORS.resolve("9") : folder;
        return base.resolve(name).toString();
    }

    void own(Path path) throws IOException {
        if (otherUser != null) {
            Files.setOwner(
                    path, path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(otherUser));
        }
    }

    Program.Outcome run(List<String> program) {
        List<String> command = new ArrayList<>();
        if (otherUser != null && Files.isDirectory(DESCRIPTORS)) {
            command.addAll(List.of("sh", "-c", WITH_FOLDER_OPEN, "sh", folder.toString(), otherUser));
        } else if (otherUser != null) {
            command.addAll(List.of("sudo", "-u", otherUser));
        }
        command.addAll(program);
        return Program.run(command, Map.of("LC_ALL", "C"));
    }
}
