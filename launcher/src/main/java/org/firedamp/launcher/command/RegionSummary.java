package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.marked;
import static org.firedamp.launcher.terminal.Cells.number;
import static org.firedamp.launcher.terminal.Cells.range;
import static org.firedamp.launcher.terminal.Cells.text;

import org.firedamp.launcher.terminal.Cells;
import org.firedamp.launcher.terminal.Table;
import org.firedamp.launcher.terminal.Terminal;
import tools.jackson.databind.JsonNode;

/** A region's totals side by side, and its mines in order. */
final class RegionSummary {

    private RegionSummary() {}

    static void printTotals(Terminal terminal, JsonNode region) {
        JsonNode totals = region.path("totals");
        terminal.line(FacilitySummary.titleOf(text(region, "name"), region));
        terminal.section(
                "Totals, in kt a year",
                new Table(totals)
                        .text("kind", total -> text(total, "kind"))
                        .text("name", total -> text(total, "name"))
                        .figure("total", total -> number(total.path("ktPerYear")))
                        .figure(
                                "95 % interval",
                                total -> range(total.path("lower95KtPerYear"), total.path("upper95KtPerYear")))
                        .figure("coal", total -> number(total.path("coalKtPerYear")))
                        .text("covers", total -> text(total, "covers")));
        totals.valueStream()
                .filter(total -> !text(total, "note").isEmpty())
                .map(total -> text(total, "name") + ": " + text(total, "note"))
                .distinct()
                .forEach(note -> terminal.paragraph("- ", note));
        region.path("comparisons")
                .forEachEntry((type, finding) ->
                        ComparisonSummary.printFinding(terminal, "Top-down against " + type, finding));
    }

    static void printRanking(Terminal terminal, JsonNode ranking) {
        terminal.line(FacilitySummary.titleOf("Mines by the evidence of under-reporting", ranking));
        terminal.paragraph(
                "",
                "Mines: " + text(ranking, "mines") + ". Tested: " + text(ranking, "tested") + ". Higher: "
                        + text(ranking, "higher") + ", where chance alone would give "
                        + number(ranking.path("higherByChance"))
                        + ". The rates are of the sources that were tested; kt is the whole mine's.");
        terminal.line("");
        terminal.table(new Table(ranking.path("items"))
                .figure("rank", mine -> text(mine, "rank"))
                .text("facility", mine -> text(mine, "facility"))
                .text("verdict", Cells::verdict)
                .text("against", mine -> text(mine, "against"))
                .figure("measured kg/h", mine -> number(mine.path("measuredKgPerHour")))
                .figure("recorded kg/h", mine -> number(mine.path("reportedKgPerHour")))
                .figure("sigmas", mine -> number(mine.path("standardScore")))
                .figure("kt a year", mine -> number(mine.path("ktPerYear")))
                .text("from", mine -> text(mine, "ktPerYearFrom"))
                .text("name", mine -> text(mine, "name") + marked(mine, "simulated")));
    }
}
