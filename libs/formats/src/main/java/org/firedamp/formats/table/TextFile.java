package org.firedamp.formats.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.jspecify.annotations.Nullable;

/** A text in any usual encoding, as bytes in which ASCII stands for itself. */
final class TextFile {
    static final Charset CODE_PAGE = Charset.forName("windows-1250");

    private static final int HEAD_BYTES = 4096;
    private static final int ENOUGH_CHARACTERS = 200;
    private static final int ENOUGH_BYTES = 1 << 20;

    private final Content content;
    private final @Nullable Charset wide;
    private final int markBytes;
    private final Findings findings;
    private @Nullable Charset charset;

    TextFile(Content content, @Nullable Charset given, Findings findings) {
        this.findings = findings;
        String head = content.head(HEAD_BYTES);
        this.content = content;
        this.wide = wideCharset(head);
        this.markBytes = head.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
        this.charset = wide != null || markBytes > 0 ? StandardCharsets.UTF_8 : given;
        if (wide == null) {
            refuseBinary(head);
        }
    }

    InputStream open() throws IOException {
        InputStream in = Files.newInputStream(content.file());
        if (wide != null) {
            return new AsUtf8(new InputStreamReader(in, wide));
        }
        in.skipNBytes(markBytes);
        return in;
    }

    /** The encoding of the bytes from {@link #open}. It is worked out only once a cell needs it. */
    Charset charset() {
        if (charset == null) {
            charset = isMostlyUtf8() ? StandardCharsets.UTF_8 : CODE_PAGE;
        }
        return charset;
    }

    /** By majority, since a stray byte does not make a code page, and "ÓŁ" in Windows-1250 is valid UTF-8. */
    private boolean isMostlyUtf8() {
        int valid = 0;
        int invalid = 0;
        boolean onlyDegreeSigns = true;
        try (InputStream in = new BufferedInputStream(open())) {
            int owed = 0;
            long firstAt = -1;
            byte[] block = new byte[1 << 16];
            long position = 0;
            for (int read = in.read(block); read > 0; read = in.read(block)) {
                for (int i = 0; i < read; i++) {
                    int b = block[i] & 0xFF;
                    onlyDegreeSigns &= b < 0x80 || b == 0xB0;
                    if (owed > 0 && (b & 0xC0) == 0x80) {
                        valid += --owed == 0 ? 1 : 0;
                    } else if (owed > 0 || b >= 0x80) {
                        invalid += owed > 0 ? 1 : 0;
                        owed = b >= 0xF5 ? 0 : b >= 0xF0 ? 3 : b >= 0xE0 ? 2 : b >= 0xC2 ? 1 : 0;
                        invalid += b >= 0x80 && owed == 0 ? 1 : 0;
                        firstAt = firstAt < 0 ? position : firstAt;
                    }
                }
                position += read;
                if (valid + invalid > ENOUGH_CHARACTERS || (firstAt >= 0 && position - firstAt > ENOUGH_BYTES)) {
                    break;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (invalid > 0 && valid > invalid) {
            findings.warn("The text is UTF-8 with stray bytes, which were read as �. Give encoding if it is not.");
        } else if (invalid > 0 && !onlyDegreeSigns) {
            findings.warn("The text is not UTF-8 and was read as Windows-1250. Give encoding if names look wrong.");
        }
        return valid > invalid;
    }

    private static @Nullable Charset wideCharset(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        if (head.startsWith("\u00ff\u00fe") || head.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length() * 0.4 && Math.min(zeros[0], zeros[1]) < head.length() * 0.02) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static void refuseBinary(String head) {
        if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new UnusableContentException(
                    "This is an xls workbook, or one with a password. Save it as xlsx or CSV, without a password.");
        }
        // A logger that loses power leaves zeros after its last line, so those at the end do not count.
        String text = head.trim();
        long controls =
                text.chars().filter(c -> c < '\t' || (c > '\r' && c < ' ')).count();
        if (controls > 2 + text.length() / 50 || head.startsWith("%PDF")) {
            throw new UnusableContentException(
                    "The file is neither text nor in a format that is read here. Send it as CSV or xlsx.");
        }
    }

    private static final class AsUtf8 extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[1 << 15];
        private ByteBuffer ready = ByteBuffer.allocate(0);

        AsUtf8(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(into, offset, count);
            return count;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private boolean fill() throws IOException {
            if (!ready.hasRemaining()) {
                int read = reader.read(chars, 0, chars.length - 1);
                if (read > 0 && Character.isHighSurrogate(chars[read - 1])) {
                    read += Math.max(0, reader.read(chars, read, 1));
                }
                ready = ByteBuffer.wrap(new String(chars, 0, Math.max(0, read)).getBytes(StandardCharsets.UTF_8));
            }
            return ready.hasRemaining();
        }
    }
}
