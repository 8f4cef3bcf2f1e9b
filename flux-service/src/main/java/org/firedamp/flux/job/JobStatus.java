package org.firedamp.flux.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

enum JobStatus {
    ACCEPTED,
    RUNNING,
    SUCCESSFUL,
    FAILED,
    DISMISSED;

    @JsonValue
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
