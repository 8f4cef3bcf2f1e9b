package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.number;
import static org.firedamp.launcher.terminal.Cells.text;
import static org.firedamp.launcher.terminal.Cells.time;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.terminal.Table;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** What the gateway understood of a file. */
final class UploadSummary {
    /** Enough to tell positions a few metres apart. */
    private static final int DIGITS = 6;

    private UploadSummary() {}

    static void print(Terminal terminal, Path file, Gateway.Uploaded uploaded, boolean simulated) {
        JsonNode answer = uploaded.answer();
        terminal.line(file + ": " + fateOf(uploaded) + (simulated ? " (simulated)" : ""));
        terminal.line(text(answer, "rows") + " rows read, " + text(answer, "rowsSkipped") + " skipped"
                + (answer.hasNonNull("start")
                        ? ", from " + time(answer.get("start")) + " to " + time(answer.path("end")) + " UTC"
                        : ""));
        for (String field : List.of("format", "type", "name", "campaign", "sources", "years", "facilities")) {
            if (!text(answer, field).isEmpty()) {
                terminal.paragraph(field + ": ", text(answer, field));
            }
        }
        terminal.table(new Table(answer.path("columns")
                        .propertyStream()
                        .<JsonNode>map(column ->
                                column.getValue().deepCopy().asObject().put("canonical", column.getKey()))
                        .toList())
                .text("column", column -> text(column, "canonical"))
                .text("read from", column -> text(column, "header"))
                .text("read as", column -> text(column, "unit"))
                .figure("values", column -> text(column, "count"))
                .figure("min", column -> statistic(column, "min"))
                .figure("mean", column -> statistic(column, "mean"))
                .figure("max", column -> statistic(column, "max")));
        doubts(answer).forEach(doubt -> terminal.paragraph("! ", doubt));
        terminal.line("");
    }

    /** Why rows were left out, and the warnings. */
    static List<String> doubts(JsonNode answer) {
        return Stream.concat(
                        answer.path("skipped")
                                .valueStream()
                                .map(rows -> "Skipped " + text(rows, "count") + ": " + text(rows, "reason")
                                        + (rows.path("firstLines").isEmpty()
                                                ? ""
                                                : " (first lines: " + text(rows, "firstLines") + ")")),
                        answer.path("warnings").valueStream().map(warning -> text(warning)))
                .toList();
    }

    private static String statistic(JsonNode column, String name) {
        return column.hasNonNull(name) ? number(column.get(name), DIGITS) : "";
    }

    private static String fateOf(Gateway.Uploaded uploaded) {
        JsonNode answer = uploaded.answer();
        if (answer.path("dryRun").asBoolean(false)) {
            return "dry run, nothing stored"
                    + (answer.hasNonNull("storedAs") ? "; it is there already as " + text(answer, "storedAs") : "");
        }
        return (uploaded.isNew() ? "stored as " : "there already as ") + text(answer, "id");
    }
}
