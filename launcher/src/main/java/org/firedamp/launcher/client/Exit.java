package org.firedamp.launcher.client;

/** How a command ended. Scripts rely on the codes, so they never change. */
public enum Exit {
    DONE(0, "Done, whatever the verdicts."),
    FAULT(1, "A fault of the platform or of this machine."),
    USAGE(2, "A wrong option, parameter or file name."),
    REFUSED(3, "The content was refused, or the job failed or would fail."),
    DENIED(4, "No valid key, or its role may not do this."),
    NOT_FOUND(5, "It does not exist, or this key may not see it."),
    UNAVAILABLE(6, "The gateway is down or busy. Try again later."),
    UNFINISHED(7, "The job is still running after --timeout.");

    private final int code;
    private final String meaning;

    Exit(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    public int code() {
        return code;
    }

    public String meaning() {
        return meaning;
    }

    static Exit ofStatus(int httpStatus) {
        return switch (httpStatus) {
            case 301, 302, 303, 307, 308, 400 -> USAGE;
            case 401, 403 -> DENIED;
            case 404 -> NOT_FOUND;
            case 409, 413, 422 -> REFUSED;
            case 429, 502, 503, 504 -> UNAVAILABLE;
            default -> FAULT;
        };
    }
}
