package org.firedamp.formats.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;

/** A cell read as a number, with what its spelling says about the decimal mark. Filled again for each cell. */
final class Numeral {
    static final char NO_MARK = 0;

    private static final int EXACT_DIGITS = 15;
    private static final int MAX_LENGTH = 100;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** With {@link #mark} taken as the decimal mark. */
    double value;

    char mark;
    /** True for such as 1,234, where the mark may as well group thousands. */
    boolean ambiguous;
    /** The digits after the mark. */
    int decimals;
    /** What follows the number, such as a unit. */
    String suffix = "";

    /** False if the cell does not begin with a well-formed number. */
    boolean read(Cells cells, int cell) {
        if (cells.isBlank(cell) || cells.length(cell) > MAX_LENGTH) {
            return false;
        }
        suffix = "";
        boolean read = readPlain(cells.bytes, cells.start(cell), cells.end(cell)) || readSpelled(cells.text(cell));
        if (cells.isStoredNumber(cell)) {
            mark = NO_MARK;
            ambiguous = false;
        }
        return read && Double.isFinite(value);
    }

    /** A sign, digits, one mark and an exponent: nearly every cell. */
    private boolean readPlain(byte[] bytes, int start, int end) {
        int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        int markAt = -1;
        long digits = 0;
        int at = first;
        for (; at < end; at++) {
            int b = bytes[at];
            if (b >= '0' && b <= '9') {
                digits = digits * 10 + (b - '0');
            } else if ((b == '.' || b == ',') && markAt < 0) {
                markAt = at;
            } else {
                break;
            }
        }
        int count = at - first - (markAt < 0 ? 0 : 1);
        if (count == 0) {
            return false;
        }
        mark = markAt < 0 ? NO_MARK : (char) bytes[markAt];
        decimals = markAt < 0 ? 0 : at - markAt - 1;
        ambiguous = at == end && decimals == 3 && markAt > first && markAt - first <= 3 && bytes[first] != '0';
        if (at == end && count <= EXACT_DIGITS) {
            // Both numbers are exact in a double, so their quotient is correctly rounded.
            value = (bytes[start] == '-' ? -digits : digits) / POWERS_OF_TEN[decimals];
            return true;
        }
        if (mark == ',' || (at < end && !isExponent(bytes, at, end))) {
            return false;
        }
        value = JavaDoubleParser.parseDouble(bytes, start, end - start);
        return true;
    }

    private static boolean isExponent(byte[] bytes, int from, int end) {
        int at = from + 1 < end && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? from + 2 : from + 1;
        boolean valid = (bytes[from] | 0x20) == 'e' && at < end;
        for (; at < end; at++) {
            valid &= bytes[at] >= '0' && bytes[at] <= '9';
        }
        return valid;
    }

    /** Grouped digits, typographic signs and digits, and a unit after the number. */
    private boolean readSpelled(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', ' ')
                .replace('\'', ' ')
                .strip();
        int first = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = first;
        for (int at = first; at < text.length() && "0123456789., ".indexOf(text.charAt(at)) >= 0; at++) {
            end = isDigit(text, at) ? at + 1 : end;
        }
        if (end == first) {
            return false;
        }
        int exponentEnd = exponentEnd(text, end);
        String digits = withoutGroups(text.substring(first, end));
        if (digits.isEmpty()) {
            return false;
        }
        ambiguous &= exponentEnd == end;
        suffix = text.substring(exponentEnd).strip();
        value = JavaDoubleParser.parseDouble(text.substring(0, first) + digits + text.substring(end, exponentEnd));
        return true;
    }

    /** The digits with a decimal point, or empty if they are not properly grouped. */
    private String withoutGroups(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        mark = last < 0 ? NO_MARK : number.charAt(last);
        if (last >= 0 && number.indexOf(mark) < last) {
            mark = mark == '.' ? ',' : '.';
            last = -1;
        }
        String whole = last < 0 ? number : number.substring(0, last);
        String fraction = last < 0 ? "" : number.substring(last + 1);
        StringBuilder digits = new StringBuilder();
        char group = NO_MARK;
        int run = 0;
        for (int at = 0; at < whole.length(); at++) {
            char c = whole.charAt(at);
            if (isDigit(whole, at)) {
                digits.append(c);
                run++;
            } else if (c != mark && (group == NO_MARK ? run >= 1 && run <= 3 : c == group && run == 3)) {
                group = c;
                run = 0;
            } else {
                return "";
            }
        }
        if ((group != NO_MARK && run != 3) || fraction.contains(" ")) {
            return "";
        }
        decimals = fraction.length();
        ambiguous = group == NO_MARK && decimals == 3 && run >= 1 && run <= 3 && whole.charAt(0) != '0';
        return digits.append('.').append(fraction).toString();
    }

    private static int exponentEnd(String text, int from) {
        if (!text.regionMatches(true, from, "e", 0, 1)) {
            return from;
        }
        int at = text.startsWith("-", from + 1) || text.startsWith("+", from + 1) ? from + 2 : from + 1;
        int end = from;
        while (isDigit(text, at)) {
            end = ++at;
        }
        return end;
    }

    private static boolean isDigit(String text, int at) {
        return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
