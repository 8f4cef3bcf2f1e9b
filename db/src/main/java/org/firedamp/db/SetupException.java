package org.firedamp.db;

/** The platform cannot start, for a reason that one line tells the operator how to mend. */
public final class SetupException extends RuntimeException {

    public SetupException(String line) {
        super(line);
    }

    public SetupException(String line, Throwable cause) {
        super(line, cause);
    }
}
