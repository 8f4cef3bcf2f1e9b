package org.firedamp.formats.table;

import java.util.stream.Collectors;
import org.firedamp.formats.content.UnusableContentException;

/** Tells a table's header from the titles and notes above it. */
@FunctionalInterface
public interface HeaderRule {
    /** Asked of many rows, so it must not throw. */
    boolean accepts(Header candidate);

    /** The refusal of a file in which no row passed, given the row that looks most like a header. */
    default UnusableContentException refusal(Header likeliest) {
        return new UnusableContentException(
                        "The columns that are needed were not found. The header seems to be " + list(likeliest) + ".")
                .atLine(likeliest.line());
    }

    /** The same test, whose refusal says what is needed: for example "a facility's id and a year". */
    default HeaderRule needing(String columns) {
        HeaderRule test = this;
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                return test.accepts(candidate);
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                return new UnusableContentException(
                                "The header must name " + columns + ", but it seems to be " + list(likeliest) + ".")
                        .atLine(likeliest.line());
            }
        };
    }

    /** The first of a header's names, for a message. */
    static String list(Header header) {
        int shown = 20;
        return header.columns()
                        .limit(shown)
                        .mapToObj(column -> UnusableContentException.quote(header.label(column)))
                        .collect(Collectors.joining(", "))
                + (header.names().size() > shown ? ", …" : "");
    }
}
