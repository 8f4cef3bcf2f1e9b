package org.firedamp.launcher.terminal;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Spells out the characters that a terminal would obey, or that would reorder a line, as JSON spells them. */
final class Plain {
    private static final String STEERING = "\\p{Cc}\\p{Zl}\\p{Zp}\\u061c\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069";
    private static final Pattern IN_A_LINE = Pattern.compile("[" + STEERING + "]");
    private static final Pattern IN_A_DOCUMENT = Pattern.compile("(?!\\r?\\n|\\t)[" + STEERING + "]");

    private Plain() {}

    static String line(String text) {
        return spelledOut(IN_A_LINE, text);
    }

    /** Keeps line ends and tabs. JSON means the same afterwards. */
    static String document(String text) {
        return spelledOut(IN_A_DOCUMENT, text);
    }

    private static String spelledOut(Pattern characters, String text) {
        return characters
                .matcher(text)
                .replaceAll(found ->
                        "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0)));
    }
}
