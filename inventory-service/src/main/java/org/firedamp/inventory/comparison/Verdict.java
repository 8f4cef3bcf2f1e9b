package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.firedamp.science.comparison.Discrepancy;

/** How the top-down rate stands to the bottom-up one. */
enum Verdict {
    CONSISTENT,
    HIGHER,
    LOWER,
    NO_DATA;

    static Verdict of(Discrepancy test) {
        if (test.higher()) {
            return HIGHER;
        }
        return test.lower() ? LOWER : CONSISTENT;
    }

    @JsonValue
    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
