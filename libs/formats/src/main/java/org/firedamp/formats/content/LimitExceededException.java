package org.firedamp.formats.content;

/** A file that passes one of the {@link Limits}. The message names the limit, its value and the remedy. */
public final class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public LimitExceededException(String message) {
        super(message);
    }
}
