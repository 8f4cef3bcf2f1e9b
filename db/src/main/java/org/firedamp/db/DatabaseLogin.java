package org.firedamp.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A JDBC address and who connects to it. */
public record DatabaseLogin(String url, String user, String password) {
    /** The SQL states for no connection, a broken one, and a server that is starting. */
    private static final List<String> NOT_YET = List.of("08001", "08006", "57P03");

    private static final Pattern ADDRESS = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/]+)(?::(?<password>[^@/]*))?@)?(?<place>[^/?]+/[^?]+)(?:\\?(?<query>.*))?");

    /**
     * Reads {@code jdbc:postgresql://host/db} or {@code postgresql://user:password@host/db}. A user or password in the
     * address is taken out of it, or every service would connect as that user and not as its own role.
     */
    public static DatabaseLogin parse(String address, String user, String password) {
        Matcher parts = ADDRESS.matcher(address.strip());
        if (!parts.matches()) {
            throw new SetupException("FIREDAMP_DB_URL must look like jdbc:postgresql://host:5432/database");
        }
        Map<String, String> login = new HashMap<>(Map.of("user", user, "password", password));
        for (String name : List.of("user", "password")) {
            if (parts.group(name) != null) {
                login.put(name, decode(parts.group(name).replace("+", "%2B")));
            }
        }
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (String pair : Objects.requireNonNullElse(parts.group("query"), "").split("&", -1)) {
            String[] nameAndValue = pair.split("=", 2);
            if (nameAndValue.length == 2 && login.containsKey(nameAndValue[0])) {
                login.put(nameAndValue[0], decode(nameAndValue[1]));
            } else if (!pair.isEmpty()) {
                query.add(pair);
            }
        }
        return new DatabaseLogin(
                "jdbc:postgresql://" + parts.group("place") + query,
                login.getOrDefault("user", user),
                login.getOrDefault("password", password));
    }

    private static String decode(String encoded) {
        try {
            return URLDecoder.decode(encoded, UTF_8);
        } catch (IllegalArgumentException e) {
            throw new SetupException("in FIREDAMP_DB_URL, write a percent sign as %25", e);
        }
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Waits while the server is absent or starting. A refused login is thrown at once. */
    public void awaitServer(Duration patience) throws SQLException {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                connect().close();
                return;
            } catch (SQLException e) {
                if (!NOT_YET.contains(String.valueOf(e.getSQLState())) || System.nanoTime() - deadline > 0) {
                    throw e;
                }
                LockSupport.parkNanos(Duration.ofMillis(250).toNanos());
            }
        }
    }

    /** Leaves out the password and the address, which may hold one. */
    @Override
    public String toString() {
        return "DatabaseLogin[" + user + "]";
    }
}
