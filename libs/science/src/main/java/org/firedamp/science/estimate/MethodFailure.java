package org.firedamp.science.estimate;

/** A method cannot give an honest number. The message names the cause, and the job parameter that settles it. */
public final class MethodFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MethodFailure(String message) {
        super(message);
    }
}
