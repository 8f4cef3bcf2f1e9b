package org.firedamp.formats.instrument;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;

/** Finds fields among names that a file's author was free to choose, such as CH4_DryMoleFrac_PICARRO. */
final class Variables {
    private static final Pattern ABOUT_ANOTHER = Pattern.compile(
            "(?i)[^a-z](unc|uncert|uncertainty|err|error|sd|std|stdev|stddev|sigma|prec|precision|flag|qc|n|min|max|flux|bg|background|d13c|dd|d2h)(?![a-z])");

    private Variables() {}

    /** Whether a name begins with the word, which may be a pattern, and is not that of its error, flag or the like. */
    static boolean isOf(String word, String name) {
        return Pattern.compile("(?i)(?:" + word + ")(?![a-z0-9])").matcher(name).lookingAt()
                && !ABOUT_ANOTHER.matcher(name).find();
    }

    /**
     * Gives the field to the only column that fits, unless the sender or a usual name has settled it. Several are
     * refused if the field is needed, and are otherwise left unread.
     */
    static void choose(
            Table table, ReadOptions options, Dialect dialect, Field field, IntPredicate fits, boolean needed) {
        Header header = table.header();
        if (options.header(field) != null || new FieldFinder(header, options).has(field)) {
            return;
        }
        List<Integer> columns =
                IntStream.range(0, header.names().size()).filter(fits).boxed().toList();
        if (columns.size() == 1) {
            dialect.column(field, columns.get(0));
        } else if (columns.size() > 1) {
            String option = "column." + field.id();
            String doubt = "Several columns could be " + field.id() + ": "
                    + columns.stream()
                            .limit(10)
                            .map(c -> quote(header.label(c)))
                            .collect(Collectors.joining(", "))
                    + ". Give " + option + "=<header>";
            if (needed) {
                throw new UnusableContentException(doubt + ".")
                        .atLine(header.line())
                        .settledBy(option);
            }
            table.findings().warn(doubt + " to read one.");
        }
    }
}
