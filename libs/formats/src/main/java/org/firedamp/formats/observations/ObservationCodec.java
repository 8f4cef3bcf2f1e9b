package org.firedamp.formats.observations;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Observations as bytes, without loss.
 *
 * <p>A chunk is {@code FDC}, a version byte, and a zstd frame with a checksum that holds the columns by name. A stream
 * is any number of chunks, each after its length, and then a length of zero: a stream that was cut never reads as a
 * shorter table.
 */
public final class ObservationCodec {
    /** The rows in a stored chunk: about a megabyte when decoded. */
    public static final int CHUNK_ROWS = 16_384;

    private static final byte[] MARK = {'F', 'D', 'C', 1};
    private static final int MAX_CHUNK_BYTES = 256 << 20;

    private ObservationCodec() {}

    /** One chunk. */
    public static byte[] encode(Observations observations) {
        ColumnPacker packer = new ColumnPacker();
        packer.times(observations.epochMillis());
        packer.count(observations.columns().size());
        for (Column column : observations.columns()) {
            packer.text(column.header());
            if (column.isText()) {
                packer.texts(observations.size(), row -> observations.text(column, row));
            } else {
                packer.numbers(observations.numbers(column));
            }
        }
        try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
            byte[] frame = zstd.setLevel(1).setChecksum(true).compress(packer.bytes());
            return ByteBuffer.allocate(MARK.length + frame.length)
                    .put(MARK)
                    .put(frame)
                    .array();
        }
    }

    /** One chunk. Fails if it is damaged or of a later version. */
    public static Observations decode(byte[] chunk) throws IOException {
        if (chunk.length <= MARK.length || !Arrays.equals(chunk, 0, MARK.length, MARK, 0, MARK.length)) {
            throw new IOException("This is not a chunk of observations in version " + MARK[3] + ".");
        }
        byte[] frame = Arrays.copyOfRange(chunk, MARK.length, chunk.length);
        try {
            ColumnUnpacker unpacker =
                    new ColumnUnpacker(Zstd.decompress(frame, checkedLength(Zstd.getFrameContentSize(frame))));
            long[] times = unpacker.times();
            Map<Column, double[]> numbers = new EnumMap<>(Column.class);
            Map<Column, String[]> texts = new EnumMap<>(Column.class);
            for (int left = unpacker.count(); left > 0; left--) {
                String header = unpacker.text();
                Column column = Column.withHeader(header)
                        .orElseThrow(() -> new IOException("The column " + header + " is from a later version."));
                if (column.isText()) {
                    texts.put(column, unpacker.texts(times.length));
                } else {
                    numbers.put(column, unpacker.numbers(times.length));
                }
            }
            return new Observations(times, numbers, texts);
        } catch (ZstdException e) {
            throw new IOException("A chunk of observations is damaged.", e);
        }
    }

    /** A whole stream. */
    public static void writeAll(Observations observations, OutputStream out) throws IOException {
        int size = observations.size();
        for (int first = 0; first == 0 || first < size; first += CHUNK_ROWS) {
            writeChunk(encode(observations.slice(first, Math.min(size, first + CHUNK_ROWS))), out);
        }
        writeEnd(out);
    }

    /** Adds an encoded chunk to a stream, which {@link #writeEnd} completes. */
    public static void writeChunk(byte[] chunk, OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(chunk.length).array());
        out.write(chunk);
    }

    public static void writeEnd(OutputStream out) throws IOException {
        out.write(new byte[Integer.BYTES]);
    }

    /** A whole stream, as one table. Fails if the stream is cut or damaged. */
    public static Observations readAll(InputStream in) throws IOException {
        List<Observations> chunks = new ArrayList<>();
        readEach(in, chunks::add);
        return Observations.merge(chunks);
    }

    /** Hands over a stream's chunks one at a time, and gives their rows' number. Fails as {@link #readAll} does. */
    public static long readEach(InputStream in, Consumer<Observations> reader) throws IOException {
        DataInputStream data = new DataInputStream(in);
        long rows = 0;
        try {
            for (int length = data.readInt(); length != 0; length = data.readInt()) {
                byte[] chunk = new byte[checkedLength(length)];
                data.readFully(chunk);
                Observations decoded = decode(chunk);
                rows += decoded.size();
                reader.accept(decoded);
            }
        } catch (EOFException e) {
            throw new IOException("The stream of observations was cut before its end.", e);
        }
        return rows;
    }

    private static int checkedLength(long length) throws IOException {
        if (length < 0 || length > MAX_CHUNK_BYTES) {
            throw new IOException("A chunk of observations is damaged: it claims " + length + " bytes.");
        }
        return (int) length;
    }
}
