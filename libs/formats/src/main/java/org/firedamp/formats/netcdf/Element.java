package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/** What one cell of an array holds. */
sealed interface Element {
    int bytes();

    /** Up to the first zero byte, without the blanks that Fortran pads with. */
    static String decode(ByteBuffer text) {
        int end = 0;
        while (end < text.limit() && text.get(end) != 0) {
            end++;
        }
        return StandardCharsets.UTF_8.decode(text.slice(0, end)).toString().strip();
    }

    record Numeric(NumberType type) implements Element {
        @Override
        public int bytes() {
            return type.bytes;
        }
    }

    /** One character of a text that runs along the last axis. */
    record Letter() implements Element {
        @Override
        public int bytes() {
            return 1;
        }
    }

    record Text(int bytes, Function<ByteBuffer, String> decoder) implements Element {}

    /** A compound or other type that is not read. */
    record Other(int bytes) implements Element {}
}
