package org.firedamp.formats.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.samples.SampleSummary;

/** All that reading a file gave. Options are written as in a query: {@code timezone=UTC}. */
record Read(String format, SampleSummary summary, List<Chunk> chunks, List<SkippedRows> skipped, String warnings) {

    static Read of(Kind kind, String text, String... options) {
        return of(kind, text.getBytes(UTF_8), options(options));
    }

    static Read of(Kind kind, byte[] bytes, ReadOptions options) {
        try {
            Path file = Files.write(Files.createTempFile("firedamp-test", ""), bytes);
            try (ParsedDataset parsed = ParsedDataset.read(file, kind, options)) {
                List<Chunk> chunks = new ArrayList<>();
                parsed.chunks().forEach(chunks::add);
                return new Read(
                        parsed.format(),
                        parsed.summary(),
                        chunks,
                        parsed.skipped(),
                        String.join("\n", parsed.warnings()));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static UnusableContentException refusal(Kind kind, String text, String... options) {
        return assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> of(kind, text, options))
                .actual();
    }

    static ReadOptions options(String... options) {
        return ReadOptions.parse(Arrays.stream(options)
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    Observations rows() {
        return Observations.merge(chunks.stream().map(Chunk::decode).toList());
    }

    /** One line a row, for comparing. */
    List<String> lines() {
        Observations rows = rows();
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.time(row)
                        + rows.columns().stream()
                                .map(c -> " "
                                        + (c.isText()
                                                ? rows.text(c, row)
                                                : String.valueOf((float) rows.number(c, row))))
                                .collect(Collectors.joining()))
                .toList();
    }
}
