package org.firedamp.launcher.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/**
 * Shortens later starts by class data sharing. Where the launch script finds no archive, it has the JVM list the
 * classes that it loads. Once the platform is up, a second JVM at the lowest priority makes the archive from that list.
 */
final class ClassArchive implements AutoCloseable {
    private final Path draft;
    private final Path list;
    private final Process dump;

    private ClassArchive(Path archive, Path growingList) throws IOException {
        draft = Path.of(growingList + ".draft");
        list = Path.of(growingList + ".whole");
        String listed = Files.readString(growingList);
        Files.writeString(list, listed.substring(0, listed.lastIndexOf('\n') + 1));
        Files.delete(growingList);
        dump = new ProcessBuilder(List.of(
                        "nice",
                        "-n",
                        "19",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + draft,
                        "-cp",
                        System.getProperty("java.class.path")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        Thread finisher = new Thread(() -> finish(archive), "class-archive");
        finisher.setDaemon(true);
        finisher.start();
    }

    /** Gives what stops the making. If it fails, the next start is merely as slow as this one. */
    static AutoCloseable makeIfWanted() {
        String archive = System.getProperty("firedamp.class-archive");
        String list = System.getProperty("firedamp.class-list");
        try {
            return archive == null || list == null ? () -> {} : new ClassArchive(Path.of(archive), Path.of(list));
        } catch (IOException e) {
            return () -> {};
        }
    }

    private void finish(Path archive) {
        try {
            if (dump.onExit().join().exitValue() == 0) {
                // A JVM can crash on an archive that a power cut left half written.
                try (FileChannel written = FileChannel.open(draft)) {
                    written.force(true);
                }
                Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
            }
            close();
        } catch (IOException e) {
            System.err.println("firedamp: cannot keep " + archive + ", which would shorten the next start: " + e);
        }
    }

    @Override
    public void close() throws IOException {
        dump.destroyForcibly().onExit().join();
        Files.deleteIfExists(draft);
        Files.deleteIfExists(list);
    }
}
