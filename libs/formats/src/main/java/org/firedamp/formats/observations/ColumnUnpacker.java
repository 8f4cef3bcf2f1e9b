package org.firedamp.formats.observations;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads back what {@link ColumnPacker} wrote. */
final class ColumnUnpacker {
    private final byte[] bytes;
    private int at;

    ColumnUnpacker(byte[] bytes) {
        this.bytes = bytes;
    }

    int count() {
        return Math.toIntExact(varint());
    }

    String text() {
        int length = count();
        at += length;
        return new String(bytes, at - length, length, StandardCharsets.UTF_8);
    }

    long[] times() {
        long[] times = new long[count()];
        long time = 0;
        for (int row = 0; row < times.length; row++) {
            time += unzigzag(varint());
            times[row] = time;
        }
        return times;
    }

    String[] texts(int rows) {
        List<String> known = new ArrayList<>();
        String[] texts = new String[rows];
        for (int row = 0; row < rows; row++) {
            int number = count();
            if (number == known.size()) {
                known.add(text());
            }
            texts[row] = known.get(number);
        }
        return texts;
    }

    double[] numbers(int rows) {
        int decimals = count();
        return decimals == ColumnPacker.RAW ? raw(rows) : scaled(rows, ColumnPacker.POWERS_OF_TEN[decimals]);
    }

    private double[] scaled(int rows, double scale) {
        double[] values = new double[rows];
        long whole = 0;
        for (int row = 0; row < rows; row++) {
            long code = varint();
            if (code == 0) {
                values[row] = Double.NaN;
            } else {
                whole += unzigzag(code - 1);
                values[row] = whole / scale;
            }
        }
        return values;
    }

    private double[] raw(int rows) {
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            long bits = 0;
            for (int plane = 0; plane < Double.BYTES; plane++) {
                bits = (bits << 8) | (bytes[at + plane * rows + row] & 0xFF);
            }
            values[row] = Double.longBitsToDouble(bits);
        }
        at += rows * Double.BYTES;
        return values;
    }

    private static long unzigzag(long code) {
        return (code >>> 1) ^ -(code & 1);
    }

    private long varint() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            value |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }
}
