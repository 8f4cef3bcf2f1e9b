package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@Command(
        name = "upload",
        description = {
            "Upload measurements, inventories or estimates.",
            "Each file is stored whole or not at all, and sending it again adds nothing.%n"
        },
        footer = {
            "  firedamp upload --kind in-situ --campaign june flights/*.csv",
            "  firedamp upload --kind shaft-sensors --source north-1 --timezone Europe/Warsaw export.xlsx",
            "  firedamp upload --kind wind --column wind_speed_m_s=V1 --unit wind_speed_m_s=kn --dry-run m.dat",
            "  firedamp upload --inventory e-prtr --name 'EEA 2026' releases.csv",
            "  firedamp upload --estimates --campaign june --citation 'Report 7' rates.csv"
        })
public final class UploadCommand extends GatewayCommand {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final long WORTH_A_BAR_BYTES = 1 << 20;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The files; - is standard input.")
    List<Path> files = List.of();

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "They are measurements: in-situ, positions, wind, shaft-sensors, shaft-rates, column-track,"
                    + " column-station, satellite, isotopes, spectra or transport.")
    @Nullable
    String kind;

    @Option(
            names = "--inventory",
            paramLabel = "TYPE",
            description = "They are inventories: e-prtr, comet, points, gem, climate-trace, cams or edgar (admin).")
    @Nullable
    String inventory;

    @Option(names = "--estimates", description = "They are estimates or plumes that were made elsewhere.")
    boolean estimates;

    @Option(names = "--dry-run", description = "Show how measurements would be read, and store nothing.")
    boolean dryRun;

    @Option(names = "--json", description = "Print a JSON list with each file's answer or problem.")
    boolean json;

    @Option(names = "--ids", description = "Print only each file's id, and its warnings on standard error.")
    boolean idsOnly;

    @ArgGroup(validate = false, heading = "%nLabels, and what the file does not show:%n", order = 50)
    UploadOptions options = new UploadOptions();

    UploadCommand(Surroundings around) {
        super(around);
    }

    @Override
    Exit run(Gateway gateway) throws InterruptedException {
        checkRequest();
        String path = options.addTo(new Query(estimates ? "/estimates" : kind == null ? "/inventories" : "/datasets")
                        .with("kind", kind)
                        .with("type", inventory)
                        .with("dryRun", dryRun ? "true" : null))
                .path();
        ArrayNode outcomes = JsonNodeFactory.instance.arrayNode();
        Exit exit = Exit.DONE;
        for (Path file : files) {
            ObjectNode outcome = outcomes.addObject().put("file", file.toString());
            try {
                Gateway.Uploaded uploaded = send(gateway, path, file);
                outcome.put("created", uploaded.isNew()).set("answer", uploaded.answer());
                tell(gateway, file, uploaded);
            } catch (Failure failure) {
                outcome.set("problem", failure.problem());
                terminal.notice(file + ": " + explain(failure));
                exit = failure.exit();
                // Any other failure would be that of the later files too.
                if (exit != Exit.REFUSED) {
                    break;
                }
            }
        }
        if (exit != Exit.DONE && files.size() > 1) {
            terminal.notice(outcomes.valueStream()
                            .filter(outcome -> outcome.has("answer"))
                            .count() + " of " + files.size() + " files were accepted; "
                    + (files.size() - outcomes.size()) + " were not tried.");
        }
        if (json) {
            terminal.json(outcomes);
        }
        return exit;
    }

    @Override
    Optional<String> optionFor(String parameter) {
        return super.optionFor(parameter.equals("type") ? "inventory" : parameter);
    }

    private void checkRequest() {
        require(
                isOneOf(kind != null, inventory != null, estimates),
                "Say what the files are with one of --kind KIND, --inventory TYPE and --estimates.");
        require(!dryRun || kind != null, "--dry-run is for measurements, which are uploaded with --kind.");
        require(!idsOnly || !(json || dryRun), "--ids goes with neither --json nor --dry-run.");
        for (Path file : files) {
            require(!Files.isDirectory(file), file + " is a folder. Name its files, or zip it. Nothing was sent.");
            require(
                    file.equals(STANDARD_INPUT) || Files.isReadable(file),
                    file + " does not exist or cannot be read. Nothing was sent.");
        }
    }

    private Gateway.Uploaded send(Gateway gateway, String path, Path file) throws InterruptedException {
        try {
            if (!file.equals(STANDARD_INPUT) && Files.isRegularFile(file)) {
                return send(gateway, path, file, String.valueOf(file.getFileName()));
            }
            // A pipe can be read only once, and an upload may have to be sent again.
            Path copy = Files.createTempFile("firedamp-upload", "");
            copy.toFile().deleteOnExit();
            try (InputStream in = file.equals(STANDARD_INPUT) ? around.in() : Files.newInputStream(file);
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
                return send(gateway, path, copy, "standard-input");
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new Failure(Exit.FAULT, "It cannot be read: " + e, e);
        }
    }

    private Gateway.Uploaded send(Gateway gateway, String path, Path file, String name)
            throws IOException, InterruptedException {
        boolean large = Files.size(file) > WORTH_A_BAR_BYTES;
        return gateway.upload(path, file, name, share -> {
            if (large) {
                terminal.progress((share < 1 ? "sending " : "the gateway is reading ") + name, share);
            }
        });
    }

    private void tell(Gateway gateway, Path file, Gateway.Uploaded uploaded) throws InterruptedException {
        if (idsOnly) {
            UploadSummary.doubts(uploaded.answer()).forEach(doubt -> terminal.notice(file + ": " + doubt));
            terminal.line(text(uploaded.answer(), "id"));
        } else if (!json) {
            UploadSummary.print(terminal, file, uploaded, new Simulated(gateway).holdsFor(uploaded.answer()));
        }
    }
}
