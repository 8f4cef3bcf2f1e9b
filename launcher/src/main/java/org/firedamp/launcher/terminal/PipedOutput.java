package org.firedamp.launcher.terminal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Drops what is written after a reader such as {@code head} has left. Other faults, such as a full disk, still show. */
public final class PipedOutput extends FilterOutputStream {
    public PipedOutput(OutputStream out) {
        super(out);
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException fault) {
            // Java tells EPIPE only by the system's words for it.
            if (!"Broken pipe".equals(fault.getMessage())) {
                throw fault;
            }
        }
    }
}
