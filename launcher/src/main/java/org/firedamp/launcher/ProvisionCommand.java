package org.firedamp.launcher;

import java.util.concurrent.Callable;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Provisioner;
import org.firedamp.db.SetupException;
import org.firedamp.launcher.platform.Settings;
import picocli.CommandLine.Command;

@Command(
        name = "provision",
        description = {
            "Create the schemas and roles for services that run on their own.",
            "Reads FIREDAMP_DB_URL, FIREDAMP_DB_USER and FIREDAMP_DB_PASSWORD of an administrator, and each role's"
                    + " password from FIREDAMP_<SERVICE>_DB_PASSWORD."
        })
final class ProvisionCommand implements Callable<Integer> {

    @Override
    public Integer call() {
        Settings settings = new Settings(System.getenv());
        DatabaseLogin admin = settings.database().orElseThrow(() -> new SetupException("set FIREDAMP_DB_URL"));
        Provisioner.provision(
                        admin,
                        service -> settings.rolePassword(service)
                                .orElseThrow(() -> new SetupException("set " + Settings.rolePasswordName(service))))
                .forEach((service, login) ->
                        System.out.println("Schema " + service.id() + " belongs to the role " + login.user()));
        return 0;
    }
}
