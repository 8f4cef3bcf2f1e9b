package org.firedamp.launcher.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.firedamp.service.request.Sha256;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A backup that has been read through and found whole. It is a zip of the manifest, each table in PostgreSQL's COPY
 * text, and a list of their hashes as {@code sha256sum} writes it.
 */
public final class BackupFile implements Closeable {
    static final String MANIFEST = "manifest.json";
    static final String SUMS = "SHA256SUMS";
    static final JsonMapper JSON = new JsonMapper();

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(Path file, ZipFile zip) throws IOException {
        this.zip = zip;
        JsonNode written;
        try (InputStream in = entry(MANIFEST)) {
            written = JSON.readTree(in);
        }
        // Asked first: a later format may keep its hashes in another way.
        if (written.required("formatVersion").asInt() > Manifest.FORMAT_VERSION) {
            throw new SetupException(file + " is from a later Firedamp; restore it with that version or a newer one");
        }
        Set<String> whole = entriesThatMatchTheirHashes();
        manifest = JSON.treeToValue(written, Manifest.class);
        Set<String> needed = new HashSet<>(Set.of(MANIFEST));
        manifest.schemas()
                .forEach(schema ->
                        schema.tables().forEach(table -> needed.add(nameOf(schema.service(), table.name()))));
        needed.removeAll(whole);
        if (!needed.isEmpty()) {
            throw new IOException("it has no hash of " + needed.iterator().next());
        }
    }

    /** Refuses a file that is damaged, or that this version cannot restore. */
    public static BackupFile open(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new SetupException("cannot read the file " + file);
        }
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                BackupFile backup = new BackupFile(file, zip);
                MigrationScripts.requireKnown(backup.manifest);
                return backup;
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException | JacksonException | IllegalArgumentException e) {
            throw new SetupException(
                    file + " is damaged, or no Firedamp backup (" + Catalogue.reason(e) + "); use another copy", e);
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    static String nameOf(ServiceSchema service, String table) {
        return service.id() + "/" + table + ".tsv";
    }

    InputStream entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it lacks " + name);
        }
        return zip.getInputStream(entry);
    }

    private Set<String> entriesThatMatchTheirHashes() throws IOException {
        Set<String> whole = new HashSet<>();
        try (InputStream sums = entry(SUMS)) {
            for (String line : new String(sums.readAllBytes(), UTF_8).lines().toList()) {
                String name = line.replaceFirst("^\\S*  ", "");
                MessageDigest digest = Sha256.digest();
                try (InputStream in = new DigestInputStream(entry(name), digest)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
                if (!line.equals(sumLine(digest, name))) {
                    throw new IOException(name + " does not match its hash");
                }
                whole.add(name);
            }
        }
        return whole;
    }

    static String sumLine(MessageDigest digest, String name) {
        return HexFormat.of().formatHex(digest.digest()) + "  " + name;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
