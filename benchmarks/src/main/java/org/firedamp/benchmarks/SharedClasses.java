package org.firedamp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.firedamp.db.ServiceSchema;

/** One class data archive for all four services, made from what their first starts load. It shortens each later one. */
final class SharedClasses {
    private final Workshop workshop;
    private final Path archive;

    SharedClasses(Workshop workshop) {
        this.workshop = workshop;
        archive = workshop.file("classes.jsa");
    }

    List<String> optionsFor(ServiceSchema service) {
        List<String> options = new ArrayList<>(Installation.QUICK_START);
        options.addAll(List.of("-Xms256m", "-Xmx512m"));
        options.add(
                Files.exists(archive)
                        ? "-XX:SharedArchiveFile=" + archive
                        : "-XX:DumpLoadedClassList=" + listOf(service));
        return options;
    }

    void make() throws IOException, InterruptedException {
        Set<String> loaded = new LinkedHashSet<>();
        for (ServiceSchema service : ServiceSchema.values()) {
            // The last line may be half written, and the classes' numbers hold within one list only.
            String list = Files.readString(listOf(service));
            list.substring(0, list.lastIndexOf('\n'))
                    .lines()
                    .filter(line -> !line.contains(" source: "))
                    .forEach(line -> loaded.add(line.replaceFirst(" id: \\d+", "")));
        }
        workshop.run(
                Map.of(),
                Instance.JAVA,
                "-Xshare:dump",
                "-XX:+UseSerialGC",
                "-XX:SharedClassListFile=" + Files.write(workshop.file("classes.txt"), loaded),
                "-XX:SharedArchiveFile=" + archive,
                "-cp",
                Installation.classPath().replaceFirst("(.*\\.jar).*", "$1"));
    }

    private Path listOf(ServiceSchema service) {
        return workshop.file(service.id() + "-classes.txt");
    }
}
