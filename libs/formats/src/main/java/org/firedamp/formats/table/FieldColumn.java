package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The column of a table that holds a field.
 *
 * @param statedUnit the unit as the header or the row of units spells it, or else empty
 */
public record FieldColumn(Field field, int index, String header, String statedUnit) {
    /** The sender's unit, or else the file's; null if neither gives one. An unknown unit is refused. */
    public @Nullable Unit unit(ReadOptions options, Findings findings) {
        String option = "unit." + field.id();
        Unit given = options.unit(field);
        Unit stated = field.unit().alternative(statedUnit);
        if (given != null && stated != null && given != stated) {
            findings.warn("Column " + quote(header) + " is labelled " + stated.symbol() + " but was read in "
                    + given.symbol() + ", as " + option + " says.");
        }
        if (given == null && stated == null && !statedUnit.isEmpty()) {
            throw new UnusableContentException("The unit " + quote(statedUnit) + " is not one of "
                            + field.unit().alternatives() + ". Give " + option
                            + " if it is one of them, or convert the column.")
                    .inColumn(header)
                    .settledBy(option)
                    .among(field.unit().symbols());
        }
        return given != null ? given : stated;
    }

    /** The refusal of a column whose unit would be a guess. */
    public static UnusableContentException unitNeeded(Field field, String header) {
        String option = "unit." + field.id();
        return new UnusableContentException("The file does not say which unit this is in. Give " + option
                        + " as one of " + field.unit().alternatives() + ".")
                .inColumn(header)
                .settledBy(option)
                .among(field.unit().symbols());
    }
}
