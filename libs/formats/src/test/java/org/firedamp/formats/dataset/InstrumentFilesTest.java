package org.firedamp.formats.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.samples.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every instrument's format. */
class InstrumentFilesTest {
    @ParameterizedTest
    @EnumSource
    void givesItsRowsHoweverItWasSaved(InstrumentFile file) {
        for (byte[] saved : List.of(
                file.text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + file.text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                file.text.replace('\n', '\r').getBytes(Charset.forName("windows-1250")),
                file.text.getBytes(StandardCharsets.UTF_16),
                Archives.gzip(file.text.getBytes(StandardCharsets.UTF_16LE)))) {
            Read read = Read.of(file.kind, saved, file.options());

            assertThat(read.format()).isEqualTo(file.format);
            assertThat(read.lines()).isEqualTo(file.rows);
            assertThat(read.skipped()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"AERIS, ','", "ICARTT, ', '", "LI_7810, '\t'", "WINDCUBE, '\t'", "PICARRO, ' +'"})
    void givesItsRowsFromAWorkbook(InstrumentFile file, String separator) {
        byte[] book = Archives.zip(Archives.workbookParts(file.text.replaceAll(separator, "|")));

        assertThat(Read.of(file.kind, book, file.options()).lines()).isEqualTo(file.rows);
    }

    @ParameterizedTest
    @EnumSource
    void theWrongKindIsToldTheRightOne(InstrumentFile file) {
        assertThat(Read.refusal(Kind.SHAFT_RATES, file.text))
                .hasMessageContainingAll(file.format, "kind=" + file.kind.id());
    }

    @Property(seed = "13", tries = 1200, shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsReadOrRefusedAndNothingElse(@ForAll InstrumentFile file, @ForAll Random random) {
        List<String> lines = new ArrayList<>(file.text.lines().toList());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(random.nextInt(lines.size()));
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
            case 2 ->
                lines.replaceAll(line -> Pattern.compile("\\d+")
                        .matcher(line)
                        .replaceAll(number -> random.nextInt(15) > 0
                                ? number.group()
                                : List.of("0", "-1", "2147483648", "1e308", "NaN", "")
                                        .get(random.nextInt(6))));
            default -> {}
        }
        byte[] damaged =
                LargeAndBrokenFilesTest.damage(String.join("\n", lines).getBytes(StandardCharsets.UTF_8), random);
        try {
            Read read = Read.of(file.kind, damaged, file.options());
            assertThat(read.rows().size()).isPositive().isEqualTo(read.summary().rows());
        } catch (UnusableContentException | LimitExceededException refusal) {
            assertThat(refusal.getMessage()).hasSizeLessThan(5000).doesNotContain("\0");
        }
    }
}
