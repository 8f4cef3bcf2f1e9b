package org.firedamp.inventory.upload;

import java.util.regex.Pattern;

/** What the readers of registers ask of a cell. */
public final class Texts {
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Z}\\s]+");
    private static final int LONGEST = 500;

    private Texts() {}

    public static String oneLine(String cell) {
        String text = BREAKS.matcher(cell).replaceAll(" ").strip();
        return text.substring(0, Math.min(text.length(), LONGEST));
    }

    public static boolean isYear(double number) {
        return number == Math.rint(number) && number >= 1900 && number <= 2099;
    }
}
