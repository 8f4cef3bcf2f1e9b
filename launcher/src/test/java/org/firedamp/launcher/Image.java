package org.firedamp.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** A stage of the Dockerfile, with the checkout in the place of its build stage. */
final class Image {
    final Map<String, String> environment = new HashMap<>();
    private final Map<String, String> builtFiles = new HashMap<>();
    private List<String> entryPoint = List.of();
    String user = "root";
    String port = "";

    Image(String target) throws IOException {
        read(target, Files.readAllLines(Launched.CHECKOUT.resolve("Dockerfile")));
    }

    private void read(String stage, List<String> dockerfile) {
        List<String[]> lines = dockerfile.stream()
                .dropWhile(line -> !line.matches("FROM \\S+ AS " + stage))
                .takeWhile(line -> !line.isBlank())
                .map(line -> line.split(" ", 2))
                .toList();
        for (String[] line : lines) {
            String[] words = line[1].split(" ", -1);
            switch (line[0]) {
                case "FROM" -> read(words[0], dockerfile);
                case "USER" -> user = line[1];
                case "EXPOSE" -> port = line[1];
                case "ENV" -> environment.put(line[1].split("=", 2)[0], line[1].split("=", 2)[1]);
                case "ENTRYPOINT" -> entryPoint = List.of(new JsonMapper().readValue(line[1], String[].class));
                case "COPY" -> builtFiles.put(words[2], words[1].replace("/source", Launched.CHECKOUT.toString()));
                default -> {}
            }
        }
    }

    /** What follows {@code java} in the entry point. */
    List<String> javaArguments() {
        if (entryPoint.isEmpty() || !entryPoint.get(0).equals("java")) {
            throw new IllegalStateException("this stage does not start Java: " + entryPoint);
        }
        return entryPoint.stream()
                .skip(1)
                .map(word -> builtFiles.getOrDefault(word, word))
                .toList();
    }
}
