package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.StandInPeer.Received;
import org.firedamp.testing.StandInPeer.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A shell that is pointed at a stand-in for the gateway. */
abstract class AgainstStandIn {
    static final String KEY = "fd_key-of-the-test";

    final StandInPeer gateway = new StandInPeer();

    @TempDir
    Path folder;

    Shell shell;

    @BeforeEach
    void pointAtTheStandIn() {
        shell = new Shell(folder);
        shell.environment.putAll(Map.of("FIREDAMP_URL", gateway.address(), "FIREDAMP_KEY", KEY));
    }

    @AfterEach
    void stopTheStandIn() {
        gateway.close();
    }

    /** JSON in which backticks stand for quotes. */
    static Reply reply(int status, String json, String... header) {
        return new Reply(
                status,
                json.replace('`', '"').getBytes(UTF_8),
                header.length == 0 ? Map.of() : Map.of(header[0], header[1]));
    }

    /** Gives the replies in turn, and the last one from then on. */
    void answer(String path, Reply... replies) {
        AtomicInteger asked = new AtomicInteger();
        gateway.answer("/api/v1" + path, request -> replies[Math.min(asked.getAndIncrement(), replies.length - 1)]);
    }

    void answer(String path, String json) {
        answer(path, reply(200, json));
    }

    List<Received> received(String path) {
        return gateway.received("/api/v1" + path);
    }

    List<String> queryOf(String path) {
        return List.of(received(path).get(0).uri().getQuery().split("&"));
    }
}
