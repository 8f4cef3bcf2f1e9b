package org.firedamp.formats.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.firedamp.formats.dataset.Archives.gzip;
import static org.firedamp.formats.dataset.Archives.workbookParts;
import static org.firedamp.formats.dataset.Archives.zip;
import static org.firedamp.formats.samples.Kind.IN_SITU;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.api.Test;

class LargeAndBrokenFilesTest {
    private static final String SMALL = "time,ch4_ppm\n2022-06-14T08:00:00Z,1.9\n";
    private static final String EVERY_KIND = """
            Raport;"szyb"
            Data;Godzina;od;do;CH4 [%];Wydatek [m3/min];Temp;p;u;v;lat;lon;rate_kg_h;Szyb
            30.10.2022;01:59;44864,08333;1667091600;0,20;13 621;20,5;975;1;2e0;50,123;19;1,250;V
            30.10.2022;02:30;30 Oct 2022 2:30 AM;20221030T040000+0100;0,2 %;1.362,5;20;975;1;2;50,1;19;900;V
            30.10.2022;02:00;10/30/2022 03:00;2022-10-30 24:00;awaria;13 544;-9999;975;1;2;0;0;900;V
            """;
    private static final String SHEET = "time|CH4 [%]|Flow [m3/min]|ws|wd\nd44726.41667|p0.002|13621|5|90\n";

    @Test
    void shuffledRowsComeOutInOrderAcrossChunks() {
        int count = 300_000;
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, new Random(1));
        String file = order.stream()
                .map(row -> (1_655_000_000 + row / 2) + ",2," + row / 2 + "\n")
                .collect(Collectors.joining("", "time,ch4_ppm,co2_ppm\n", ""));

        Read read = Read.of(IN_SITU, file);

        assertThat(read.chunks().stream()
                        .flatMapToDouble(chunk -> Arrays.stream(chunk.decode().numbers(Column.CO2_PPM)))
                        .toArray())
                .isEqualTo(IntStream.range(0, count)
                        .map(row -> row / 2)
                        .asDoubleStream()
                        .toArray());
        assertThat(read.warnings()).contains("150000 rows have the same time");
    }

    @Test
    void eachLimitIsARefusalThatNamesIt() {
        assertOverLimit(gzip((SMALL + "\n".repeat(20_000)).getBytes(UTF_8)), "10000 bytes");
        assertOverLimit(
                zip(IntStream.range(0, 22)
                        .mapToObj(i -> i % 2 == 0 ? i + ".csv" : SMALL)
                        .toArray(String[]::new)),
                "10 files");
        assertOverLimit((SMALL + "x".repeat(200_000)).getBytes(UTF_8), "1000 bytes");
        assertOverLimit((SMALL + "1,".repeat(30)).getBytes(UTF_8), "20 columns");
        assertOverLimit(zip("[Content_Types].xml", "", "xl/sharedStrings.xml", "x".repeat(6000)), "5000 bytes");
    }

    @Test
    void aWorkbookCannotAskForAnEndlessRow() {
        String[] parts = workbookParts(SHEET);
        parts[1] = parts[1].replace("r='E2'", "r='ZZZZZZ2'");

        assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> Read.of(IN_SITU, zip(parts), ReadOptions.NONE))
                .withMessageContaining("cannot exist");
        assertOverLimit(zip(workbookParts("x".repeat(9000))), "1000 bytes");
    }

    @Test
    void aCutArchiveIsRefusedNotReadInPart() {
        for (byte[] whole : List.of(gzip(SMALL.getBytes(UTF_8)), zip("a.csv", SMALL), zip(workbookParts(SHEET)))) {
            assertThatExceptionOfType(UnusableContentException.class)
                    .isThrownBy(() -> Read.of(IN_SITU, Arrays.copyOf(whole, whole.length - 5), ReadOptions.NONE))
                    .withMessageContaining("cut");
        }
    }

    @Property(seed = "9", tries = 1500, shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsReadOrRefusedAndNothingElse(@ForAll Random random, @ForAll Kind kind) {
        byte[] file = switch (random.nextInt(8)) {
            case 0 -> damage(gzip(EVERY_KIND.getBytes(UTF_8)), random);
            case 1 -> damage(zip(workbookParts(SHEET)), random);
            case 2 -> {
                String[] parts = workbookParts(SHEET);
                int part = 1 + 2 * random.nextInt(parts.length / 2);
                parts[part] = new String(damage(parts[part].getBytes(UTF_8), random), UTF_8);
                yield zip(parts);
            }
            default -> damage(EVERY_KIND.getBytes(UTF_8), random);
        };
        ReadOptions options = Read.options(
                "source=a", "timezone=Europe/Warsaw", kind == Kind.SHAFT_RATES ? "dateOrder=mdy" : "dateOrder=dmy");
        try {
            Read read = Read.of(kind, file, options);
            assertThat(read.rows().size()).isPositive().isEqualTo(read.summary().rows());
        } catch (UnusableContentException | LimitExceededException refusal) {
            assertThat(refusal.getMessage()).hasSizeLessThan(5000).doesNotContain("\0");
        }
    }

    static byte[] damage(byte[] whole, Random random) {
        byte[] telling = "0123456789;,.:-+eE\"\n\r /T#".getBytes(UTF_8);
        byte[] bytes = random.nextInt(5) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole;
        for (int changes = random.nextInt(8); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : telling[random.nextInt(telling.length)];
        }
        return bytes;
    }

    private static void assertOverLimit(byte[] file, String limit) {
        assertThatExceptionOfType(LimitExceededException.class)
                .isThrownBy(() ->
                        Read.of(IN_SITU, file, ReadOptions.NONE.withLimits(new Limits(10_000, 10, 1000, 20, 5000))))
                .withMessageContaining(limit);
    }
}
