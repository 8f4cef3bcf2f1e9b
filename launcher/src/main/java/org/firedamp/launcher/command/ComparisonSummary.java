package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.interval;
import static org.firedamp.launcher.terminal.Cells.number;
import static org.firedamp.launcher.terminal.Cells.text;
import static org.firedamp.launcher.terminal.Cells.time;
import static org.firedamp.launcher.terminal.Cells.verdict;

import org.firedamp.launcher.terminal.Cells;
import org.firedamp.launcher.terminal.Table;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** A comparison's pairs, its statistics and its one verdict. */
final class ComparisonSummary {

    private ComparisonSummary() {}

    static void print(Terminal terminal, JsonNode comparison, boolean explain) {
        JsonNode pairs = comparison.path("pairs");
        if (pairs.isEmpty()) {
            terminal.line("No estimate that this key may see fits the filter.");
            return;
        }
        terminal.line("Top-down against " + text(comparison, "against") + ", per " + text(comparison, "per")
                + ", in kg/h. A larger excess than 'detectable' counts as higher.");
        terminal.line("");
        terminal.table(new Table(pairs)
                .text("of", Cells::subject)
                .text("start (UTC)", pair -> time(pair.path("start")))
                .figure("flights", pair -> text(pair, "flights"))
                .figure("top-down", pair -> number(pair.at("/topDown/rateKgPerHour")))
                .figure("95 % interval", pair -> interval(pair.path("topDown")))
                .figure("bottom-up", pair -> number(pair.at("/bottomUp/rateKgPerHour")))
                .figure("detectable", pair -> number(pair.at("/test/detectableExcessKgPerHour")))
                .text("verdict", Cells::verdict)
                .text("", Cells::simulated)
                .text("method", pair -> text(pair.at("/topDown/method")))
                .text("left out", pair -> text(pair, "leftOut")));
        if (explain) {
            for (JsonNode pair : pairs) {
                printFinding(terminal, Cells.subject(pair) + ", " + time(pair.path("start")), pair);
            }
        }
        terminal.line("");
        terminal.paragraph("", statisticsOf(comparison.path("summary")));
        printFinding(terminal, "Overall", comparison.path("overall"));
        if (!explain
                && pairs.valueStream().anyMatch(pair -> !pair.path("caveats").isEmpty())) {
            terminal.line("Some rows have caveats, which --explain shows.");
        }
    }

    static void printFinding(Terminal terminal, String title, JsonNode finding) {
        terminal.line("");
        terminal.line(title + ": " + verdict(finding));
        terminal.paragraph("  ", text(finding, "explanation"));
        finding.path("caveats").forEach(caveat -> terminal.paragraph("  ! ", text(caveat)));
    }

    private static String statisticsOf(JsonNode summary) {
        int simulated = summary.path("simulated").asInt(0);
        String counted = "n = " + text(summary, "n") + (simulated > 0 ? " (" + simulated + " simulated)" : "");
        if (!summary.hasNonNull("meanErrorKgPerHour")) {
            return counted;
        }
        return counted + ", mean difference " + number(summary.path("meanErrorKgPerHour"))
                + " kg/h, standard error " + number(summary.path("standardErrorKgPerHour"))
                + ", p " + number(summary.path("pValue"))
                + ", R2 " + number(summary.path("r2"))
                + ", slope " + number(summary.path("slope"));
    }
}
