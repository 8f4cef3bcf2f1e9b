package org.firedamp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.UUID;
import java.util.function.Function;

/** An upload that stops in the middle of its body, at the end of a line, where what has arrived is a valid file. */
final class HalfSentUpload implements AutoCloseable {
    final String name = "simulated-half-" + UUID.randomUUID();

    private final Socket socket;
    private final byte[] rest;

    HalfSentUpload(Partners partners, boolean chunked) throws IOException {
        String file = partners.flightFile;
        int half = file.indexOf('\n', file.length() / 2) + 1;
        String head = "POST /api/v1/datasets?kind=in-situ&name=" + name + " HTTP/1.1\r\nHost: localhost\r\n"
                + "Authorization: Bearer " + partners.operator.token().get() + "\r\nContent-Type: text/csv\r\n"
                + (chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + file.length()) + "\r\n\r\n";
        Function<String, String> framed =
                part -> chunked ? Integer.toHexString(part.length()) + "\r\n" + part + "\r\n" : part;
        rest = (framed.apply(file.substring(half)) + framed.apply("")).getBytes(UTF_8);
        socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(partners.operator.address()).getPort());
        socket.setSoTimeout(Math.toIntExact(Patience.LONGEST.toMillis()));
        socket.getOutputStream().write((head + framed.apply(file.substring(0, half))).getBytes(UTF_8));
    }

    /** Sends the rest, and gives the answer's status. */
    int finish() {
        try {
            socket.getOutputStream().write(rest);
            String start = new String(socket.getInputStream().readNBytes("HTTP/1.1 200".length()), UTF_8);
            return start.isEmpty() ? Client.CUT : Integer.parseInt(start.substring("HTTP/1.1 ".length()));
        } catch (IOException broken) {
            return Client.CUT;
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
