package org.firedamp.formats.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file that cannot be read, or not without a guess. The message is for its sender: it names the place, the cause and
 * the remedy.
 */
public final class UnusableContentException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_LENGTH = 60;
    private static final int MOST_CHOICES = 200;

    private final String reason;
    private final @Nullable Long line;
    private final @Nullable String column;
    private final @Nullable String option;
    private final List<String> choices;

    /** The reason is one or two sentences: the cause, then the remedy. */
    public UnusableContentException(String reason) {
        this(reason, null, null, null, List.of(), null);
    }

    public UnusableContentException(String reason, Throwable cause) {
        this(reason, null, null, null, List.of(), cause);
    }

    private UnusableContentException(
            String reason,
            @Nullable Long line,
            @Nullable String column,
            @Nullable String option,
            List<String> choices,
            @Nullable Throwable cause) {
        super(reason, cause);
        this.reason = reason;
        this.line = line;
        this.column = column;
        this.option = option;
        this.choices = choices;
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
        return new UnusableContentException(reason, line, column, option, choices, getCause());
    }

    public UnusableContentException inColumn(String header) {
        return new UnusableContentException(reason, line, header, option, choices, getCause());
    }

    /** Records the option that settles it. The reason should name it too. */
    public UnusableContentException settledBy(String option) {
        return new UnusableContentException(reason, line, column, option, choices, getCause());
    }

    /** Records the values that the option can take here, for a form to offer. */
    public UnusableContentException among(List<String> values) {
        List<String> offered = values.stream().distinct().limit(MOST_CHOICES).toList();
        return new UnusableContentException(reason, line, column, option, offered, getCause());
    }

    /** Adds a sentence, with its leading space, to the remedy. */
    public UnusableContentException adding(String more) {
        return new UnusableContentException(reason + more, line, column, option, choices, getCause());
    }

    /** Says which file of an archive is meant. */
    public UnusableContentException inFile(String name) {
        return new UnusableContentException(
                reason + " The file is " + quote(name) + ".", line, column, option, choices, getCause());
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

    public List<String> choices() {
        return choices;
    }

    private static String place(@Nullable Long line, @Nullable String column) {
        if (column == null) {
            return line == null ? "" : "Line " + line + ": ";
        }
        return (line == null ? "Column " : "Line " + line + ", column ") + quote(column) + ": ";
    }
}
