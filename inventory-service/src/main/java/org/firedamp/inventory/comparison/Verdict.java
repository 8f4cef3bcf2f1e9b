package org.firedamp.inventory.comparison;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.firedamp.science.comparison.Discrepancy;
import org.jspecify.annotations.Nullable;

/** How the top-down rate stands to the bottom-up one. */
public enum Verdict {
    CONSISTENT,
    HIGHER,
    LOWER,
    NO_DATA;

    public static Verdict of(@Nullable Discrepancy test) {
        if (test == null) {
            return NO_DATA;
        }
        if (test.higher()) {
            return HIGHER;
        }
        return test.lower() ? LOWER : CONSISTENT;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
