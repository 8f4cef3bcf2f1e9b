package org.firedamp.ingest.dataset;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.firedamp.service.problem.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The uploads as they came, in compressed parts that each fit easily in memory. */
@Component
final class Originals {
    private static final int PART_BYTES = 4 << 20;

    private final JdbcClient sql;

    Originals(JdbcClient sql) {
        this.sql = sql;
    }

    /** Stops early, between two parts, once the upload is no longer wanted. */
    void add(UUID dataset, Path file, BooleanSupplier abandoned) {
        try (InputStream in = Files.newInputStream(file);
                ZstdCompressCtx zstd = new ZstdCompressCtx()) {
            zstd.setLevel(1).setChecksum(true);
            long size = Files.size(file);
            for (long firstByte = 0; firstByte < size && !abandoned.getAsBoolean(); firstByte += PART_BYTES) {
                byte[] part = new byte[(int) Math.min(PART_BYTES, size - firstByte)];
                if (in.readNBytes(part, 0, part.length) < part.length) {
                    throw new IOException("The upload's temporary file shrank while it was being stored.");
                }
                sql.sql("insert into original_part (dataset, first_byte, zstd) values (?, ?, ?)")
                        .params(dataset, firstByte, zstd.compress(part))
                        .update();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void write(Dataset dataset, OutputStream out) throws IOException {
        long written = 0;
        while (written < dataset.sizeBytes()) {
            byte[] frame = sql.sql("select zstd from original_part where dataset = ? and first_byte = ?")
                    .params(dataset.id(), written)
                    .query((row, number) -> row.getBytes(1))
                    .optional()
                    .orElseThrow(() -> damaged(dataset));
            byte[] part;
            try {
                part = Zstd.decompress(frame, Math.toIntExact(Zstd.getFrameContentSize(frame)));
            } catch (ZstdException | ArithmeticException | NegativeArraySizeException e) {
                throw damaged(dataset).causedBy(e);
            }
            out.write(part);
            written += part.length;
        }
    }

    private static Problem damaged(Dataset dataset) {
        return Problem.conflict(
                "The stored original of the dataset " + dataset.id() + " is damaged. Restore it from a backup.");
    }
}
