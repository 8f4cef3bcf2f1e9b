package org.firedamp.gateway.forwarding;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A request whose body can be read only until it is closed. The body is forwarded by a thread of its own, which outlives
 * the request if the service dies. By then the server's buffers may hold somebody else's request.
 */
final class LentBody extends HttpServletRequestWrapper implements AutoCloseable {
    /** Fair, so that the end of the request gets its turn between two reads. */
    private final Lock reading = new ReentrantLock(true);

    private volatile boolean returned;

    LentBody(HttpServletRequest request) {
        super(request);
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        requireLent();
        return new Body(super.getInputStream());
    }

    /** Waits for a read that is under way. */
    @Override
    public void close() {
        reading.lock();
        try {
            returned = true;
        } finally {
            reading.unlock();
        }
    }

    private void requireLent() throws IOException {
        if (returned) {
            throw new IOException("The request has ended.");
        }
    }

    private final class Body extends ServletInputStream {
        private final ServletInputStream servers;

        Body(ServletInputStream servers) {
            this.servers = servers;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            reading.lock();
            try {
                requireLent();
                return servers.read(into, offset, length);
            } finally {
                reading.unlock();
            }
        }

        @Override
        public boolean isFinished() {
            return returned || servers.isFinished();
        }

        @Override
        public boolean isReady() {
            return returned || servers.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("a forwarded body is read by blocking");
        }
    }
}
