package org.firedamp.service.paging;

import java.util.regex.Pattern;

/**
 * Keeps text from running in a spreadsheet. One that is set to another delimiter, as in most of Europe, ignores our
 * quotes and starts a cell after each semicolon, tab or line break, so those places are guarded like the first.
 */
final class Formulas {
    /** With their full-width and small forms, which some programs convert. */
    private static final String SIGNS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20\uFE66\uFE62\uFE63\uFE6B";

    private static final String BREAKS = ";\t\r\n";

    /** A negative number in a list such as "18.2; -32.1". */
    private static final Pattern LISTED_NUMBER = Pattern.compile("(?<=; )-\\d[\\d.]*+(E-?\\d++)?(;|\\z)");

    private Formulas() {}

    static String disarm(String text) {
        StringBuilder safe = new StringBuilder(text.length() + 1);
        // Where an apostrophe would go, as long as the cell has shown nothing yet.
        int cellStart = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (cellStart >= 0 && SIGNS.indexOf(next) >= 0 && !isListedNumber(text, i)) {
                safe.insert(cellStart, '\'');
            }
            safe.append(next);
            if (BREAKS.indexOf(next) >= 0) {
                cellStart = safe.length();
            } else if (!isSkipped(next)) {
                cellStart = -1;
            }
        }
        boolean opensWithBreak = !text.isEmpty() && "\t\r\n".indexOf(text.charAt(0)) >= 0;
        return (opensWithBreak ? "'" : "") + safe;
    }

    private static boolean isListedNumber(String text, int at) {
        return LISTED_NUMBER
                .matcher(text)
                .useTransparentBounds(true)
                .region(at, text.length())
                .lookingAt();
    }

    private static boolean isSkipped(char character) {
        return character == '"'
                || Character.isSpaceChar(character)
                || Character.isISOControl(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
