package org.firedamp.formats.content;

import org.jspecify.annotations.Nullable;

/**
 * A file that cannot be read, or not without a guess. The message is for its sender: it names the place, the cause and
 * the remedy.
 */
public final class UnusableContentException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 60;

    private final String reason;
    private final @Nullable Long line;
    private final @Nullable String column;
    private final @Nullable String option;

    /** The reason is one or two sentences: the cause, then the remedy. */
    public UnusableContentException(String reason) {
        this(reason, null, null, null, null);
    }

    public UnusableContentException(String reason, Throwable cause) {
        this(reason, null, null, null, cause);
    }

    private UnusableContentException(
            String reason,
            @Nullable Long line,
            @Nullable String column,
            @Nullable String option,
            @Nullable Throwable cause) {
        super(reason, cause);
        this.reason = reason;
        this.line = line;
        this.column = column;
        this.option = option;
    }

    /** A file's own text, made short and printable for a message. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .limit(QUOTED_LENGTH)
                .forEach(c -> quoted.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return quoted.append(text.codePointCount(0, text.length()) > QUOTED_LENGTH ? "…\"" : "\"")
                .toString();
    }

    public UnusableContentException atLine(long line) {
        return new UnusableContentException(reason, line, column, option, getCause());
    }

    public UnusableContentException inColumn(String header) {
        return new UnusableContentException(reason, line, header, option, getCause());
    }

    /** Records the option that settles it. The reason should name it too. */
    public UnusableContentException settledBy(String option) {
        return new UnusableContentException(reason, line, column, option, getCause());
    }

    /** Adds a sentence, with its leading space, to the remedy. */
    public UnusableContentException adding(String more) {
        return new UnusableContentException(reason + more, line, column, option, getCause());
    }

    /** Says which file of an archive is meant. */
    public UnusableContentException inFile(String name) {
        return new UnusableContentException(
                reason + " The file is " + quote(name) + ".", line, column, option, getCause());
    }

    @Override
    public String getMessage() {
        return place(line, column) + reason;
    }

    /** The line of a text or the row of a sheet, from 1. */
    public @Nullable Long line() {
        return line;
    }

    /** The column's header in the file. */
    public @Nullable String column() {
        return column;
    }

    public @Nullable String option() {
        return option;
    }

    private static String place(@Nullable Long line, @Nullable String column) {
        if (column == null) {
            return line == null ? "" : "Line " + line + ": ";
        }
        return (line == null ? "Column " : "Line " + line + ", column ") + quote(column) + ": ";
    }
}
