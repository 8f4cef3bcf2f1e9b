package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.firedamp.launcher.terminal.Cells;
import org.firedamp.launcher.terminal.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "report",
        description = {
            "Print a mine's year, or a region's totals and ranking.",
            "A report rests on what the key may see, so two keys can get different verdicts.%n"
        },
        footer = {
            "  firedamp report --find pniowek    # lists facilities by name, with their ids",
            "  firedamp report north --year 2022",
            "  firedamp report north --year 2022 --csv >north-2022.csv",
            "  firedamp report --region upper-silesia --year 2018",
            "  firedamp report --region upper-silesia --ranking --json | jq '.items[0]'"
        })
public final class ReportCommand extends GatewayCommand {

    @Parameters(arity = "0..1", paramLabel = "FACILITY", description = "A facility's id.")
    @Nullable
    String facility;

    @Option(names = "--region", paramLabel = "ID", description = "A region, in place of a facility.")
    @Nullable
    String region;

    @Option(names = "--find", paramLabel = "NAME", description = "List the facilities with this in their name.")
    @Nullable
    String find;

    @Option(names = "--year", paramLabel = "YEAR", description = "The year (default: the latest that was measured).")
    @Nullable
    Integer year;

    @Option(names = "--totals", description = "Only the region's totals.")
    boolean totalsOnly;

    @Option(names = "--ranking", description = "Only its mines, by the evidence of under-reporting.")
    boolean rankingOnly;

    @Mixin
    Format format = new Format();

    ReportCommand(Surroundings around) {
        super(around);
    }

    @Override
    Exit run(Gateway gateway) throws InterruptedException {
        format.check();
        require(
                isOneOf(facility != null, region != null, find != null),
                "Give a facility's id, or --region ID, or --find NAME.");
        require(region != null || !(totalsOnly || rankingOnly), "--totals and --ranking need --region.");
        if (facility != null) {
            String path = new Query("/facilities/" + Query.step(facility) + "/report")
                    .with("year", year)
                    .path();
            format.print(gateway, path, "checks", terminal, report -> FacilitySummary.print(terminal, report));
        } else if (region != null) {
            printRegion(gateway, "/regions/" + Query.step(region));
        } else {
            format.print(gateway, new Query("/facilities").with("q", find).path(), "items", terminal, this::printFound);
        }
        return Exit.DONE;
    }

    private void printRegion(Gateway gateway, String path) throws InterruptedException {
        String totals = new Query(path + "/emissions").with("year", year).path();
        Query ranking = new Query(path + "/ranking");
        if (totalsOnly && !rankingOnly) {
            format.print(gateway, totals, "totals", terminal, answer -> RegionSummary.printTotals(terminal, answer));
        } else if (rankingOnly && !totalsOnly) {
            format.print(
                    gateway,
                    ranking.with("year", year).path(),
                    "items",
                    terminal,
                    answer -> RegionSummary.printRanking(terminal, answer));
        } else {
            require(!format.csv, "A CSV file holds one table. Add --totals or --ranking.");
            // Each route would choose a year of its own, and one report must not mix two.
            JsonNode mines = gateway.getAll(ranking.with("year", year).path(), "items");
            JsonNode sums = gateway.get(new Query(path + "/emissions")
                    .with("year", text(mines, "year"))
                    .path());
            if (format.json) {
                terminal.json(sums.asObject().set("ranking", mines));
            } else {
                RegionSummary.printTotals(terminal, sums);
                terminal.line("");
                RegionSummary.printRanking(terminal, mines);
            }
        }
    }

    private void printFound(JsonNode found) {
        if (found.path("items").isEmpty()) {
            terminal.line("No facility has '" + find + "' in its name.");
        }
        terminal.table(new Table(found.path("items"))
                .text("id", each -> text(each, "id"))
                .text("name", each -> text(each, "name"))
                .text("", Cells::simulated)
                .text("part of", each -> text(each, "linkedTo")));
    }
}
