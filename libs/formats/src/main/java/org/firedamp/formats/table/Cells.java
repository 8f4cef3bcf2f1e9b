package org.firedamp.formats.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.firedamp.formats.content.LimitExceededException;

/** One row as ranges of bytes. It is filled again for each row, so numbers and times are read without allocating. */
final class Cells {
    enum Type {
        PLAIN,
        /** A quote inside is written twice. */
        QUOTED,
        /** Stored as a number in a workbook, so its point is a decimal point. */
        NUMBER
    }

    byte[] bytes = new byte[0];
    long line;
    /** False only for a last line of text without a line end. */
    boolean terminated = true;

    private final Supplier<Charset> charset;
    private final int maxCount;
    private int[] starts = new int[32];
    private int[] ends = new int[32];
    private Type[] types = new Type[32];
    private int count;

    Cells(Supplier<Charset> charset, int maxCount) {
        this.charset = charset;
        this.maxCount = maxCount;
    }

    void clear() {
        count = 0;
    }

    /** Adds a cell without the blanks around it. */
    void add(int from, int to, Type type) {
        int start = from;
        int end = to;
        while (start < end && (bytes[start] & 0xFF) <= ' ') {
            start++;
        }
        while (end > start && (bytes[end - 1] & 0xFF) <= ' ') {
            end--;
        }
        if (count >= maxCount) {
            if (start == end) {
                return;
            }
            throw new LimitExceededException(
                    "Line " + line + " has more than the limit of " + maxCount + " columns. Send only those needed.");
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
            ends = Arrays.copyOf(ends, count * 2);
            types = Arrays.copyOf(types, count * 2);
        }
        starts[count] = start;
        ends[count] = end;
        types[count++] = type;
    }

    int count() {
        return count;
    }

    /** The count without blank cells at the end. */
    int width() {
        int width = count;
        while (width > 0 && isBlank(width - 1)) {
            width--;
        }
        return width;
    }

    int start(int cell) {
        return starts[cell];
    }

    int end(int cell) {
        return ends[cell];
    }

    int length(int cell) {
        return cell < 0 || cell >= count ? 0 : ends[cell] - starts[cell];
    }

    boolean isBlank(int cell) {
        return length(cell) == 0;
    }

    boolean isStoredNumber(int cell) {
        return types[cell] == Type.NUMBER;
    }

    /** Whether the cell begins as a number or a time does. */
    boolean isNumeric(int cell) {
        if (isBlank(cell)) {
            return false;
        }
        byte first = bytes[starts[cell]];
        byte digit = (first == '-' || first == '+') && length(cell) > 1 ? bytes[starts[cell] + 1] : first;
        return digit >= '0' && digit <= '9';
    }

    int numericCount(int enough) {
        int numeric = 0;
        for (int cell = 0; cell < count && numeric < enough; cell++) {
            numeric += isNumeric(cell) ? 1 : 0;
        }
        return numeric;
    }

    String text(int cell) {
        if (isBlank(cell)) {
            return "";
        }
        boolean ascii = true;
        for (int i = starts[cell]; i < ends[cell]; i++) {
            ascii &= bytes[i] > 0;
        }
        String text = ascii
                ? new String(bytes, starts[cell], length(cell), StandardCharsets.ISO_8859_1)
                : withoutInvisibles(new String(bytes, starts[cell], length(cell), charset.get()));
        return types[cell] == Type.QUOTED ? text.replace("\"\"", "\"") : text;
    }

    /** The texts, without blank cells at the end. */
    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0, width = width(); cell < width; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    private static String withoutInvisibles(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\ufeff", "")
                .replace("\u200b", "")
                .replace("\0", "")
                .strip();
    }
}
