package org.firedamp.db;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.postgresql.PGConnection;

/** Prepares a database: PostGIS, and a schema and a role for each service. Safe to run again. */
public final class Provisioner {

    private Provisioner() {}

    public static Map<ServiceSchema, DatabaseLogin> provision(
            DatabaseLogin admin, Function<ServiceSchema, String> passwords) {
        Map<ServiceSchema, DatabaseLogin> logins = new EnumMap<>(ServiceSchema.class);
        try (Connection connection = admin.connect()) {
            connection.setAutoCommit(false);
            createRolesAndSchemas(connection);
            for (ServiceSchema service : ServiceSchema.values()) {
                DatabaseLogin login = new DatabaseLogin(admin.url(), service.role(), passwords.apply(service));
                // Sent as a SCRAM verifier, so that no server log can hold the password.
                connection
                        .unwrap(PGConnection.class)
                        .alterUserPassword(login.user(), login.password().toCharArray(), "scram-sha-256");
                logins.put(service, login);
            }
            connection.commit();
        } catch (SQLException e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new SetupException(
                    "cannot prepare the database as " + admin.user()
                            + " (it needs PostGIS and the right to create roles): " + reason,
                    e);
        }
        return logins;
    }

    /** Works in the caller's transaction, which others who provision then wait for. A new role has no password yet. */
    public static void createRolesAndSchemas(Connection admin) throws SQLException {
        try (Statement sql = admin.createStatement()) {
            sql.execute("select pg_advisory_xact_lock(hashtext('firedamp provisioning'))");
            sql.execute("create extension if not exists postgis schema public");
            for (ServiceSchema service : ServiceSchema.values()) {
                createRoleAndSchema(sql, service);
            }
        }
    }

    private static void createRoleAndSchema(Statement sql, ServiceSchema service) throws SQLException {
        sql.execute("""
                do $$ begin
                  if not exists (select from pg_roles where rolname = '%1$s') then
                    create role %1$s login;
                  end if;
                  -- An administrator who is no superuser must be a member to give the role a schema.
                  if not (select rolsuper from pg_roles where rolname = current_user) then
                    grant %1$s to current_user;
                  end if;
                  create schema if not exists %2$s authorization %1$s;
                  execute format('alter role %1$s in database %%I set search_path = %2$s, public', current_database());
                end $$""".formatted(service.role(), service.id()));
    }
}
