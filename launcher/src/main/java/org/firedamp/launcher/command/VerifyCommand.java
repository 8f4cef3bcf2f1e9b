package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.firedamp.launcher.terminal.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

@Command(
        name = "verify",
        description = {
            "Run a job again from its original files and confirm its numbers.",
            "It stores no estimate. The exit code is 0 only if the numbers are the same, and 3 if they differ or an"
                    + " original is damaged.%n"
        })
public final class VerifyCommand extends GatewayCommand {
    @Parameters(paramLabel = "JOB", description = "The id of a successful job.")
    String job = "";

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    VerifyCommand(Surroundings around) {
        super(around);
    }

    @Override
    Exit run(Gateway gateway) throws InterruptedException {
        String path = "/jobs/" + Query.step(job) + "/verification";
        gateway.post(path, Map.of());
        JsonNode verification = gateway.await(path, ChronoUnit.FOREVER.getDuration(), this::showProgressUntilEnd);
        if (verification.hasNonNull("error")) {
            terminal.notice("The job could not be run again, so it is neither confirmed nor refuted.");
            throw Failure.of(verification.get("error"), "GET " + path);
        }
        JsonNode finding = verification.path("finding");
        if (json) {
            terminal.json(verification);
        } else {
            print(finding);
        }
        return text(finding, "verdict").equals("confirmed") ? Exit.DONE : Exit.REFUSED;
    }

    private boolean showProgressUntilEnd(JsonNode verification) {
        if (Gateway.hasFinished(verification)) {
            return true;
        }
        terminal.progress(
                text(verification, verification.hasNonNull("stage") ? "stage" : "status"),
                verification.path("progress").asDouble(0));
        return false;
    }

    private void print(JsonNode finding) {
        terminal.paragraph(text(finding, "verdict") + ": ", text(finding, "summary"));
        terminal.line("Compared " + text(finding, "valuesCompared") + " values, with version "
                + text(finding, "versionNow") + ".");
        terminal.section(
                "Originals",
                new Table(finding.path("originals"))
                        .text("dataset", row -> text(row, "dataset"))
                        .text("recorded SHA-256", row -> text(row, "sha256"))
                        .text("now", row -> row.path("sha256").equals(row.path("sha256Now")) ? "the same" : "DAMAGED"));
        if (!finding.path("differences").isEmpty()) {
            terminal.section(
                    "Differences",
                    new Table(finding.path("differences"))
                            .text("field", row -> text(row, "field"))
                            .figure("stored", row -> text(row, "stored"))
                            .figure("now", row -> text(row, "now")));
        }
    }
}
