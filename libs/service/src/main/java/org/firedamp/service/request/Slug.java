package org.firedamp.service.request;

import java.util.regex.Pattern;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** The ids that callers choose. They appear in paths, file names and spreadsheets, so they are kept plain. */
public final class Slug {
    private static final Pattern FORM = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,127}");

    private Slug() {}

    public static boolean isValid(String text) {
        return FORM.matcher(text).matches();
    }

    public static String require(String field, @Nullable String text) {
        if (text == null || !isValid(text)) {
            throw Problem.unusable("'" + field + "' " + (text == null ? "is required" : "cannot be '" + text + "'")
                            + ". Use up to 128 letters without accents, digits, '.', '_' and '-', such as 'pniowek-v'.")
                    .parameter(field);
        }
        return text;
    }
}
