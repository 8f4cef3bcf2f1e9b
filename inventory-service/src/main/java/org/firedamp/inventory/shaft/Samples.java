package org.firedamp.inventory.shaft;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.firedamp.service.peer.ShaftRatesMessage;
import org.jspecify.annotations.Nullable;

/**
 * A chunk of a source's samples, in order and without overlap, and the form in which it is stored: a version, then the
 * deflated columns.
 *
 * @param sigmaKgPerHour stated with the rates; NaN where none was, and for sensors
 * @param sensitivity null unless the rates come from sensors
 */
record Samples(
        long[] startMillis,
        long[] endMillis,
        double[] rateKgPerHour,
        double[] sigmaKgPerHour,
        ShaftRatesMessage.@Nullable Sensitivity sensitivity) {
    private static final byte VERSION = 2;
    /** It lacks the sensors' reading intervals. */
    private static final byte FIRST_VERSION = 1;

    private static final int HEADER_BYTES = 1 + 1 + Integer.BYTES;
    private static final int MOST_BYTES_PER_SAMPLE = 7 * Long.BYTES + 1;

    static Samples slice(ShaftRatesMessage message, int from, int to) {
        double[] sigma = new double[to - from];
        @Nullable Double[] stated = message.sigmaKgPerHour();
        Arrays.setAll(
                sigma, i -> stated == null ? Double.NaN : Objects.requireNonNullElse(stated[from + i], Double.NaN));
        ShaftRatesMessage.Sensitivity sensors = message.sensitivity();
        return new Samples(
                Arrays.copyOfRange(message.startMillis(), from, to),
                Arrays.copyOfRange(message.endMillis(), from, to),
                Arrays.copyOfRange(message.rateKgPerHour(), from, to),
                sigma,
                sensors == null
                        ? null
                        : new ShaftRatesMessage.Sensitivity(
                                Arrays.copyOfRange(sensors.kgPerHourPerPercent(), from, to),
                                Arrays.copyOfRange(sensors.kgPerHourPerM3Min(), from, to),
                                Arrays.copyOfRange(sensors.stuck(), from, to),
                                sensors.readingIntervalMillis() == null
                                        ? null
                                        : Arrays.copyOfRange(sensors.readingIntervalMillis(), from, to)));
    }

    int size() {
        return startMillis.length;
    }

    long readingIntervalMillis(int sample) {
        long[] stated = sensitivity == null ? null : sensitivity.readingIntervalMillis();
        return stated == null ? endMillis[sample] - startMillis[sample] : stated[sample];
    }

    byte[] encode() {
        ByteBuffer columns = ByteBuffer.allocate(size() * MOST_BYTES_PER_SAMPLE);
        // As gaps and durations, the times of a regular series deflate to almost nothing.
        for (int i = 0; i < size(); i++) {
            columns.putLong(startMillis[i] - (i == 0 ? 0 : endMillis[i - 1])).putLong(endMillis[i] - startMillis[i]);
        }
        Arrays.stream(rateKgPerHour).forEach(columns::putDouble);
        Arrays.stream(sigmaKgPerHour).forEach(columns::putDouble);
        if (sensitivity != null) {
            Arrays.stream(sensitivity.kgPerHourPerPercent()).forEach(columns::putDouble);
            Arrays.stream(sensitivity.kgPerHourPerM3Min()).forEach(columns::putDouble);
            for (boolean stuck : sensitivity.stuck()) {
                columns.put((byte) (stuck ? 1 : 0));
            }
            for (int i = 0; i < size(); i++) {
                columns.putLong(readingIntervalMillis(i));
            }
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        stored.writeBytes(ByteBuffer.allocate(HEADER_BYTES)
                .put(VERSION)
                .put((byte) (sensitivity == null ? 0 : 1))
                .putInt(size())
                .array());
        try (OutputStream deflated = new DeflaterOutputStream(stored)) {
            deflated.write(columns.array(), 0, columns.position());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stored.toByteArray();
    }

    static Samples decode(byte[] stored) {
        ByteBuffer header = ByteBuffer.wrap(stored);
        byte version = header.get();
        if (version != VERSION && version != FIRST_VERSION) {
            throw new IllegalStateException("shaft records of version " + version + " need a newer Firedamp");
        }
        boolean fromSensors = header.get() == 1;
        int size = header.getInt();
        ByteBuffer columns = inflate(stored);
        long[] starts = new long[size];
        long[] ends = new long[size];
        for (int i = 0; i < size; i++) {
            starts[i] = (i == 0 ? 0 : ends[i - 1]) + columns.getLong();
            ends[i] = starts[i] + columns.getLong();
        }
        return new Samples(
                starts,
                ends,
                doubles(columns, size),
                doubles(columns, size),
                fromSensors
                        ? new ShaftRatesMessage.Sensitivity(
                                doubles(columns, size),
                                doubles(columns, size),
                                booleans(columns, size),
                                version == FIRST_VERSION ? null : longs(columns, size))
                        : null);
    }

    private static ByteBuffer inflate(byte[] stored) {
        try (InputStream columns =
                new InflaterInputStream(new ByteArrayInputStream(stored, HEADER_BYTES, stored.length - HEADER_BYTES))) {
            return ByteBuffer.wrap(columns.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double[] doubles(ByteBuffer columns, int size) {
        double[] values = new double[size];
        Arrays.setAll(values, i -> columns.getDouble());
        return values;
    }

    private static long[] longs(ByteBuffer columns, int size) {
        long[] values = new long[size];
        Arrays.setAll(values, i -> columns.getLong());
        return values;
    }

    private static boolean[] booleans(ByteBuffer columns, int size) {
        boolean[] values = new boolean[size];
        for (int i = 0; i < size; i++) {
            values[i] = columns.get() == 1;
        }
        return values;
    }
}
