package org.firedamp.launcher.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Gateway;
import org.firedamp.launcher.client.RunningPlatform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which gateway is meant, and the key for it. No option takes the key itself: other users could read it there. */
final class Login {
    private static final String DEFAULT_ADDRESS = "http://127.0.0.1:8080";
    private static final int LONGEST_KEY_BYTES = 16_384;
    private static final int LAST_PORT = 65_535;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The gateway (default: FIREDAMP_URL, else the platform that runs from this checkout).")
    @Nullable
    String url;

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "A file with the key (default: FIREDAMP_KEY, FIREDAMP_KEY_FILE, else the local platform's).")
    @Nullable
    Path keyFile;

    @Option(names = "--data", paramLabel = "DIR", description = "Use the platform that runs from this data folder.")
    @Nullable
    Path data;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            description = "How long to keep trying a gateway that is busy or restarting (default: 60).")
    int retryForS = 60;

    @Option(names = "--key", hidden = true)
    @Nullable
    String exposedKey;

    private boolean keyless;

    Gateway open(Surroundings around) {
        if (exposedKey != null) {
            throw usage("Other users can read a command's options. Put the key in FIREDAMP_KEY, or use --key-file.");
        }
        if (url != null && data != null) {
            throw usage("Give --url or --data, not both.");
        }
        if (retryForS < 0) {
            throw usage("--retry-for must be 0 or more.");
        }
        List<RunningPlatform> local = localPlatforms(around.home());
        String address = Optional.ofNullable(url)
                .or(() -> around.variable("FIREDAMP_URL").filter(given -> data == null))
                .map(Login::checkedAddress)
                .orElseGet(() -> addressOfOnly(local));
        Optional<String> key = Optional.ofNullable(keyFile)
                .map(Login::keyIn)
                .or(() -> around.variable("FIREDAMP_KEY").map(given -> checkedKey(given, "FIREDAMP_KEY")))
                .or(() -> around.variable("FIREDAMP_KEY_FILE").map(file -> keyIn(Path.of(file))))
                .or(() -> local.stream()
                        .filter(platform -> platform.listensAt(address))
                        .findFirst()
                        .flatMap(platform -> adminKeyOf(platform, around)));
        keyless = key.isEmpty();
        if (!keyless && address.matches("http://(?!(localhost|127(\\.\\d+){3}|\\[::1])([:/]|$)).*")) {
            around.terminal().notice("The key travels unencrypted to " + address + ". Use https.");
        }
        return new Gateway(address, key.orElse(""), Duration.ofSeconds(retryForS), around.terminal()::notice);
    }

    /** Without a key the request is still sent, since a gateway may let anyone read. */
    boolean isKeyless() {
        return keyless;
    }

    private List<RunningPlatform> localPlatforms(Path home) {
        if (data != null) {
            return List.of(RunningPlatform.in(data)
                    .orElseThrow(() -> new Failure(
                            Exit.UNAVAILABLE,
                            "No platform of this user is serving from " + data + ". Start it with serve --data.")));
        }
        return Stream.of("data", "demo")
                .flatMap(name -> RunningPlatform.in(home.resolve(name)).stream())
                .toList();
    }

    private static String addressOfOnly(List<RunningPlatform> local) {
        if (local.size() > 1) {
            throw usage("Both the platform and the demo are running. Choose with --url "
                    + local.get(0).address() + " or, for the demo, --url "
                    + local.get(1).address() + ".");
        }
        return local.isEmpty() ? DEFAULT_ADDRESS : local.get(0).address();
    }

    private static Optional<String> adminKeyOf(RunningPlatform platform, Surroundings around) {
        return around.variable("FIREDAMP_ADMIN_KEY")
                .map(given -> checkedKey(given, "FIREDAMP_ADMIN_KEY"))
                .or(() -> platform.adminKeyFile().map(Login::keyIn));
    }

    /** The message does not repeat the address, which may hold a secret. */
    private static String checkedAddress(String given) {
        String remedy = "The gateway's address must be like https://firedamp.example.org or " + DEFAULT_ADDRESS
                + ", with no user, password or query.";
        try {
            URI uri = new URI(given.strip());
            String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
            if (!scheme.matches("https?")
                    || uri.getHost() == null
                    || uri.getPort() > LAST_PORT
                    || uri.getRawUserInfo() != null
                    || uri.getRawQuery() != null) {
                throw usage(remedy);
            }
            return scheme + "://" + uri.getRawAuthority().toLowerCase(Locale.ROOT)
                    + uri.getRawPath().replaceFirst("(/api/v1)?/*$", "");
        } catch (URISyntaxException e) {
            throw new Failure(Exit.USAGE, remedy, e);
        }
    }

    private static String keyIn(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LONGEST_KEY_BYTES);
            // PowerShell's redirection writes UTF-16, which starts with the bytes FF FE or FE FF.
            boolean wide = bytes.length > 1 && (bytes[0] | 1) == -1;
            String text = new String(bytes, wide ? UTF_16 : UTF_8);
            return checkedKey(text.replace("\uFEFF", "").strip(), "The file " + file);
        } catch (IOException e) {
            throw new Failure(Exit.USAGE, "The key file " + file + " does not exist or cannot be read.", e);
        }
    }

    private static String checkedKey(String key, String origin) {
        if (!key.matches("[A-Za-z0-9._~+/-]+=*")) {
            throw usage(origin + " must hold one key and nothing else.");
        }
        return key;
    }

    private static Failure usage(String message) {
        return new Failure(Exit.USAGE, message);
    }
}
