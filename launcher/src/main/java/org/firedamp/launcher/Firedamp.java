package org.firedamp.launcher;

import org.firedamp.db.SetupException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "firedamp",
        description = "Does a coal mine emit the methane it reports, and how sure is that?",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            SimulateCommand.class,
            ValidateCommand.class,
            ProvisionCommand.class
        },
        footer = {
            "  test       Run the format check, the linter, the null check and all tests.",
            "  bench      Time uploads and methods beside their peers.",
            "  setup      Install Java, Maven, PostgreSQL and PostGIS where missing."
        })
public final class Firedamp {

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Firedamp() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Firedamp())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof SetupException) {
                        command.getErr().println("firedamp: " + failure.getMessage());
                        return CommandLine.ExitCode.SOFTWARE;
                    }
                    throw failure;
                })
                .execute(args));
    }
}
