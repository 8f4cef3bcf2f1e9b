package org.firedamp.service;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a service's schema to this version, or waits for another process to do so. */
public final class Migrations {
    private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);

    private Migrations() {}

    /** Migrates as the service itself would at its start, and gives the number of migrations that were due. */
    public static int apply(ServiceSchema service, DatabaseLogin role) {
        try {
            return apply(Flyway.configure()
                    .dataSource(role.url(), role.user(), role.password())
                    .locations("classpath:db/migration/" + service.id())
                    .defaultSchema(service.id())
                    .createSchemas(false)
                    .load());
        } catch (FlywayException e) {
            throw new SetupException("cannot migrate the schema " + service.id() + ": " + e.getMessage(), e);
        }
    }

    static int apply(Flyway schema) {
        refuseLaterVersion(schema.info().applied());
        return schema.migrate().migrationsExecuted;
    }

    /** In a cluster the services start beside the migration job, perhaps before their role or the server exists. */
    static void await(Flyway schema) {
        long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
        for (Optional<String> obstacle = obstacle(schema); obstacle.isPresent(); obstacle = obstacle(schema)) {
            if (System.nanoTime() - deadline > 0) {
                throw new SetupException(
                        obstacle.get() + "; run firedamp provision, or start without FIREDAMP_MIGRATE=false");
            }
            LOG.info("Waiting for the database: {}", obstacle.get());
            LockSupport.parkNanos(POLL_INTERVAL.toNanos());
        }
        refuseLaterVersion(schema.info().applied());
        schema.validate();
    }

    private static Optional<String> obstacle(Flyway schema) {
        try {
            int due = schema.info().pending().length;
            return due == 0 ? Optional.empty() : Optional.of("the schema lacks " + due + " migrations");
        } catch (FlywayException unreachable) {
            return String.valueOf(unreachable.getMessage()).strip().lines().findFirst();
        }
    }

    /** Flyway would go on, and this version would misread what a later one has stored. */
    private static void refuseLaterVersion(MigrationInfo[] applied) {
        Arrays.stream(applied)
                .filter(migration -> migration.getState() == MigrationState.FUTURE_SUCCESS)
                .findFirst()
                .ifPresent(later -> {
                    throw new SetupException("the database has the migration " + later.getScript()
                            + " from a later Firedamp; run that version, or restore a backup made by this one");
                });
    }
}
