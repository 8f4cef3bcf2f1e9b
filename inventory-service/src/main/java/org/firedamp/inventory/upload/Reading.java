package org.firedamp.inventory.upload;

import java.util.function.Supplier;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.InvalidOptionException;
import org.firedamp.service.problem.Problem;

/** Turns what the file readers refuse into problems. */
public final class Reading {
    private Reading() {}

    public static <T> T orRefuse(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (UnusableContentException e) {
            throw Problem.unusable(e.getMessage())
                    .at(e.line(), e.column())
                    .parameter(e.option())
                    .among(e.choices())
                    .causedBy(e);
        } catch (InvalidOptionException e) {
            throw Problem.badParameter(e.option(), String.valueOf(e.getMessage()))
                    .causedBy(e);
        } catch (LimitExceededException e) {
            throw Problem.tooLarge(String.valueOf(e.getMessage())).causedBy(e);
        }
    }

    /** A parameter that labels an import, such as its name. */
    public static String label(String parameter, String text, int longest) {
        if (text.length() > longest || text.chars().anyMatch(Character::isISOControl)) {
            throw Problem.badParameter(
                    parameter, "'" + parameter + "' must be one line of at most " + longest + " characters.");
        }
        return text.strip();
    }
}
