package org.firedamp.service.request;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An upload, whole, in a temporary file that closing deletes. Only a multipart upload has a file name. */
public record UploadedFile(
        Path path, long sizeBytes, String sha256, @Nullable String fileName) implements AutoCloseable {

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(path);
    }
}
