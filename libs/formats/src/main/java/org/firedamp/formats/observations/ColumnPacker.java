package org.firedamp.formats.observations;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Lays columns out so that they compress. Measurements are mostly short decimals that change slowly, so they become
 * differences of whole numbers wherever that gives the same bits back.
 */
final class ColumnPacker {
    static final double[] POWERS_OF_TEN = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10};
    /** In place of a number of decimals: the doubles' own bytes follow, the most significant of all rows first. */
    static final int RAW = 127;

    private static final int MAX_VARINT_BYTES = 10;

    private byte[] bytes = new byte[1 << 12];
    private int size;

    void count(int count) {
        reserve(MAX_VARINT_BYTES);
        varint(count);
    }

    void text(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        count(utf8.length);
        reserve(utf8.length);
        System.arraycopy(utf8, 0, bytes, size, utf8.length);
        size += utf8.length;
    }

    void times(long[] epochMillis) {
        count(epochMillis.length);
        reserve(epochMillis.length * MAX_VARINT_BYTES);
        long previous = 0;
        for (long time : epochMillis) {
            varint(zigzag(time - previous));
            previous = time;
        }
    }

    /** Each row is the number of its text in order of appearance; a new text is spelled out after its number. */
    void texts(int rows, IntFunction<String> textAt) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            String text = textAt.apply(row);
            int next = numbers.size();
            Integer known = numbers.putIfAbsent(text, next);
            count(known == null ? next : known);
            if (known == null) {
                text(text);
            }
        }
    }

    void numbers(double[] values) {
        int start = size;
        for (int decimals = 0; decimals < POWERS_OF_TEN.length; decimals++) {
            count(decimals);
            if (scaled(values, POWERS_OF_TEN[decimals])) {
                return;
            }
            size = start;
        }
        count(RAW);
        reserve(values.length * Double.BYTES);
        for (int shift = 56; shift >= 0; shift -= 8) {
            for (double value : values) {
                bytes[size++] = (byte) (Double.doubleToRawLongBits(value) >>> shift);
            }
        }
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, size);
    }

    /** Zero stands for a missing value. Returns false at the first value that the scale would change. */
    private boolean scaled(double[] values, double scale) {
        reserve(values.length * MAX_VARINT_BYTES);
        long previous = 0;
        for (double value : values) {
            if (Double.isNaN(value)) {
                bytes[size++] = 0;
                continue;
            }
            long whole = (long) Math.rint(value * scale);
            if (Math.abs(value * scale) > 1e15
                    || Double.doubleToRawLongBits(whole / scale) != Double.doubleToRawLongBits(value)) {
                return false;
            }
            varint(zigzag(whole - previous) + 1);
            previous = whole;
        }
        return true;
    }

    private static long zigzag(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private void varint(long value) {
        long rest = value;
        while ((rest & ~0x7FL) != 0) {
            bytes[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[size++] = (byte) rest;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length * 2));
        }
    }
}
