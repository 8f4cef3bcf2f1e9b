package org.firedamp.formats.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One unpacked file, which can be read as often as needed.
 *
 * @param name its name inside an archive, or else empty
 * @param isWorkbook whether it is an xlsx workbook, whose size has been checked
 */
public record Content(Path file, String name, boolean isWorkbook) {
    /** The first bytes, one character each: enough to recognise a format by. */
    public String head(int bytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(bytes), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
