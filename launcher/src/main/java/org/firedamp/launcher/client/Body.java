package org.firedamp.launcher.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.DoubleConsumer;

/** What a request carries. It can be written more than once, since a request may have to be sent again. */
record Body(String type, long sizeBytes, Content content) {
    private static final int BUFFER_BYTES = 1 << 16;

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Body text(String type, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Body(type, bytes.length, out -> out.write(bytes));
    }

    /** As multipart, so that the file keeps its name. It is never held in memory. */
    static Body file(Path file, String name, DoubleConsumer shareSent) {
        long size;
        try {
            size = Files.size(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
        String boundary = UUID.randomUUID().toString();
        byte[] head = ("--" + boundary + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                        + name.replaceAll("[\"\\\\\\p{Cc}]", "_") + "\"\r\n\r\n")
                .getBytes(UTF_8);
        byte[] tail = ("\r\n--" + boundary + "--\r\n").getBytes(UTF_8);
        return new Body("multipart/form-data; boundary=" + boundary, head.length + size + tail.length, out -> {
            out.write(head);
            copy(file, size, out, shareSent);
            out.write(tail);
        });
    }

    private static void copy(Path file, long size, OutputStream out, DoubleConsumer shareSent) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long sent = 0;
        try (InputStream in = open(file)) {
            for (int count = read(in, buffer); count > 0; count = read(in, buffer)) {
                sent += count;
                if (sent > size) {
                    break;
                }
                out.write(buffer, 0, count);
                shareSent.accept((double) sent / size);
            }
        }
        if (sent != size) {
            throw new Failure(
                    Exit.REFUSED, "It changed while it was sent, and was not stored. Upload it once it is complete.");
        }
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static int read(InputStream in, byte[] buffer) {
        try {
            return in.read(buffer);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private static Failure unreadable(IOException cause) {
        return new Failure(Exit.FAULT, "It cannot be read: " + cause, cause);
    }
}
