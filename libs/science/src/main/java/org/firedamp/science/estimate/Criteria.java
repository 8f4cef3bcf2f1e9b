package org.firedamp.science.estimate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a flag for each quality criterion that is missed. */
public final class Criteria {
    private final List<Flag> missed = new ArrayList<>();

    public void under(String code, String message, double value, double limit, @Nullable String unit) {
        if (value < limit) {
            add(new Flag(code, message, value, limit, unit));
        }
    }

    public void over(String code, String message, double value, double limit, @Nullable String unit) {
        if (value > limit) {
            add(new Flag(code, message, value, limit, unit));
        }
    }

    public void add(Flag flag) {
        missed.add(flag);
    }

    public List<Flag> missed() {
        return List.copyOf(missed);
    }
}
