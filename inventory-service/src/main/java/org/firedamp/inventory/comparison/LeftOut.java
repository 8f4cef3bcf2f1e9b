package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Why a pair is not in the summary. */
enum LeftOut {
    NOT_INFORMED,
    WITHOUT_DATA,
    OVERLAPPING;

    @JsonValue
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
