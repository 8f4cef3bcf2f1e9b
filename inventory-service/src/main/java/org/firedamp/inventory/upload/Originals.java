package org.firedamp.inventory.upload;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.firedamp.service.request.UploadedFile;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps imported files byte for byte, by their hash, in parts so that none is ever held whole. */
@Component
public final class Originals {
    private static final int PART_BYTES = 1 << 20;

    private final JdbcClient sql;

    Originals(JdbcClient sql) {
        this.sql = sql;
    }

    /** Belongs in the transaction of the import. */
    public void keep(UploadedFile file) {
        try (InputStream content = Files.newInputStream(file.path())) {
            for (int part = 0; (long) part * PART_BYTES < file.sizeBytes(); part++) {
                sql.sql("insert into original_part (sha256, part, content) values (?, ?, ?) on conflict do nothing")
                        .params(file.sha256(), part, content.readNBytes(PART_BYTES))
                        .update();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void send(String sha256, HttpServletResponse response) throws IOException {
        long size = sql.sql("select sum(octet_length(content)) from original_part where sha256 = ?")
                .param(sha256)
                .query(Long.class)
                .single();
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment");
        response.setContentLengthLong(size);
        for (int part = 0; (long) part * PART_BYTES < size; part++) {
            response.getOutputStream()
                    .write(sql.sql("select content from original_part where sha256 = ? and part = ?")
                            .params(sha256, part)
                            .query((row, number) -> row.getBytes(1))
                            .single());
        }
    }
}
