package org.firedamp.launcher.command;

import static org.firedamp.launcher.terminal.Cells.text;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

@Command(
        name = "run",
        description = {
            "Run a method, wait for it and print its estimates.",
            "The same request gives the same job. Ctrl-C ends the waiting, not the job.%n"
        },
        footer = {
            "  firedamp run                                  # lists the methods",
            "  firedamp run curtain-mass-balance --describe  # lists its inputs and parameters",
            "  firedamp run curtain-mass-balance --source north-1 --campaign june --dry-run",
            "  firedamp run curtain-mass-balance --source north-1 inletDelayS=5 excludeLegs=3,4 \\",
            "    --dataset \"$(firedamp upload --ids --kind in-situ flight.csv)\""
        })
public final class RunCommand extends GatewayCommand {
    private static final int DELIVERY_CHECKS = 100;
    private static final long DELIVERY_PAUSE_MS = 150;

    @Parameters(index = "0", arity = "0..1", paramLabel = "METHOD", description = "Without one, they are listed.")
    @Nullable
    String method;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "The method's parameters. A list is 3,4 or JSON; a span of time is START/END.")
    List<String> parameters = new ArrayList<>();

    @Option(
            names = "--source",
            paramLabel = "ID",
            split = "[,\\s]+",
            hideParamSyntax = true,
            description = "A source to estimate. Repeat it, or use commas, for more.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = "--dataset",
            paramLabel = "ID",
            split = "[,\\s]+",
            hideParamSyntax = true,
            description = "A dataset to use; likewise.")
    List<String> datasets = new ArrayList<>();

    @Option(names = "--campaign", paramLabel = "NAME", description = "Use all of its datasets that the method takes.")
    @Nullable
    String campaign;

    @Option(names = "--describe", description = "List the method's inputs and parameters.")
    boolean describe;

    @Option(names = "--dry-run", description = "Tell what the method finds and what is missing; store nothing.")
    boolean dryRun;

    @Option(names = "--no-wait", description = "Print the job's id and return.")
    boolean noWait;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop waiting after this long. The job goes on.")
    @Nullable
    Integer timeoutS;

    @Option(names = "--job", paramLabel = "ID", description = "Wait for a job that was submitted earlier.")
    @Nullable
    String earlierJob;

    @Option(names = "--cancel", description = "With --job: cancel it.")
    boolean cancel;

    @Option(names = "--json", description = "Print JSON: the result, with its diagnostics and provenance.")
    boolean json;

    @Option(names = "--table", description = "Print the table that a method such as wfm-doas makes, as CSV.")
    boolean table;

    RunCommand(Surroundings around) {
        super(around);
    }

    @Override
    Exit run(Gateway gateway) throws InterruptedException {
        checkRequest();
        if (earlierJob != null) {
            return cancel ? cancel(gateway, earlierJob) : follow(gateway, earlierJob);
        }
        JsonNode methods = gateway.getAll("/methods", "items");
        if (method == null) {
            print(methods, () -> MethodSummary.printAll(terminal, methods.path("items")));
            return Exit.DONE;
        }
        JsonNode chosen = chosenOf(methods.path("items"));
        if (describe) {
            print(chosen, () -> MethodSummary.print(terminal, chosen));
            return Exit.DONE;
        }
        if (dryRun) {
            JsonNode check = gateway.post("/jobs?dryRun=true", requestFor(chosen));
            print(check, () -> JobSummary.printCheck(terminal, check));
            return check.path("runnable").asBoolean(false) ? Exit.DONE : Exit.REFUSED;
        }
        JsonNode job = gateway.post("/jobs", requestFor(chosen));
        if (noWait) {
            print(job, () -> terminal.line(text(job, "id")));
            return Exit.DONE;
        }
        terminal.notice("job " + text(job, "id"));
        return follow(gateway, text(job, "id"));
    }

    @Override
    Optional<String> optionFor(String parameter) {
        return parameter.startsWith("parameters.")
                ? Optional.of(parameter.substring("parameters.".length()) + "=...")
                : super.optionFor(parameter.replaceFirst("s$", ""));
    }

    private void checkRequest() {
        boolean hasInputs = !sources.isEmpty() || !datasets.isEmpty() || campaign != null;
        require(method != null || !(hasInputs || dryRun || noWait), "Name a method. 'run' alone lists them.");
        require(earlierJob == null || method == null, "--job takes no method: that job has its own.");
        require(earlierJob != null || !cancel, "--cancel needs --job ID.");
        require(!table || !(json || dryRun || noWait), "--table goes with none of --json, --dry-run and --no-wait.");
        require(timeoutS == null || timeoutS >= 0, "--timeout must be 0 or more.");
    }

    private JsonNode chosenOf(JsonNode methods) {
        List<String> ids = methods.valueStream().map(each -> text(each, "id")).toList();
        require(
                ids.contains(method),
                "There is no method '" + method + "'. Use one of " + String.join(", ", ids) + ".");
        return methods.get(ids.indexOf(method));
    }

    private ObjectNode requestFor(JsonNode chosen) {
        ObjectNode request = JsonNodeFactory.instance.objectNode().put("method", method);
        sources.forEach(id -> request.withArrayProperty("sources").add(id));
        datasets.forEach(id -> request.withArrayProperty("datasets").add(id));
        if (campaign != null) {
            request.put("campaign", campaign);
        }
        return request.set("parameters", TypedParameters.of(parameters, chosen));
    }

    private Exit cancel(Gateway gateway, String id) throws InterruptedException {
        String path = "/jobs/" + Query.step(id);
        gateway.delete(path);
        print(gateway.get(path), () -> terminal.line("Cancelled " + id));
        return Exit.DONE;
    }

    private Exit follow(Gateway gateway, String id) throws InterruptedException {
        String path = "/jobs/" + Query.step(id);
        JsonNode job = awaitEnd(gateway, path, id);
        if (job.hasNonNull("error")) {
            terminal.notice("The job failed.");
            throw Failure.of(job.get("error"), "GET " + path);
        }
        if (table) {
            terminal.csv(gateway.getCsv(path + "/table"));
            return Exit.DONE;
        }
        JsonNode result = gateway.get(path + "/result");
        Simulated simulated = new Simulated(gateway);
        for (JsonNode estimate : result.path("estimates")) {
            estimate.asObject().put("simulated", simulated.holdsFor(estimate));
        }
        print(result, () -> JobSummary.printResult(terminal, result));
        if (!result.path("estimates").isEmpty()) {
            awaitDelivery(gateway, text(result.at("/estimates/0/id")));
        }
        return Exit.DONE;
    }

    private JsonNode awaitEnd(Gateway gateway, String path, String id) throws InterruptedException {
        Duration patience = timeoutS == null ? ChronoUnit.FOREVER.getDuration() : Duration.ofSeconds(timeoutS);
        try {
            return gateway.await(path, patience, job -> {
                if (!Gateway.hasFinished(job)) {
                    terminal.progress(
                            text(job, job.hasNonNull("stage") ? "stage" : "status"),
                            job.path("progress").asDouble(0));
                }
                return Gateway.hasFinished(job);
            });
        } catch (Failure failure) {
            if (failure.exit() != Exit.UNFINISHED && failure.exit() != Exit.UNAVAILABLE) {
                throw failure;
            }
            String cause = failure.exit() == Exit.UNFINISHED ? "The job is not done yet." : failure.reason();
            throw new Failure(failure.exit(), cause + " 'run --job " + id + "' waits for it again.", failure);
        }
    }

    /** Estimates take a moment to reach the inventory, and a comparison that comes next must not miss them. */
    private void awaitDelivery(Gateway gateway, String estimate) throws InterruptedException {
        for (int check = 0; check < DELIVERY_CHECKS; check++) {
            try {
                gateway.get("/estimates/" + Query.step(estimate));
                return;
            } catch (Failure failure) {
                if (failure.exit() != Exit.NOT_FOUND) {
                    break;
                }
            }
            Thread.sleep(DELIVERY_PAUSE_MS);
        }
        terminal.notice("The result is stored, but comparisons do not hold it yet.");
    }

    private void print(JsonNode document, Runnable forPeople) {
        if (json) {
            terminal.json(document);
        } else {
            forPeople.run();
        }
    }
}
