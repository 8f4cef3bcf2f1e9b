package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.command.CompareCommand;
import org.firedamp.launcher.command.KeysCommand;
import org.firedamp.launcher.command.ReportCommand;
import org.firedamp.launcher.command.RunCommand;
import org.firedamp.launcher.command.Surroundings;
import org.firedamp.launcher.command.UploadCommand;
import org.firedamp.launcher.command.VerifyCommand;
import org.firedamp.launcher.terminal.PipedOutput;
import org.firedamp.launcher.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

@Command(
        name = "firedamp",
        description = "Does a coal mine emit the methane it reports, and how sure is that?",
        footer = {
            "  setup      Install Java, PostgreSQL and PostGIS where missing.",
            "",
            "In a checkout of the source:",
            "  test       Run the format check, the linter, the null check and all tests.",
            "  bench      Time uploads and methods beside their peers.",
            "  release    Pack an archive that runs without build tools.",
            "  rehearse   Start the four jars with the settings of compose or the chart.",
            "  fixture    Record this version's database for later versions' tests."
        })
public final class Firedamp {
    private static final List<Class<?>> AGAINST_A_GATEWAY = List.of(
            UploadCommand.class,
            RunCommand.class,
            VerifyCommand.class,
            CompareCommand.class,
            ReportCommand.class,
            KeysCommand.class);
    private static final List<Class<?>> ON_THIS_MACHINE = List.of(
            DemoCommand.class,
            ServeCommand.class,
            SimulateCommand.class,
            ValidateCommand.class,
            ProvisionCommand.class,
            BackupCommand.class,
            RestoreCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Firedamp() {}

    @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to tell a terminal.
    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(new PipedOutput(new FileOutputStream(FileDescriptor.out)), true, UTF_8);
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        Surroundings around = new Surroundings(
                System.getenv(),
                Path.of(System.getProperty("firedamp.home", ".firedamp")),
                System.in,
                new Terminal(out, err, System.console() != null));
        System.exit(commandLine(around, args).setOut(out).setErr(err).execute(args));
    }

    static CommandLine commandLine(Surroundings around, String... args) {
        CommandLine line = new CommandLine(new Firedamp(), factoryWith(around));
        for (Class<?> command : neededFor(args)) {
            CommandLine subcommand = new CommandLine(command, line.getFactory());
            line.addSubcommand(subcommand);
            if (AGAINST_A_GATEWAY.contains(command)) {
                listExitCodes(subcommand);
            }
        }
        return line.setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, given) -> explain(wrong, around.terminal()))
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    if (thrown instanceof Failure failure) {
                        around.terminal()
                                .notice(failure.request()
                                                .map(request -> request + ": ")
                                                .orElse("")
                                        + failure.reason());
                    } else if (thrown instanceof SetupException) {
                        command.getErr().println("firedamp: " + thrown.getMessage());
                    } else {
                        throw thrown;
                    }
                    return Exit.FAULT.code();
                });
    }

    /** Reading every command's options would slow each start, so only the one that is named is read. */
    private static List<Class<?>> neededFor(String... args) {
        List<Class<?>> all = Stream.concat(ON_THIS_MACHINE.stream(), AGAINST_A_GATEWAY.stream())
                .toList();
        List<Class<?>> named = all.stream()
                .filter(command -> args.length > 0 && nameOf(command).equals(args[0]))
                .toList();
        return named.isEmpty() ? all : named;
    }

    private static String nameOf(Class<?> command) {
        return command.getAnnotation(Command.class).name();
    }

    /** Hands the surroundings to each command that asks for them. */
    private static CommandLine.IFactory factoryWith(Surroundings around) {
        return new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                    if (List.of(constructor.getParameterTypes()).equals(List.of(Surroundings.class))) {
                        constructor.setAccessible(true);
                        return type.cast(constructor.newInstance(around));
                    }
                }
                return CommandLine.defaultFactory().create(type);
            }
        };
    }

    private static void listExitCodes(CommandLine command) {
        Map<String, String> codes = new LinkedHashMap<>();
        Stream.of(Exit.values()).forEach(exit -> codes.put(String.valueOf(exit.code()), exit.meaning()));
        command.getCommandSpec()
                .usageMessage()
                .exitCodeListHeading("%nExit codes:%n")
                .exitCodeList(codes);
        command.getSubcommands().values().forEach(Firedamp::listExitCodes);
    }

    private static int explain(ParameterException wrong, Terminal terminal) {
        CommandLine command = wrong.getCommandLine();
        terminal.notice(String.valueOf(wrong.getMessage()));
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            terminal.notice("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
        }
        if (command.getSubcommands().isEmpty()) {
            terminal.notice("'" + command.getCommandSpec().qualifiedName() + " --help' has the options.");
        } else {
            command.usage(command.getErr());
        }
        return Exit.USAGE.code();
    }
}
