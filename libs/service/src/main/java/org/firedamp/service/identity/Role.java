package org.firedamp.service.identity;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a key may do. */
public enum Role {
    ADMIN,
    REGULATOR,
    PARTNER,
    VIEWER;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
