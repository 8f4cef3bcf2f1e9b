package org.firedamp.formats.observations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ObservationCodecTest {
    private static final Observations SMALL = Observations.at(3000, 1000, 2000)
            .numbers(Column.CH4_PPM, 2.5, 1.9962, Double.NaN)
            .numbers(Column.LAT, Math.PI, 1, 2)
            .texts(Column.STATION, "Pniówek", "", "Pniówek")
            .build();

    @Provide
    Arbitrary<List<Double>> columns() {
        Arbitrary<Double> decimals =
                Arbitraries.integers().map(whole -> whole / 1e4).injectNull(0.1).map(v -> v == null ? Double.NaN : v);
        return Arbitraries.oneOf(
                decimals.list(),
                Arbitraries.longs().map(Double::longBitsToDouble).list());
    }

    @Property(seed = "3", tries = 300)
    void everyNumberComesBackExactly(@ForAll("columns") List<Double> values) throws IOException {
        long[] times =
                LongStream.range(0, values.size()).map(row -> row * row - 50).toArray();
        Observations sent = Observations.at(times)
                .numbers(Column.CH4_PPM, values.stream().mapToDouble(v -> v).toArray())
                .build();

        Observations received = read(stream(sent));

        assertThat(received.epochMillis()).isEqualTo(times);
        assertThat(Arrays.stream(received.numbers(Column.CH4_PPM)).boxed()).isEqualTo(values);
    }

    @Test
    void aChunkStoredByVersionOneStillReads() throws IOException {
        Observations stored = ObservationCodec.decode(
                HexFormat.of()
                        .parseHex(
                                "4644430128b52ffd244949020003d00fd00fd00f030773746174696f6e00000108506e69c3b377656b01036c61"
                                        + "747f3f4040f000090000210000fb00005400004400002d000018076368345f70706d04f5b70200dd4ee540a557"));

        assertThat(stored.epochMillis()).containsExactly(1000, 2000, 3000);
        assertThat(stored.numbers(Column.CH4_PPM)).containsExactly(1.9962, Double.NaN, 2.5);
        assertThat(stored.numbers(Column.LAT)).containsExactly(1, 2, Math.PI);
        assertThat(stored.text(Column.STATION, 2)).isEqualTo("Pniówek");
    }

    @Test
    void aCutStreamNeverPassesForAShorterTable() throws IOException {
        byte[] whole = stream(SMALL);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatIOException().isThrownBy(() -> read(cut));
        }
    }

    @Test
    void aChangedValueIsNoticed() {
        byte[] chunk = ObservationCodec.encode(SMALL);
        chunk[chunk.length - 6] ^= 1;

        assertThatIOException().isThrownBy(() -> ObservationCodec.decode(chunk));
    }

    @Test
    void mergingSortsAndFillsTheColumnsThatAPartLacks() {
        Observations merged = Observations.merge(
                List.of(SMALL, Observations.at(1500).numbers(Column.LON, 19).build()));

        assertThat(merged.numbers(Column.LON)).containsExactly(Double.NaN, 19, Double.NaN, Double.NaN);
        assertThat(merged.between(Instant.ofEpochMilli(1500), Instant.ofEpochMilli(2000))
                        .epochMillis())
                .containsExactly(1500, 2000);
    }

    private static byte[] stream(Observations observations) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ObservationCodec.writeAll(observations, out);
        return out.toByteArray();
    }

    private static Observations read(byte[] stream) throws IOException {
        return ObservationCodec.readAll(new ByteArrayInputStream(stream));
    }
}
