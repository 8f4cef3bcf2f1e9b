package org.firedamp.formats.content;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files inside a gzip or a zip, in temporary files until this is closed. Any other file stands for itself. */
public final class Unpacked implements AutoCloseable {
    private static final String GZIP = "\u001f\u008b";
    private static final String ZIP = "PK\u0003\u0004";
    private static final int MAX_DEPTH = 3;
    /** Measurements never pack this well, so a small file that does is refused long before the limit on size. */
    private static final int MAX_RATIO = 200;

    private static final long RATIO_APPLIES_FROM_BYTES = 256L << 20;

    private final Limits limits;
    private final long allowedBytes;
    private final List<Content> files = new ArrayList<>();
    private final List<Path> temporary = new ArrayList<>();
    private long unpackedBytes;

    private Unpacked(Limits limits, long packedBytes) {
        this.limits = limits;
        this.allowedBytes =
                Math.min(limits.unpackedBytes(), Math.max(RATIO_APPLIES_FROM_BYTES, MAX_RATIO * packedBytes));
    }

    public static Unpacked of(Path file, Limits limits) {
        try {
            Unpacked unpacked = new Unpacked(limits, Files.size(file));
            boolean done = false;
            try {
                unpacked.add(file, "", 0);
                if (unpacked.files.isEmpty()) {
                    throw new UnusableContentException("The file is empty. Send the file with its data.");
                }
                done = true;
                return unpacked;
            } finally {
                if (!done) {
                    unpacked.close();
                }
            }
        } catch (ZipException | EOFException e) {
            throw new UnusableContentException(
                    "The compressed file or workbook is cut, damaged or encrypted. Save it again and resend it.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** At least one file, in order of name. */
    public List<Content> files() {
        return List.copyOf(files);
    }

    @Override
    public void close() {
        try {
            for (Path file : temporary) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(Path file, String name, int depth) throws IOException {
        Content content = new Content(file, name, false);
        String head = content.head(4);
        if (depth > MAX_DEPTH) {
            throw new UnusableContentException("The file is packed over and over. Unpack it and send what is inside.");
        } else if (head.startsWith(GZIP)) {
            try (InputStream packed = Files.newInputStream(file);
                    InputStream in = new GZIPInputStream(packed, 1 << 16)) {
                add(extract(in), name, depth + 1);
            }
        } else if (head.equals(ZIP)) {
            // Names serve only for order and messages, and Latin-1 can decode any of them.
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                addZip(zip, content, depth);
            }
        } else if (!head.isEmpty()) {
            files.add(content);
        }
    }

    private void addZip(ZipFile zip, Content content, int depth) throws IOException {
        if (zip.size() + files.size() > limits.files() || zip.size() + temporary.size() > 2L * limits.files()) {
            throw new LimitExceededException(
                    "The zip holds more than the limit of " + limits.files() + " files. Send it in parts.");
        }
        if (zip.getEntry("content.xml") != null || zip.getEntry("xl/workbook.bin") != null) {
            throw new UnusableContentException("This kind of workbook is not read. Save it as xlsx or CSV.");
        }
        boolean workbook = zip.getEntry("[Content_Types].xml") != null;
        for (ZipEntry entry : zip.stream()
                .filter(e -> !e.isDirectory() && (workbook || !isHidden(e.getName())))
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList()) {
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                if (workbook) {
                    measure(in, entry.getName());
                } else {
                    add(extract(in), entry.getName(), depth + 1);
                }
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
            }
        }
        if (workbook) {
            files.add(new Content(content.file(), content.name(), true));
        }
    }

    private static boolean isHidden(String name) {
        String file = name.substring(name.lastIndexOf('/') + 1);
        return name.startsWith("__MACOSX/") || file.startsWith(".") || file.equals("Thumbs.db");
    }

    /** A workbook's sheets are streamed, but its texts and styles are held in memory. */
    private void measure(InputStream part, String name) throws IOException {
        if (name.startsWith("xl/worksheets/")) {
            copy(part, new SheetCheck(limits));
        } else if (copy(part, OutputStream.nullOutputStream()) > limits.memoryBytes()) {
            throw new LimitExceededException("A part of the workbook unpacks to more than the limit of "
                    + limits.memoryBytes() + " bytes. Save the table as CSV.");
        }
    }

    private Path extract(InputStream in) throws IOException {
        Path file = Files.createTempFile("firedamp-", ".unpacked");
        temporary.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            copy(in, out);
        }
        return file;
    }

    private long copy(InputStream in, OutputStream out) throws IOException {
        long before = unpackedBytes;
        byte[] buffer = new byte[1 << 16];
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            unpackedBytes += read;
            if (unpackedBytes > allowedBytes) {
                throw new LimitExceededException("The file unpacks to more than " + allowedBytes
                        + " bytes, the limit for a file of its size. Send it in parts.");
            }
            out.write(buffer, 0, read);
        }
        return unpackedBytes - before;
    }
}
