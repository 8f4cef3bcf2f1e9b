package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;

/** Why a pair is not in the summary. */
@Schema(name = "PairLeftOut")
enum LeftOut {
    NOT_INFORMED,
    WITHOUT_DATA,
    DETECTED_PLUME,
    OVERLAPPING,
    SAME_FLIGHT,
    SIMULATED;

    @JsonValue
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
