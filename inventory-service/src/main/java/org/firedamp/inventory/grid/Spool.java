package org.firedamp.inventory.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.grid.GridSink;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Tile;
import org.firedamp.formats.grid.Window;

/** A grid's packed tiles in a temporary file, so that no transaction is open while a large file is read. */
final class Spool implements GridSink, AutoCloseable {
    private static final int MOST_TILES = 1_000_000;

    record Packed(Layer layer, Window window, double kgPerHour, double blankM2, long offset, int bytes) {}

    record Point(Layer layer, double lat, double lon, double kgPerHour) {}

    final List<Packed> tiles = new ArrayList<>();
    final List<Point> points = new ArrayList<>();
    private final FileChannel file;

    Spool() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("firedamp-", ".tiles"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void cells(Lattice lattice, Layer layer, Window window, float[] kgPerHour) {
        requireRoom();
        double sum = 0;
        double blankM2 = 0;
        for (int row = 0; row < window.rows(); row++) {
            double blankDeg = 0;
            for (int column = 0; column < window.columns(); column++) {
                float value = kgPerHour[row * window.columns() + column];
                if (Float.isNaN(value)) {
                    blankDeg += lattice.widthDeg(window.firstColumn() + column);
                } else {
                    sum += value;
                }
            }
            blankM2 += blankDeg > 0 ? blankDeg * lattice.rowM2PerDeg(window.firstRow() + row) : 0;
        }
        ByteBuffer packed = ByteBuffer.wrap(Tile.pack(kgPerHour));
        try {
            tiles.add(new Packed(layer, window, sum, blankM2, file.position(), packed.limit()));
            while (packed.hasRemaining()) {
                file.write(packed);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void point(Layer layer, double lat, double lon, double kgPerHour) {
        requireRoom();
        points.add(new Point(layer, lat, lon, kgPerHour));
    }

    byte[] content(Packed tile) {
        ByteBuffer content = ByteBuffer.allocate(tile.bytes());
        try {
            while (content.hasRemaining()) {
                if (file.read(content, tile.offset() + content.position()) < 0) {
                    throw new IOException("The temporary file of tiles was cut short.");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return content.array();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void requireRoom() {
        if (tiles.size() + points.size() >= MOST_TILES) {
            throw new LimitExceededException("The grid makes over " + MOST_TILES
                    + " tiles and point sources. Cut it with bbox, or import it a year at a time with year.");
        }
    }
}
