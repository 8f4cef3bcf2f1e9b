package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import org.firedamp.formats.content.UnusableContentException;
import org.jspecify.annotations.Nullable;

/** A row's source comes from its own cell or from the option {@code source}, and the two must agree. */
public final class SourceIds {
    private SourceIds() {}

    /** Empty if neither gives one. */
    public static String of(String inFile, @Nullable String given, long line) {
        if (given != null && !inFile.isEmpty() && !inFile.equals(given)) {
            throw new UnusableContentException("The row is for " + quote(inFile) + ", but source says " + quote(given)
                            + ". Leave source out, or ignore the column with column.source=none.")
                    .atLine(line)
                    .settledBy("source");
        }
        return given != null ? given : inFile;
    }

    /** The refusal of a file with neither the column nor the option. */
    public static UnusableContentException needed() {
        return new UnusableContentException(
                        "The file does not say which source it is for. Give source=<id>, or column.source=<header>.")
                .settledBy("source");
    }
}
