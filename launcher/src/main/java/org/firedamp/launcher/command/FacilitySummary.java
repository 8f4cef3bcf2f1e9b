package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.number;
import static org.firedamp.launcher.terminal.Cells.percent;
import static org.firedamp.launcher.terminal.Cells.text;

import org.firedamp.launcher.terminal.Cells;
import org.firedamp.launcher.terminal.Table;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** A mine's annual report. */
final class FacilitySummary {
    private static final int FINE_DIGITS = 7;

    private FacilitySummary() {}

    static void print(Terminal terminal, JsonNode report) {
        terminal.line(titleOf(text(report.at("/facility/name")), report));
        terminal.line("");
        terminal.line("Verdict: " + Cells.verdict(report));
        terminal.paragraph("  ", text(report, "headline") + " " + text(report, "explanation"));
        report.at("/decidedBy/caveats").forEach(caveat -> terminal.paragraph("  ! ", text(caveat)));
        printChecks(terminal, report.path("checks"));
        printRegisters(terminal, report.path("bottomUp"));
        printRecords(terminal, report);
        terminal.section(
                "Top-down estimates, in kg/h",
                JobSummary.tableOf(report.path("topDown"))
                        .text("method", estimate -> text(estimate, "method"))
                        .text("", estimate -> estimate.path("detectedPlume").asBoolean(false) ? "detected plume" : ""));
        printIndicators(terminal, report.path("indicators"));
        terminal.line("");
        report.path("notes").forEach(note -> terminal.paragraph("- ", text(note)));
    }

    /** With the mark of what is simulated, and the other years that could be asked for. */
    static String titleOf(String name, JsonNode report) {
        return name + Cells.marked(report, "simulated") + ", " + text(report, "year")
                + (report.path("years").isEmpty() ? "" : " (years with data: " + text(report, "years") + ")");
    }

    private static void printChecks(Terminal terminal, JsonNode checks) {
        terminal.section(
                "Checks, in kg/h",
                new Table(checks)
                        .text("measured by", check -> text(check, "measuredBy"))
                        .text("against", check -> text(check, "against") + Cells.marked(check, "modelled"))
                        .text("of", Cells::subject)
                        .figure("measured", check -> number(check.path("measuredKgPerHour")))
                        .figure("95 % interval", Cells::interval)
                        .figure("recorded", check -> number(check.path("reportedKgPerHour")))
                        .figure("detectable", check -> number(check.at("/test/detectableExcessKgPerHour")))
                        .text("verdict", Cells::verdict));
    }

    private static void printRegisters(Terminal terminal, JsonNode byType) {
        terminal.section(
                "Registers",
                new Table(byType)
                        .text("register", figure -> text(figure, "type"))
                        .figure("kt a year", figure -> number(figure.path("ktPerYear")))
                        .figure("kg/h", figure -> number(figure.path("rateKgPerHour")))
                        .text("basis", figure -> text(figure, "basis"))
                        .text("import", figure -> text(figure, "inventoryName")));
        byType.forEach(figure -> figure.path("notes")
                .forEach(note -> terminal.paragraph("! ", text(figure, "type") + ": " + text(note))));
    }

    private static void printRecords(Terminal terminal, JsonNode report) {
        terminal.section(
                "The sources' own records",
                new Table(report.path("sources"))
                        .text("source", source -> text(source, "id"))
                        .text("type", source -> text(source, "type"))
                        .figure("recorded kt", source -> number(source.at("/records/measuredKt")))
                        .figure(
                                "gaps filled",
                                source -> source.path("standsForYear").asBoolean(false)
                                        ? number(source.at("/records/filledKt"))
                                        : Cells.ABSENT)
                        .figure("uptime", source -> percent(source.at("/records/uptime")))
                        .figure("sampled every s", source -> number(source.at("/records/samplingIntervalS"))));
        JsonNode total = report.path("sensors");
        if (total.isObject()) {
            terminal.line("Together " + (total.path("complete").asBoolean(false) ? "" : "at least ")
                    + number(total.path("kt")) + " kt, with a sigma of " + number(total.path("sigmaKt")) + " kt.");
        } else if (!report.path("sources").isEmpty()) {
            terminal.line("There are no records of this year that this key may see.");
        }
    }

    /** Rounding must not put a value on its limit. */
    private static String valueOf(JsonNode indicator) {
        JsonNode value = indicator.path("value");
        return number(value).equals(number(indicator.path("limit"))) ? number(value, FINE_DIGITS) : number(value);
    }

    private static void printIndicators(Terminal terminal, JsonNode indicators) {
        terminal.section(
                "Indicators",
                new Table(indicators)
                        .text("indicator", indicator -> text(indicator, "title"))
                        .text("article", indicator -> text(indicator, "article"))
                        .text("source", indicator -> text(indicator, "source"))
                        .figure("value", FacilitySummary::valueOf)
                        .figure("limit", indicator -> number(indicator.path("limit")))
                        .text("unit", indicator -> text(indicator, "unit"))
                        .text("status", indicator -> text(indicator, "status")));
        indicators
                .valueStream()
                .filter(indicator -> text(indicator, "status").matches("not-met|unclear"))
                .forEach(indicator -> terminal.paragraph(
                        "! ",
                        text(indicator, "title")
                                + (indicator.hasNonNull("source") ? ", " + text(indicator, "source") : "") + ": "
                                + text(indicator, "explanation")));
    }
}
