package org.firedamp.inventory.facility;

import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Checks the fields of a request's body. */
final class Fields {
    private static final int LONGEST_NAME = 500;

    private Fields() {}

    static String name(@Nullable String given) {
        String name = given == null ? "" : given.strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.unusable("'name' is required, as one line of at most " + LONGEST_NAME + " characters.")
                    .parameter("name");
        }
        return name;
    }

    static double between(String field, double value, int least, int most) {
        if (value < least || value > most) {
            throw Problem.unusable(
                            "'" + field + "' must lie between " + least + " and " + most + ", not " + value + ".")
                    .parameter(field);
        }
        return value;
    }
}
