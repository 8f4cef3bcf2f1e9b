package org.firedamp.launcher.command;

import java.util.function.Consumer;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.terminal.Terminal;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** The choice between a table for people, JSON and CSV. */
final class Format {
    static final String JSON_HELP = "Print JSON, with every field of the API.";

    @Option(names = "--json", description = JSON_HELP)
    boolean json;

    @Option(names = "--csv", description = "Print the table as CSV, with every digit.")
    boolean csv;

    void check() {
        GatewayCommand.require(!(json && csv), "Give --json or --csv, not both.");
    }

    /** Prints what a route gives, from all its pages. {@code list} names the field that they continue. */
    void print(Gateway gateway, String path, String list, Terminal terminal, Consumer<JsonNode> forPeople)
            throws InterruptedException {
        check();
        if (csv) {
            terminal.csv(gateway.getCsv(path));
        } else if (json) {
            terminal.json(gateway.getAll(path, list));
        } else {
            forPeople.accept(gateway.getAll(path, list));
        }
    }
}
