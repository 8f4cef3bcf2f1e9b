package org.firedamp.launcher.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.firedamp.db.ServiceSchema;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What the services' schemas hold, asked of PostgreSQL, so that a new table needs no word here. */
final class Catalogue {
    static final String HISTORY = "flyway_schema_history";

    record ForeignKey(String tableName, String name, String definition) {}

    private final JdbcClient sql;

    Catalogue(Connection connection) {
        sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** Begins a transaction that may take hours, with values written and read alike on any server. */
    static void begin(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        try (var sql = connection.createStatement()) {
            sql.execute("""
                    set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; set row_security = off;
                    set timezone = 'UTC'; set intervalstyle = postgres; set extra_float_digits = 3""");
        }
    }

    JdbcClient sql() {
        return sql;
    }

    List<String> tables(ServiceSchema service) {
        return sql.sql("""
                        select relname from pg_class join pg_namespace n on n.oid = relnamespace
                        where nspname = ? and relkind = 'r' order by relname""")
                .param(service.id())
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Those that are stored and not computed. */
    List<String> columns(ServiceSchema service, String table) {
        return sql.sql("""
                        select attname from pg_attribute
                        where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                        order by attnum""")
                .param(qualified(service, table))
                .query((row, n) -> row.getString(1))
                .list();
    }

    List<Manifest.Migration> migrations(ServiceSchema service) {
        return sql.sql("select script, checksum from " + qualified(service, HISTORY)
                        + " where success and type = 'SQL' order by installed_rank")
                .query((row, n) -> new Manifest.Migration(row.getString(1), row.getInt(2)))
                .list();
    }

    List<Manifest.Sequence> sequences(ServiceSchema service) {
        return sql.sql("""
                        select sequencename, last_value from pg_sequences
                        where schemaname = ? and last_value is not null order by sequencename""")
                .param(service.id())
                .query((row, n) -> new Manifest.Sequence(row.getString(1), row.getLong(2)))
                .list();
    }

    List<ForeignKey> foreignKeys(ServiceSchema service) {
        return sql.sql("""
                        select conrelid::regclass::text, quote_ident(conname), pg_get_constraintdef(oid)
                        from pg_constraint where connamespace = ?::regnamespace and contype = 'f' and conparentid = 0""")
                .param(service.id())
                .query((row, n) -> new ForeignKey(row.getString(1), row.getString(2), row.getString(3)))
                .list();
    }

    static String qualified(ServiceSchema service, String name) {
        return service.id() + "." + quoted(name);
    }

    /** A table and its columns, as COPY names them. */
    static String copied(ServiceSchema service, String table, List<String> columns) {
        return qualified(service, table)
                + columns.stream().map(Catalogue::quoted).collect(Collectors.joining(", ", " (", ")"));
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String reason(Exception failure) {
        return String.valueOf(NestedExceptionUtils.getMostSpecificCause(failure).getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }
}
