package org.firedamp.db;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.function.Supplier;

/** Generated secrets, kept in files that only their owner can read. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 256 random bits as URL-safe text. */
    public static String generate() {
        byte[] bits = new byte[32];
        RANDOM.nextBytes(bits);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bits);
    }

    public static String readOrCreate(Path file) {
        return readOrCreate(file, Secrets::generate);
    }

    public static String readOrCreate(Path file, Supplier<String> fresh) {
        try {
            if (!Files.exists(file) || Files.size(file) == 0) {
                // A temporary file is made for its owner alone, and the move leaves no half-written secret.
                Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".secret", "");
                Files.writeString(draft, fresh.get() + "\n", StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return Files.readString(file).strip();
        } catch (IOException e) {
            throw new SetupException("cannot read or write " + file + "; run as the owner of the data folder", e);
        }
    }
}
