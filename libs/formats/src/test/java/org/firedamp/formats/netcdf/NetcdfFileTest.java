package org.firedamp.formats.netcdf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetcdfFileTest {
    private static final Dimension T = new Dimension("t", 4);
    private static final Dimension Y = new Dimension("y", 3);
    private static final Dimension X = new Dimension("x", 5);

    private final Path folder;

    NetcdfFileTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "cdf2", "cdf5", "hdf5"})
    void readsAnySliceInAnyOrderOfAxes(String version) throws IOException {
        try (NetcdfFile file = open(Fixtures.bytes(version))) {
            Slice slice = Slice.of(List.of(X, T, Y)).with(X, 1, 2).with(T, 2, 2).with(Y, 1, 2);

            assertThat(variable(file, "packed").dimensions()).containsExactly(T, Y, X);
            assertThat(variable(file, "packed").numbers(slice)).containsExactly(211, 221, 311, 321, 212, 222, 312, 322);
            assertThat(variable(file, "turned").numbers(slice)).containsExactly(211, 221, 311, 321, 212, 222, 312, 322);
            assertThat(variable(file, "unsigned")
                            .numbers(Slice.of(List.of(Y, T)).with(Y, 0, 2).with(T, 0, 2)))
                    .containsExactly(200, 200, 5, 5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "cdf2", "cdf5", "hdf5"})
    void whatIsFilledOutOfRangeOrNeverWrittenIsMissing(String version) throws IOException {
        try (NetcdfFile file = open(Fixtures.bytes(version))) {
            assertThat(all(file, "gaps")).containsExactly(1.5, NaN, NaN, NaN, 9);
            assertThat(all(file, "unsigned")).containsExactly(200, 5, NaN);
            assertThat(all(file, "unwritten")).containsExactly(NaN, NaN, NaN);
            assertThat(variable(file, "short").numbers(Slice.of(List.of(T)))).containsExactly(7, 8, NaN, NaN);
            assertThat(variable(file, "names").texts(Slice.of(List.of(Y)))).containsExactly("north", "", "south");
            assertThat(file.root().attributes().text("title")).isEqualTo("Made up, Śląsk");
            assertThat(file.root().variable("x")).isEmpty();
        }
    }

    @Test
    void readsWhatOnlyTheNewerVersionsHave() throws IOException {
        try (NetcdfFile file = open(Fixtures.bytes("cdf5"))) {
            assertThat(all(file, "wide")).containsExactly(0x1p63 + 0x1p20);
        }
        try (NetcdfFile file = open(Fixtures.bytes("hdf5"))) {
            assertThat(all(file, "zstd")).containsExactly(all(file, "packed"));
            assertThat(file.root().attributes().text("note9")).hasSize(3000);
        }
    }

    @Test
    void blocksCoverASliceOnceAndStaySmall() throws IOException {
        try (NetcdfFile file = open(Fixtures.bytes("sparse"))) {
            Variable wind = variable(file, "u10");
            List<Dimension> axes = wind.dimensions();
            Slice slice = wind.whole()
                    .with(axes.get(0), 0, 13)
                    .with(axes.get(1), 795, 107)
                    .with(axes.get(2), 3, 990);
            List<Long> sizes = new ArrayList<>();
            List<Double> values = new ArrayList<>();

            wind.forEachBlock(slice, block -> {
                sizes.add(block.size());
                Arrays.stream(wind.numbers(block)).filter(Double::isFinite).forEach(values::add);
            });

            assertThat(sizes).hasSizeGreaterThan(4).allMatch(size -> size <= 1 << 18);
            assertThat(sizes.stream().mapToLong(Long::longValue).sum()).isEqualTo(13 * 107 * 990);
            assertThat(values).containsExactly(3.0);
        }
    }

    @Test
    void refusesToHoldMoreThanTheLimitAtOnce() throws IOException {
        try (NetcdfFile file = open(Fixtures.bytes("sparse"))) {
            Variable wind = variable(file, "u10");

            assertThatThrownBy(() ->
                            wind.numbers(wind.whole().with(wind.dimensions().get(0), 0, 100)))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("800000000 bytes at once");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "cdf2", "cdf5", "hdf5"})
    void aFileThatIsCutAnywhereIsRefusedAtOnce(String version) {
        byte[] whole = Fixtures.bytes(version);
        for (int length = 0; length < whole.length - 3; length += 1 + length / 16) {
            byte[] cut = Arrays.copyOf(whole, length);

            assertThatThrownBy(() -> open(cut))
                    .isInstanceOf(UnusableContentException.class)
                    .hasMessageContaining("cut or damaged");
        }
    }

    @Test
    void aChangedValueFailsItsChecksum() throws IOException {
        byte[] bytes = Fixtures.bytes("hdf5");
        byte[] value = ByteBuffer.allocate(8)
                .order(ByteOrder.BIG_ENDIAN)
                .putDouble(324)
                .array();
        bytes[
                new String(bytes, StandardCharsets.ISO_8859_1).indexOf(new String(value, StandardCharsets.ISO_8859_1))
                        + 1]++;

        try (NetcdfFile file = open(bytes)) {
            assertThatThrownBy(() -> all(file, "turned")).hasMessageContaining("cut or damaged");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf1", "cdf2", "cdf5", "hdf5", "orbit", "blended"})
    void damageIsReadOrRefusedAndNothingElse(String name) throws IOException {
        Random random = new Random(3);
        byte[] whole = Fixtures.bytes(name);
        Set<String> outcomes = new HashSet<>();
        for (int trial = 0; trial < 200; trial++) {
            byte[] bytes = whole.clone();
            int at = random.nextInt(bytes.length - 4);
            Arrays.fill(bytes, at, at + 1 + random.nextInt(4), (byte) (trial % 2 == 0 ? 0x7f : random.nextInt()));
            try (NetcdfFile file = open(bytes)) {
                readAll(file.root());
                outcomes.add("read");
            } catch (UnusableContentException e) {
                outcomes.add("refused");
            }
        }

        assertThat(outcomes).containsExactlyInAnyOrder("read", "refused");
    }

    private static void readAll(Group group) {
        group.attributes().text("title");
        for (Variable variable : group.variables()) {
            variable.forEachBlock(variable.whole(), variable.isText() ? variable::texts : variable::numbers);
        }
        group.groups().forEach(NetcdfFileTest::readAll);
    }

    private NetcdfFile open(byte[] bytes) throws IOException {
        return NetcdfFile.open(Files.write(folder.resolve("file.nc"), bytes), Limits.DEFAULT);
    }

    private static Variable variable(NetcdfFile file, String name) {
        return file.root().variable(name).orElseThrow();
    }

    private static double[] all(NetcdfFile file, String name) {
        return variable(file, name).numbers(variable(file, name).whole());
    }
}
