package org.firedamp.formats.content;

import java.io.OutputStream;

/** Watches a sheet's XML go by. The workbook library holds a whole row in memory, up to whatever column a cell names. */
final class SheetCheck extends OutputStream {
    /** A row's markup, over its text. */
    private static final int MARKUP_FACTOR = 8;
    /** The last column of any spreadsheet is XFD. */
    private static final int COLUMN_LETTERS = 3;

    private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';
    private static final int REFERENCE = ' ' << 16 | 'r' << 8 | '=';

    private final Limits limits;
    private int lastFour;
    private boolean inTag;
    private long rowBytes;
    private int letters = -1;

    SheetCheck(Limits limits) {
        this.limits = limits;
    }

    @Override
    public void write(int b) {
        lastFour = lastFour << 8 | (b & 0xFF);
        inTag = b == '<' || (inTag && b != '>');
        rowBytes = inTag && (lastFour & 0xFFFFFF) == ROW ? 0 : rowBytes + 1;
        if (inTag && lastFour >>> 8 == REFERENCE) {
            letters = 0;
        } else if (letters >= 0) {
            letters = b == '$' ? letters : Character.isLetter(b) ? letters + 1 : -1;
        }
        if (letters > COLUMN_LETTERS) {
            throw new UnusableContentException(
                    "The workbook is damaged: it names a column that cannot exist. Save it again.");
        }
        if (rowBytes > (long) MARKUP_FACTOR * limits.lineBytes()) {
            throw new LimitExceededException("A row of the workbook is longer than the limit of " + limits.lineBytes()
                    + " bytes. Send only the columns needed.");
        }
    }
}
