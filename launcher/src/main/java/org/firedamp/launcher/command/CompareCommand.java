package org.firedamp.launcher.command;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Set estimates against shaft records or an inventory.",
            "Without a filter it takes all current estimates that the key may see.%n"
        },
        footer = {
            "  firedamp compare --campaign june",
            "  firedamp compare --facility north --against e-prtr --per day --explain",
            "  firedamp compare --region upper-silesia --against comet --per shaft --csv >pairs.csv",
            "  firedamp compare --source north-1 --from 2022-06-01 --json | jq -r .overall.verdict"
        })
public final class CompareCommand extends GatewayCommand {

    @Option(
            names = "--against",
            paramLabel = "RECORDS",
            description = "shaft-sensors (the default), or an inventory type such as e-prtr.")
    String against = "shaft-sensors";

    @Option(
            names = "--per",
            paramLabel = "LEVEL",
            description = "What a row stands for: estimate (the default), flight, day, shaft or facility.")
    @Nullable
    String per;

    @Option(names = "--source", paramLabel = "ID", description = "Estimates of this source. Repeat it for more.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--facility", paramLabel = "ID", description = "Estimates of this mine.")
    @Nullable
    String facility;

    @Option(names = "--region", paramLabel = "ID", description = "Estimates in this region.")
    @Nullable
    String region;

    @Option(names = "--campaign", paramLabel = "NAME", description = "Estimates of this campaign.")
    @Nullable
    String campaign;

    @Option(names = "--from", paramLabel = "TIME", description = "A time with its zone, or a date's start in UTC.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "TIME", description = "Likewise, so a date's own day is left out.")
    @Nullable
    String to;

    @Option(names = "--year", paramLabel = "YEAR", description = "Use that year's figures, not each estimate's own.")
    @Nullable
    Integer year;

    @Option(names = "--explain", description = "Add each row's verdict in words, and its caveats.")
    boolean explain;

    @Mixin
    Format format = new Format();

    CompareCommand(Surroundings around) {
        super(around);
    }

    @Override
    Exit run(Gateway gateway) throws InterruptedException {
        Query query = new Query("/comparisons")
                .with("against", against)
                .with("per", per)
                .with("source", sources)
                .with("facility", facility)
                .with("region", region)
                .with("campaign", campaign)
                .with("from", from)
                .with("to", to)
                .with("year", year);
        format.print(
                gateway,
                query.path(),
                "pairs",
                terminal,
                comparison -> ComparisonSummary.print(terminal, comparison, explain));
        return Exit.DONE;
    }
}
