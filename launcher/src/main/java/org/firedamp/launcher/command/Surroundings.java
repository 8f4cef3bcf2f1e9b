package org.firedamp.launcher.command;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.firedamp.launcher.terminal.Terminal;

/**
 * What a command has from its process.
 *
 * @param home the folder that holds the default data folders
 */
public record Surroundings(Map<String, String> environment, Path home, InputStream in, Terminal terminal) {

    /** An empty variable counts as unset. */
    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
