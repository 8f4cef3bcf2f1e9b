package org.firedamp.db;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;

/** A PostgreSQL with PostGIS that runs on loopback for as long as this process needs it. */
public interface LocalDatabase extends AutoCloseable {

    DatabaseLogin admin();

    /** Stops the server. The data stays. */
    @Override
    void close();

    static boolean existsIn(Path folder) {
        return PrivateCluster.majorVersionIn(folder).isPresent() || ContainerDatabase.holdsDataIn(folder);
    }

    /** The administrator of the folder's server, if another process has started it and it answers. */
    static Optional<DatabaseLogin> runningIn(Path folder) {
        Optional<DatabaseLogin> admin = ContainerDatabase.holdsDataIn(folder)
                ? Optional.of(ContainerDatabase.loginOf(folder))
                : PrivateCluster.lastLoginOf(folder);
        try {
            if (admin.isPresent()) {
                admin.get().connect().close();
            }
            return admin;
        } catch (SQLException notRunning) {
            return Optional.empty();
        }
    }

    /** Runs the installed PostgreSQL or, without one, a container. The caller makes sure it alone uses the folder. */
    static LocalDatabase start(Path folder) {
        Optional<Path> programs = PostgresPrograms.find(PrivateCluster.majorVersionIn(folder));
        if (programs.isPresent() && !ContainerDatabase.holdsDataIn(folder)) {
            return PrivateCluster.start(programs.get(), folder);
        }
        if (PrivateCluster.majorVersionIn(folder).isPresent()) {
            throw new SetupException("the data in " + folder + " needs PostgreSQL "
                    + PrivateCluster.majorVersionIn(folder).get() + " with PostGIS, which is not installed");
        }
        if (ContainerDatabase.dockerRuns()) {
            return ContainerDatabase.start(folder);
        }
        throw new SetupException(
                ContainerDatabase.holdsDataIn(folder)
                        ? "the data in " + folder + " was stored by a container; start Docker"
                        : "found neither PostgreSQL with PostGIS nor a running Docker; ./firedamp setup installs them");
    }
}
