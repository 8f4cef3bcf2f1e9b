package org.firedamp.flux.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import org.firedamp.db.ServiceSchema;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.dataset.Chunk;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/** Rows parsed afresh from the original files, which are hashed here: nothing that the ingest service derived is trusted. */
final class RereadOriginals implements Rows, AutoCloseable {
    /** These files were accepted once, perhaps under raised limits. */
    private static final Limits LIMITS = new Limits(
            1L << 50,
            Integer.MAX_VALUE,
            Limits.DEFAULT.lineBytes(),
            Limits.DEFAULT.columns(),
            Limits.DEFAULT.memoryBytes());

    private final Peers peers;
    private final Caller caller;
    private final Map<UUID, ParsedDataset> parsed = new HashMap<>();
    private final List<Verification.Original> originals = new ArrayList<>();

    RereadOriginals(Peers peers, Caller caller) {
        this.peers = peers;
        this.caller = caller;
    }

    /** A file whose hash is not the recorded one is noted, and not parsed. */
    void add(JobPlan.InputDataset dataset) {
        try (Download download = new Download(Files.createTempFile("firedamp-upload", ""))) {
            Verification.Original original =
                    new Verification.Original(dataset.id(), dataset.sha256(), fetch(dataset.id(), download.path()));
            originals.add(original);
            if (original.matches()) {
                ReadOptions options = ReadOptions.parse(dataset.options() == null ? Map.of() : dataset.options());
                parsed.put(
                        dataset.id(),
                        ParsedDataset.read(
                                download.path(),
                                Kind.withId(dataset.kind()).orElseThrow(),
                                options.withLimits(LIMITS)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Verification.Original> originals() {
        return List.copyOf(originals);
    }

    private record Download(Path path) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            Files.deleteIfExists(path);
        }
    }

    private @Nullable String fetch(UUID dataset, Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (OutputStream out = Files.newOutputStream(file)) {
            peers.stream(
                    ServiceSchema.INGEST,
                    caller,
                    body -> new DigestInputStream(body, digest).transferTo(out),
                    "/api/v1/datasets/{id}/original",
                    dataset);
            return HexFormat.of().formatHex(digest.digest());
        } catch (Problem refusal) {
            if (refusal.status() == HttpStatus.CONFLICT) {
                return null;
            }
            throw refusal;
        }
    }

    @Override
    public void scan(UUID dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader) {
        for (Chunk chunk : Objects.requireNonNull(parsed.get(dataset)).chunks()) {
            if ((from == null || !chunk.end().isBefore(from))
                    && (to == null || !chunk.start().isAfter(to))) {
                reader.accept(chunk.decode().between(from, to));
            }
        }
    }

    @Override
    public void close() {
        parsed.values().forEach(ParsedDataset::close);
    }
}
