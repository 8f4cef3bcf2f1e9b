package org.firedamp.service.request;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.util.WebUtils;

/** Takes in a file sent as the body or as multipart, without ever holding it in memory. */
@Component
public final class Uploads {
    private static final int BUFFER_BYTES = 1 << 16;

    private final long limitBytes;

    Uploads(@Value("${firedamp.max-upload-size}") DataSize limit) {
        limitBytes = limit.toBytes();
    }

    public UploadedFile receive(HttpServletRequest request) throws IOException {
        MultipartHttpServletRequest multipart = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        if (multipart == null) {
            requireWithinLimit(request.getContentLengthLong());
            return spool(request.getInputStream(), null);
        }
        MultipartFile file = onlyFileOf(multipart);
        try (InputStream content = file.getInputStream()) {
            return spool(content, baseName(file.getOriginalFilename()));
        }
    }

    public void requireWithinLimit(long sizeBytes) {
        if (sizeBytes > limitBytes) {
            throw Problem.tooLarge("The upload is over the limit of " + limitBytes
                    + " bytes. Split the file, or have FIREDAMP_MAX_UPLOAD_SIZE raised.");
        }
    }

    private static MultipartFile onlyFileOf(MultipartHttpServletRequest request) throws IOException {
        List<MultipartFile> files = request.getMultiFileMap().values().stream()
                .flatMap(List::stream)
                .toList();
        try {
            for (Part part : request.getParts()) {
                if (part.getSubmittedFileName() == null) {
                    throw Problem.badParameter(
                            part.getName(),
                            "The form field '" + part.getName()
                                    + "' is not a file. Give options in the query, and the file as a part with a file name.");
                }
            }
        } catch (ServletException e) {
            throw new IOException(e);
        }
        if (files.size() != 1) {
            throw Problem.of(
                    HttpStatus.BAD_REQUEST, "The request holds " + files.size() + " files. Send one at a time.");
        }
        return files.get(0);
    }

    private static @Nullable String baseName(@Nullable String sent) {
        String name = sent == null ? "" : sent.replaceAll(".*[/\\\\]|\\p{Cntrl}", "");
        return name.isBlank() ? null : name;
    }

    private UploadedFile spool(InputStream content, @Nullable String fileName) throws IOException {
        Path path = Files.createTempFile("firedamp-upload", "");
        MessageDigest digest = Sha256.digest();
        long size = 0;
        try (OutputStream file = Files.newOutputStream(path)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = read(content, buffer); count > 0; count = read(content, buffer)) {
                size += count;
                requireWithinLimit(size);
                digest.update(buffer, 0, count);
                file.write(buffer, 0, count);
            }
            if (size == 0) {
                throw Problem.unusable(
                        "The upload is empty. Send the file as the body (curl --data-binary @file) or as multipart.");
            }
        } catch (IOException | RuntimeException e) {
            Files.delete(path);
            throw e;
        }
        return new UploadedFile(path, size, HexFormat.of().formatHex(digest.digest()), fileName);
    }

    private static int read(InputStream content, byte[] buffer) {
        try {
            return content.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw Problem.of(HttpStatus.BAD_REQUEST, "The upload broke off, and nothing was stored. Send it again.")
                    .causedBy(e);
        }
    }
}
