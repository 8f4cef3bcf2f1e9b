package org.firedamp.inventory.facility;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What kind of outlet a source is. */
public enum SourceType {
    VENTILATION_SHAFT,
    DRAINAGE_STATION,
    OTHER;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
