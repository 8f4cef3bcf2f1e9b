package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.number;
import static org.firedamp.launcher.terminal.Cells.text;
import static org.firedamp.launcher.terminal.Cells.time;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.firedamp.launcher.terminal.Cells;
import org.firedamp.launcher.terminal.Table;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** A job's result, and a dry run's check. */
final class JobSummary {

    private JobSummary() {}

    static void printResult(Terminal terminal, JsonNode result) {
        terminal.line(text(result.at("/provenance/method")) + ", job " + text(result, "job"));
        result.path("found").forEach(finding -> terminal.paragraph("- ", text(finding)));
        JsonNode estimates = result.path("estimates");
        if (estimates.isEmpty()) {
            terminal.line("This method gives no rate. --json has what it found"
                    + (result.at("/diagnostics/table").isArray() ? ", and --table its table." : "."));
            return;
        }
        terminal.line("");
        terminal.table(tableOf(estimates));
        terminal.line("");
        for (JsonNode estimate : estimates) {
            if (!estimate.path("budget").isEmpty()) {
                terminal.paragraph(
                        "", "Error budget of " + Cells.subject(estimate) + ", in kg/h: " + budgetOf(estimate));
            }
        }
        printFlags(
                terminal,
                estimates
                        .valueStream()
                        .flatMap(estimate -> estimate.path("flags").valueStream())
                        .distinct()
                        .toList());
    }

    static void printCheck(Terminal terminal, JsonNode check) {
        terminal.line("Dry run, nothing stored: the job would "
                + (check.path("runnable").asBoolean(false) ? "succeed." : "fail."));
        check.path("missing").forEach(lack -> terminal.paragraph("! ", text(lack)));
        check.path("found").forEach(finding -> terminal.paragraph("- ", text(finding)));
        printFlags(terminal, check.path("flags").valueStream().toList());
        terminal.table(new Table(check.path("datasets"))
                .text("dataset", dataset -> text(dataset, "id"))
                .text("kind", dataset -> text(dataset, "kind"))
                .figure("rows", dataset -> text(dataset, "rows"))
                .text("start (UTC)", dataset -> time(dataset.path("start")))
                .text("end (UTC)", dataset -> time(dataset.path("end"))));
    }

    static Table tableOf(JsonNode estimates) {
        return new Table(estimates)
                .text("of", Cells::subject)
                .text("start (UTC)", estimate -> time(estimate.path("start")))
                .text("end (UTC)", estimate -> time(estimate.path("end")))
                .figure("kg/h", estimate -> number(estimate.path("rateKgPerHour")))
                .figure("sigma", estimate -> number(estimate.path("sigmaKgPerHour")))
                .figure("95 % interval", Cells::interval)
                .text("", Cells::simulated)
                .text(
                        "flags",
                        estimate -> String.join(", ", estimate.path("flags").findValuesAsString("code")));
    }

    private static String budgetOf(JsonNode estimate) {
        return estimate.path("budget")
                .propertyStream()
                .map(part ->
                        part.getKey()
                                        .replace("KgPerHour", "")
                                        .replaceAll("(?=[A-Z])", " ")
                                        .toLowerCase(Locale.ROOT) + " " + number(part.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static void printFlags(Terminal terminal, List<JsonNode> flags) {
        flags.forEach(flag -> terminal.paragraph("! ", text(flag, "code") + ": " + text(flag, "message")));
    }
}
