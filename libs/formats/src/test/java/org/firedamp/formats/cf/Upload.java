package org.firedamp.formats.cf;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.dataset.ParsedDataset;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.samples.Kind;

/** What came of sending a file. */
public record Upload(String format, Observations rows, String warnings) {
    static final String HOURS = "hours since 2022-06-14";

    public static Upload of(Kind kind, MadeUpFile file, String query) {
        return of(kind, file.bytes(), query);
    }

    public static Upload of(Kind kind, byte[] bytes, String query) {
        Map<String, String> options = Arrays.stream(query.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .collect(Collectors.toMap(
                        pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));
        try {
            Path file = Files.write(Files.createTempFile("firedamp-netcdf", ""), bytes);
            try (ParsedDataset dataset = ParsedDataset.read(file, kind, ReadOptions.parse(options))) {
                List<Observations> chunks = new ArrayList<>();
                dataset.chunks().forEach(chunk -> chunks.add(chunk.decode()));
                return new Upload(dataset.format(), Observations.merge(chunks), String.join(" ", dataset.warnings()));
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String refusal(Kind kind, MadeUpFile file, String query) {
        return assertThatExceptionOfType(UnusableContentException.class)
                .isThrownBy(() -> of(kind, file, query))
                .actual()
                .getMessage();
    }

    /** Rounded to three decimals. */
    double[] values(Column column) {
        return IntStream.range(0, rows.size())
                .mapToDouble(row -> Math.rint(rows.number(column, row) * 1000) / 1000)
                .toArray();
    }

    public List<String> times() {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.time(row).toString())
                .distinct()
                .toList();
    }
}
