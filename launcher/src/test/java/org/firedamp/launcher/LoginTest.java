package org.firedamp.launcher;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.firedamp.testing.StandInPeer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoginTest extends AgainstStandIn {
    static final String CURRENT = "/keys/current";

    @BeforeEach
    void knowEveryKey() {
        answer(CURRENT, "{`organisation`: `a`, `role`: `admin`}");
    }

    /** Closing the channel is the platform's death. */
    FileChannel serve(String name, String address) throws IOException {
        Path data = Files.createDirectories(folder.resolve(name));
        Files.writeString(data.resolve("address"), address + "\n");
        Files.writeString(data.resolve("admin-key"), "fd_key-of-" + name + "\n");
        FileChannel lock = FileChannel.open(data.resolve("lock"), CREATE, WRITE);
        lock.lock();
        return lock;
    }

    List<String> keysSent() {
        return received(CURRENT).stream()
                .map(request -> request.headers().getOrDefault("Authorization", List.of("none")))
                .map(values -> values.get(0).replace("Bearer ", ""))
                .toList();
    }

    @Test
    void findsTheLocalPlatformAndItsKey() throws IOException {
        shell.environment.clear();
        try (FileChannel running = serve("demo", gateway.address());
                FileChannel another = serve("elsewhere", gateway.address())) {
            shell.run("keys current").exits(0);
            shell.run("keys current --url", gateway.address() + "/api/v1/").exits(0);
            shell.run("keys current --data", folder.resolve("elsewhere")).exits(0);
        }

        assertThat(keysSent()).containsExactly("fd_key-of-demo", "fd_key-of-demo", "fd_key-of-elsewhere");
    }

    @Test
    void aLocalKeyGoesToNoOtherGatewayAndNotToADeadPlatformsPort() throws IOException {
        shell.environment.remove("FIREDAMP_KEY");
        shell.environment.put("FIREDAMP_ADMIN_KEY", "fd_first-admin-key");
        serve("demo", gateway.address()).close();
        try (StandInPeer local = new StandInPeer();
                FileChannel running = serve("data", local.address())) {
            shell.run("keys current").exits(0);
            shell.run("keys current --data", folder.resolve("demo")).exits(6);
        }

        assertThat(keysSent()).containsExactly("none");
    }

    @Test
    void twoLocalPlatformsAreNotGuessedBetween() throws IOException {
        shell.environment.clear();
        try (FileChannel data = serve("data", gateway.address());
                FileChannel demo = serve("demo", gateway.address())) {
            assertThat(shell.run("keys current").exits(2).err()).contains("Choose with --url");
        }
        assertThat(keysSent()).isEmpty();
    }

    @Test
    void aKeyFileWinsAndIsReadAsEditorsSaveIt() throws IOException {
        Path file = folder.resolve("a.key");
        for (byte[] saved : List.of("\uFEFFfd_a\r\n".getBytes(UTF_8), "\uFEFF fd_a\r\n".getBytes(UTF_16LE))) {
            shell.run("keys current --key-file", Files.write(file, saved)).exits(0);
        }
        shell.environment.put("FIREDAMP_KEY_FILE", file.toString());
        shell.run("keys current").exits(0);
        shell.environment.put("FIREDAMP_KEY", "");
        shell.run("keys current").exits(0);

        assertThat(keysSent()).containsExactly("fd_a", "fd_a", KEY, "fd_a");
    }

    @Test
    void aSecretInTheWrongPlaceIsNeitherSentNorRepeated() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes"), "fd_secret\nand more");

        assertThat(List.of(
                        shell.run("keys current --key fd_secret"),
                        shell.run("keys current --key-file", notes),
                        shell.run("keys current --url", gateway.address().replace("//", "//a:fd_secret@")),
                        shell.run("keys revoke fd_secret")))
                .allSatisfy(ran -> assertThat(ran.exits(2).err()).isNotEmpty().doesNotContain("fd_secret"));
        assertThat(keysSent()).isEmpty();
    }

    @Test
    void aRedirectIsNotFollowed() {
        try (StandInPeer other = new StandInPeer()) {
            answer(CURRENT, reply(302, "", "Location", other.address() + "/login"));

            assertThat(shell.run("keys current").exits(2).err()).contains("redirects to " + other.address());
            assertThat(other.received("/login")).isEmpty();
        }
    }

    @Test
    void aNextPageOnAnotherHostIsNotFetched() {
        try (StandInPeer other = new StandInPeer()) {
            answer("/keys", "{`items`: [], `next`: `" + other.address() + "/api/v1/keys`}");

            shell.run("keys list").exits(1);
            assertThat(other.received("/api/v1/keys")).isEmpty();
        }
    }
}
