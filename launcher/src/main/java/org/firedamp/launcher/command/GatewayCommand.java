package org.firedamp.launcher.command;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.terminal.Terminal;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share: the login, and failures as messages and exit codes. */
@Command(sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 100, footerHeading = "%nExamples:%n")
abstract class GatewayCommand implements Callable<Integer> {

    @ArgGroup(validate = false, heading = "%nThe gateway:%n", order = 99)
    Login login = new Login();

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    final Surroundings around;
    final Terminal terminal;

    GatewayCommand(Surroundings around) {
        this.around = around;
        this.terminal = around.terminal();
    }

    abstract Exit run(Gateway gateway) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try {
            Exit exit = run(login.open(around));
            if (terminal.hasFailed()) {
                throw new Failure(Exit.FAULT, "The output could not be written in full.");
            }
            return exit.code();
        } catch (Failure failure) {
            terminal.notice(explain(failure));
            return failure.exit().code();
        }
    }

    /** The gateway names its own parameters and headers. This adds their names on the command line. */
    final String explain(Failure failure) {
        if (failure.problem().path("status").asInt(0) == 401) {
            return (login.isKeyless() ? "The gateway wants a key." : "The key is unknown, revoked or expired.")
                    + " Put a valid one in FIREDAMP_KEY, or name its file with --key-file.";
        }
        return failure.reason()
                + failure.parameter()
                        .flatMap(this::optionFor)
                        .map(option -> " [" + option + "]")
                        .orElse("");
    }

    /** {@code dateOrder} is {@code --date-order}, and {@code unit.time} is {@code --unit time=...}. */
    Optional<String> optionFor(String parameter) {
        String[] parts = parameter.split("\\.", 2);
        String option = "--" + parts[0].replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
        return Optional.ofNullable(spec.findOption(option))
                .map(found -> option + " " + (parts.length == 2 ? parts[1] + "=..." : found.paramLabel()));
    }

    static boolean isOneOf(Boolean... given) {
        return Collections.frequency(List.of(given), true) == 1;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Failure(Exit.USAGE, otherwise);
        }
    }
}
