package org.firedamp.inventory.register;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The codes of activities in Annex I of the E-PRTR Regulation, such as 3(a) for underground mining. */
public final class Sector {
    private Sector() {}

    public static String normalise(String code) {
        return code.toLowerCase(Locale.ROOT).replaceAll("[\\s.]+(?=\\()|\\s", "");
    }

    /** Sector 3 holds 3(a), and 4(b) holds 4(b)(ii). */
    static boolean holds(String sector, @Nullable String code) {
        return code != null && (code.equals(sector) || code.startsWith(sector + "("));
    }
}
