package org.firedamp.launcher;

import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Provisioner;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.platform.Settings;
import org.firedamp.service.Migrations;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "provision",
        description = {
            "Create or upgrade the schemas and roles for services that run on their own.",
            "Reads FIREDAMP_DB_URL, FIREDAMP_DB_USER and FIREDAMP_DB_PASSWORD of an administrator, and each role's"
                    + " password from FIREDAMP_<SERVICE>_DB_PASSWORD."
        })
final class ProvisionCommand implements Callable<Integer> {

    @Option(names = "--wait", paramLabel = "SECONDS", description = "Wait this long for the server (default: 0).")
    int waitS;

    @Override
    public Integer call() {
        Settings settings = new Settings(System.getenv());
        DatabaseLogin admin = settings.database().orElseThrow(() -> new SetupException("set FIREDAMP_DB_URL"));
        try {
            admin.awaitServer(Duration.ofSeconds(waitS));
        } catch (SQLException e) {
            throw new SetupException("cannot connect to FIREDAMP_DB_URL as " + admin.user() + ": " + e.getMessage(), e);
        }
        LoggingSystem.get(ProvisionCommand.class.getClassLoader()).setLogLevel(null, LogLevel.WARN);
        Provisioner.provision(
                        admin,
                        service -> settings.rolePassword(service)
                                .orElseThrow(() -> new SetupException("set " + Settings.rolePasswordName(service))))
                .forEach((service, login) -> System.out.println("Schema " + service.id() + " belongs to the role "
                        + login.user() + "; migrations applied: " + Migrations.apply(service, login)));
        return 0;
    }
}
