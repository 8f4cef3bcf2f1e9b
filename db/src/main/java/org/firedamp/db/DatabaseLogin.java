package org.firedamp.db;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** A JDBC address and who connects to it. */
public record DatabaseLogin(String url, String user, String password) {

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** Leaves out the password and the address, which may hold one. */
    @Override
    public String toString() {
        return "DatabaseLogin[" + user + "]";
    }
}
