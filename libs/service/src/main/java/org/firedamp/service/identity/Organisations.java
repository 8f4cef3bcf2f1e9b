package org.firedamp.service.identity;

import java.text.Normalizer;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The names of organisations. Two spellings that look the same must be one owner. */
public final class Organisations {
    private static final int LONGEST_NAME = 128;

    private Organisations() {}

    public static String require(String field, @Nullable String given) {
        String name = given == null ? "" : Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.unusable("'" + field + "' must name an organisation, in one line of at most " + LONGEST_NAME
                            + " characters, such as 'institute-a'.")
                    .parameter(field);
        }
        return name;
    }
}
