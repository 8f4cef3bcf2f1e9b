package org.firedamp.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;

/**
 * Splits text into cells, in place in its buffer. Quoting is RFC 4180's, except that a quote that is never properly
 * closed is an ordinary character: one stray quote must not swallow the rows after it.
 */
final class DelimitedRows implements Rows {
    /** As a separator: any run of spaces and tabs. */
    static final byte BLANKS = ' ';

    private static final int NOT_QUOTED = -1;
    private static final int NEEDS_MORE = -2;

    private final InputStream in;
    private final byte separator;
    private final int maxLineBytes;
    private final Cells cells;
    private byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private boolean exhausted;
    private long nextLine = 1;

    DelimitedRows(TextFile text, byte separator, Limits limits) {
        this.separator = separator;
        this.maxLineBytes = limits.lineBytes();
        this.cells = new Cells(text::charset, limits.columns());
        try {
            this.in = text.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean next() {
        while (position < filled || !exhausted) {
            int start = position;
            if (split()) {
                checkLength(position - start - 2);
                return true;
            }
            checkLength(filled - start - 2);
            refill();
        }
        return false;
    }

    @Override
    public Cells cells() {
        return cells;
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Splits one row; false if it does not end inside the buffer. */
    private boolean split() {
        byte[] bytes = buffer;
        cells.bytes = bytes;
        cells.line = nextLine;
        cells.clear();
        int at = position;
        int innerLines = 0;
        while (true) {
            at = afterBlanks(at);
            int quote = at < filled && bytes[at] == '"' ? closingQuote(at) : NOT_QUOTED;
            if (quote == NEEDS_MORE) {
                return false;
            } else if (quote == NOT_QUOTED) {
                int start = at;
                at = cellEnd(at);
                if (separator != BLANKS || at > start) {
                    cells.add(start, at, Cells.Type.PLAIN);
                }
            } else {
                cells.add(at + 1, quote, Cells.Type.QUOTED);
                innerLines += lineEnds(at, quote);
                at = afterBlanks(quote + 1);
            }
            if (at == filled || bytes[at] == '\n' || bytes[at] == '\r') {
                return endRow(at, innerLines);
            }
            at += separator == BLANKS ? 0 : 1;
        }
    }

    private boolean endRow(int at, int innerLines) {
        if (at >= filled - 1 && !exhausted) {
            return false;
        }
        cells.terminated = at < filled;
        boolean crlf = at + 1 < filled && buffer[at] == '\r' && buffer[at + 1] == '\n';
        position = Math.min(filled, at + (crlf ? 2 : 1));
        nextLine += 1 + innerLines;
        return true;
    }

    private int cellEnd(int from) {
        byte[] bytes = buffer;
        byte other = separator == BLANKS ? (byte) '\t' : separator;
        int at = from;
        for (int limit = filled; at < limit; at++) {
            byte b = bytes[at];
            if (b == separator || (b <= '\r' && (b == '\n' || b == '\r' || b == other))) {
                break;
            }
        }
        return at;
    }

    private int afterBlanks(int from) {
        int at = from;
        while (at < filled && (buffer[at] == ' ' || (buffer[at] == '\t' && separator != '\t'))) {
            at++;
        }
        return at;
    }

    private int closingQuote(int opening) {
        for (int at = opening + 1; at < filled; at++) {
            if (buffer[at] != '"') {
                continue;
            }
            if (at + 1 < filled && buffer[at + 1] == '"') {
                at++;
                continue;
            }
            int after = afterBlanks(at + 1);
            if (after == filled) {
                return exhausted ? at : NEEDS_MORE;
            }
            byte next = buffer[after];
            boolean closes =
                    next == separator || next == '\n' || next == '\r' || (separator == BLANKS && after > at + 1);
            return closes ? at : NOT_QUOTED;
        }
        return exhausted || filled - position > maxLineBytes ? NOT_QUOTED : NEEDS_MORE;
    }

    private int lineEnds(int from, int to) {
        int count = 0;
        for (int at = from; at < to; at++) {
            count += buffer[at] == '\n' || (buffer[at] == '\r' && buffer[at + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    private void checkLength(int bytes) {
        if (bytes > maxLineBytes) {
            throw new LimitExceededException("Line " + cells.line + " is longer than the limit of " + maxLineBytes
                    + " bytes. Send a table with one row a line.");
        }
    }

    private void refill() {
        filled -= position;
        System.arraycopy(buffer, position, buffer, 0, filled);
        position = 0;
        if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, filled * 2);
        }
        try {
            filled += in.readNBytes(buffer, filled, buffer.length - filled);
            exhausted = filled < buffer.length;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
