package org.firedamp.formats.table;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** A cell read as a date, a time of day or both, in the usual spellings. Filled again for each cell. */
final class Timestamp {
    static final int NONE = Integer.MIN_VALUE;

    enum Order {
        /** The spelling shows which is the day. */
        CERTAIN,
        /** 01.02.2022: day first by convention. */
        DOTTED,
        /** 01/02/2022: either. */
        OPEN,
        /** 01/02/22: even the year could be first. */
        OPEN_SHORT_YEAR
    }

    /** What else a range of hours could be. */
    enum Doubt {
        CERTAIN,
        /** 06:00-07:00: a time with its offset. */
        OFFSET,
        /** The same after a T, where that is the likelier. */
        ISO_OFFSET,
        /** 06-10: hours and minutes. */
        MINUTES
    }

    static final int HOUR_MS = 3_600_000;
    static final int DAY_MS = 24 * HOUR_MS;

    private static final int WITH_SECONDS = 1 << 8;
    private static final int WITH_HALF_OF_DAY = 1 << 9;
    private static final int MAX_LENGTH = 80;
    private static final List<String> MONTHS = List.of(
            "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec", "sty", "lut", "mar",
            "kwi", "maj", "cze", "lip", "sie", "wrz", "paz", "lis", "gru");
    private static final List<String> WEEKDAYS = List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

    /** {@link #NONE} without a date. */
    int year;
    /** Unless the order is certain, {@code day} is the first number and {@code month} the second. */
    int day;

    int month;
    Order order = Order.CERTAIN;
    /** Since midnight, or {@link #NONE}. */
    int clockMs;
    /** Ahead of UTC, or {@link #NONE}. */
    int offsetMs;
    /** The end of a range of hours, since midnight, or {@link #NONE}. */
    int untilMs;

    Doubt doubt = Doubt.CERTAIN;

    private byte[] bytes = new byte[0];
    private int at;
    private int end;
    private int digits;
    /** The last clock's separator and flags; zero for 0615. */
    private int spelling;

    boolean read(Cells cells, int cell) {
        return read(cells, cell, false);
    }

    /** For a cell that is known to hold no date, so that 06.15 and 6-7 are times too. */
    boolean readClock(Cells cells, int cell) {
        return read(cells, cell, true) && spelling != 0;
    }

    static boolean isHalfOfDay(String text) {
        return halfOfDayMs(text) != NONE;
    }

    /** Applies a column of AM and PM, if there is one. False if its cell is neither, or contradicts the time. */
    boolean takeHalfOfDay(Cells cells, int cell) {
        if (cell < 0) {
            return true;
        }
        int half = halfOfDayMs(cells.text(cell));
        if (half == NONE || clockMs == NONE || untilMs != NONE) {
            return false;
        }
        int before = clockMs;
        clockMs = clockMs % (12 * HOUR_MS) + half;
        return clockMs == before || (before >= HOUR_MS && before < 13 * HOUR_MS);
    }

    private static int halfOfDayMs(String text) {
        String letters = text.replace(".", "");
        return letters.equalsIgnoreCase("am") ? 0 : letters.equalsIgnoreCase("pm") ? 12 * HOUR_MS : NONE;
    }

    private boolean read(Cells cells, int cell, boolean withoutDate) {
        if (cells.isBlank(cell) || cells.length(cell) > MAX_LENGTH) {
            return false;
        }
        if (read(cells.bytes, cells.start(cell), cells.end(cell), withoutDate)) {
            return true;
        }
        String text = cells.text(cell);
        if (text.length() == cells.length(cell) && text.chars().allMatch(c -> c < 0x80)) {
            return false;
        }
        String plain = Normalizer.normalize(text.replaceAll("[−–—]", "-"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        byte[] ascii = plain.getBytes(StandardCharsets.US_ASCII);
        return read(ascii, 0, ascii.length, withoutDate);
    }

    private boolean read(byte[] text, int from, int to, boolean withoutDate) {
        bytes = text;
        at = from;
        end = to;
        year = NONE;
        clockMs = NONE;
        offsetMs = NONE;
        untilMs = NONE;
        doubt = Doubt.CERTAIN;
        spelling = 0;
        order = Order.CERTAIN;
        if (isLetter()) {
            String word = word();
            if (!WEEKDAYS.contains(word.substring(0, Math.min(3, word.length())))) {
                at = from;
            }
            skip(", ");
        }
        int start = at;
        number();
        boolean clockOnly = withoutDate || (digits >= 1 && digits <= 2 && peek() == ':');
        at = start;
        if (!clockOnly && !date()) {
            return false;
        }
        if (clockMs == NONE) {
            boolean isIso = peek() == 'T';
            skip("Tt_, ");
            int clockAt = at;
            if (at < end && !clock()) {
                at = clockAt;
                return rangeOfBareHours();
            }
            if (peek() == '-' && endOfRange(isIso)) {
                return true;
            }
        }
        skip(" ");
        return at == end || zone();
    }

    /** The second half of 06:00-07:00, which is spelled as the first. Otherwise nothing is consumed. */
    private boolean endOfRange(boolean isIso) {
        int dash = at++;
        int fromMs = clockMs;
        int fromSpelling = spelling;
        boolean spaced = peek() == ' ';
        skip(" ");
        int tail = at;
        boolean alike = fromSpelling != 0 && (spaced || bytes[dash - 1] != ' ') && clock() && spelling == fromSpelling;
        boolean mayBeOffset = alike
                && !spaced
                && spelling == ':'
                && bytes[tail + 2] == ':'
                && clockMs <= 12 * HOUR_MS
                && clockMs % (HOUR_MS / 2) == 0;
        boolean isRange = alike && (at == end || zone() || mayBeOffset);
        if (isRange) {
            untilMs = clockMs;
            doubt = !mayBeOffset ? Doubt.CERTAIN : isIso ? Doubt.ISO_OFFSET : Doubt.OFFSET;
        } else {
            at = dash;
            offsetMs = NONE;
        }
        clockMs = fromMs;
        spelling = fromSpelling;
        return isRange;
    }

    private boolean rangeOfBareHours() {
        long from = number();
        skip(" ");
        if (digits == 0 || digits > 2 || from > 23 || peek() != '-') {
            return false;
        }
        at++;
        skip(" ");
        long until = number();
        clockMs = (int) from * HOUR_MS;
        untilMs = (int) until * HOUR_MS;
        doubt = Doubt.MINUTES;
        spelling = '-';
        return (digits == 1 || digits == 2) && until <= 24 && at == end;
    }

    private boolean date() {
        if (isLetter()) {
            month = monthName();
            skip(". -/");
            day = (int) number();
            skip(", -/");
            return month > 0 && yearAtEnd();
        }
        long first = number();
        if (digits == 8 || digits == 12 || digits == 14) {
            return compact(first);
        }
        boolean yearFirst = digits == 4;
        int separator = peek();
        if (digits == 0 || digits == 3 || digits > 4 || "-/. _".indexOf(separator) < 0) {
            return false;
        }
        at++;
        skip(" ");
        boolean named = isLetter();
        month = named ? monthName() : (int) number();
        if (month <= 0 || (!named && (digits > 2 || peek() != separator))) {
            return false;
        }
        skip("-/. _,");
        if (yearFirst) {
            year = (int) first;
            day = (int) number();
            return digits == 1 || digits == 2;
        }
        day = (int) first;
        boolean valid = yearAtEnd();
        if (!named) {
            order = separator == '.' ? Order.DOTTED : digits == 2 ? Order.OPEN_SHORT_YEAR : Order.OPEN;
        }
        return valid;
    }

    private boolean yearAtEnd() {
        year = (int) number();
        if (digits == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        return digits == 2 || digits == 4;
    }

    /** 20220614, 202206140810 or 20220614081000. */
    private boolean compact(long number) {
        long date = number;
        if (digits > 8) {
            long full = digits == 12 ? number * 100 : number;
            date = full / 1_000_000;
            if (!setClock(full / 10_000 % 100, full / 100 % 100, full % 100)) {
                return false;
            }
        }
        year = (int) (date / 10_000);
        month = (int) (date / 100 % 100);
        day = (int) (date % 100);
        return year >= 1900 && year < 2200;
    }

    private boolean clock() {
        long hour = number();
        spelling = 0;
        if (digits == 4 || digits == 6) {
            long full = digits == 4 ? hour * 100 : hour;
            return setClock(full / 10_000, full / 100 % 100, full % 100);
        }
        int separator = peek();
        if (digits == 0 || digits > 2 || (separator != ':' && separator != '.')) {
            return false;
        }
        at++;
        long minute = number();
        if (digits != 2) {
            return false;
        }
        long second = 0;
        spelling = separator;
        if (peek() == separator) {
            spelling |= WITH_SECONDS;
            at++;
            second = number();
            if (digits != 2) {
                return false;
            }
        } else if (peek() == '.' || peek() == ',') {
            // 10:30.5 is what a spreadsheet leaves of a time: minutes and seconds without their hour.
            return false;
        }
        return setClock(hour, minute, second) && halfOfDay(hour);
    }

    /** Also reads the fraction of a second that may follow. */
    private boolean setClock(long hour, long minute, long second) {
        int tenthsOfMs = 0;
        if (peek() == '.' || peek() == ',') {
            at++;
            for (int weight = 1000; isDigit(); weight /= 10) {
                tenthsOfMs += weight * (bytes[at++] - '0');
            }
        }
        clockMs = (int) (((hour * 60 + minute) * 60 + second) * 1000) + (tenthsOfMs + 5) / 10;
        return minute < 60 && second <= 60 && (hour < 24 || clockMs == 24 * HOUR_MS);
    }

    private boolean halfOfDay(long hour) {
        skip(" ");
        int letter = peek() | 0x20;
        if ((letter != 'a' && letter != 'p') || at + 1 >= end || (bytes[at + 1] | 0x20) != 'm') {
            return true;
        }
        at += 2;
        spelling |= WITH_HALF_OF_DAY;
        clockMs += (letter == 'p' ? 12 * HOUR_MS : 0) - (hour == 12 ? 12 * HOUR_MS : 0);
        return hour >= 1 && hour <= 12;
    }

    private boolean zone() {
        if ((peek() | 0x20) == 'z') {
            at++;
            offsetMs = 0;
        } else if (isLetter()) {
            offsetMs = offsetOfName(word());
            if (offsetMs == NONE) {
                return false;
            }
        }
        if ((peek() == '+' || peek() == '-') && (offsetMs == NONE || offsetMs == 0)) {
            int sign = bytes[at++] == '-' ? -1 : 1;
            long hours = number();
            long minutes = digits == 4 ? hours % 100 : 0;
            hours = digits == 4 ? hours / 100 : hours;
            if (digits == 0 || hours > 18) {
                return false;
            }
            if (peek() == ':') {
                at++;
                minutes = number();
            }
            offsetMs = minutes < 60 ? sign * (int) (hours * 60 + minutes) * 60_000 : NONE;
        }
        skip(" ");
        return offsetMs != NONE && (at == end || peek() == '[' || peek() == '(' || isLetter());
    }

    static int offsetOfName(String name) {
        return switch (name) {
            case "utc", "gmt" -> 0;
            case "cet" -> HOUR_MS;
            case "cest" -> 2 * HOUR_MS;
            default -> NONE;
        };
    }

    private int monthName() {
        String word = word();
        int index = word.length() < 3 ? -1 : MONTHS.indexOf(word.substring(0, 3));
        return index < 0 ? 0 : index % 12 + 1;
    }

    private long number() {
        long number = 0;
        int start = at;
        while (isDigit() && at - start < 18) {
            number = number * 10 + (bytes[at++] - '0');
        }
        digits = at - start;
        return number;
    }

    private String word() {
        int start = at;
        while (isLetter()) {
            at++;
        }
        return new String(bytes, start, at - start, StandardCharsets.US_ASCII).toLowerCase(Locale.ROOT);
    }

    private void skip(String characters) {
        while (at < end && !isDigit() && characters.indexOf(bytes[at]) >= 0) {
            at++;
        }
    }

    private int peek() {
        return at < end ? bytes[at] : 0;
    }

    private boolean isDigit() {
        return at < end && bytes[at] >= '0' && bytes[at] <= '9';
    }

    private boolean isLetter() {
        return at < end && (bytes[at] | 0x20) >= 'a' && (bytes[at] | 0x20) <= 'z';
    }
}
