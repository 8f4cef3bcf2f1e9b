package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** The methods as their gateway describes them. */
final class MethodSummary {
    private static final String INDENT = "      ";

    private MethodSummary() {}

    static void printAll(Terminal terminal, JsonNode methods) {
        for (JsonNode method : methods) {
            terminal.line(text(method, "id"));
            terminal.paragraph(INDENT, text(method, "description"));
        }
    }

    static void print(Terminal terminal, JsonNode method) {
        terminal.paragraph("", text(method, "id") + ": " + text(method, "description"));
        terminal.line("");
        terminal.line("Datasets:");
        for (JsonNode input : method.path("inputs")) {
            terminal.line("  " + text(input, "kind") + (input.path("required").asBoolean(false) ? " (required)" : ""));
            terminal.paragraph(INDENT, text(input, "description"));
        }
        terminal.line("");
        terminal.line("Parameters:");
        method.at("/parameters/properties").forEachEntry((name, schema) -> {
            String usual = text(schema, "default");
            terminal.line("  " + name + "=" + TypedParameters.formOf(schema)
                    + (usual.isEmpty() ? "" : " (default: " + usual + ")"));
            terminal.paragraph(INDENT, text(schema, "description"));
        });
    }
}
