package org.firedamp.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Names;
import org.jspecify.annotations.Nullable;

/** The first lines of a text in any encoding, or of a workbook's first sheet: what a format is recognised by. */
public final class Head {
    private static final int BYTES = 1 << 14;

    /** Each format in turn asks for the head of the same file, and a workbook is slow to open. */
    private static volatile @Nullable Head last;

    private final Content content;
    private final List<String> lines;
    private final List<String> keys;

    private Head(Content content, List<String> lines) {
        this.content = content;
        this.lines = lines;
        this.keys = lines.stream().map(Names::key).toList();
    }

    /** Empty for a file that is neither text nor a sound workbook. */
    @SuppressWarnings("ReferenceEquality") // An equal Content may be a later file at the same path.
    public static Head of(Content content) {
        Head head = last;
        if (head == null || head.content != content) {
            try {
                head = new Head(content, lines(content, BYTES));
            } catch (UnusableContentException | LimitExceededException leftToTheReader) {
                head = new Head(content, List.of());
            }
            last = head;
        }
        return head;
    }

    /** The lines in about so many bytes, empty ones too. Commas stand between a workbook's cells. */
    public static List<String> lines(Content content, int bytes) {
        if (content.isWorkbook()) {
            return sheetLines(content, bytes);
        }
        try (InputStream in = new TextFile(content, null, new Findings()).open()) {
            byte[] first = in.readNBytes(bytes);
            String text = new String(first, StandardCharsets.UTF_8);
            return (text.indexOf('\ufffd') < 0 ? text : new String(first, TextFile.CODE_PAGE))
                    .replace("\ufeff", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The whole of a text that is no table. */
    public static Reader reader(Content content, ReadOptions options) throws IOException {
        TextFile text = new TextFile(content, options.encoding(), new Findings());
        return new InputStreamReader(text.open(), text.charset());
    }

    /** Whether one line holds all the names, whatever their case, accents, spacing and punctuation. */
    public boolean hasLineWith(String... names) {
        List<String> wanted = Arrays.stream(names).map(Names::key).toList();
        return keys.stream().anyMatch(key -> wanted.stream().allMatch(key::contains));
    }

    /** The first line, or an empty one. */
    public String firstLine() {
        return lines.isEmpty() ? "" : lines.get(0);
    }

    /** The first match in any line. */
    public Optional<MatchResult> find(Pattern pattern) {
        return lines.stream()
                .map(pattern::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(Matcher::toMatchResult);
    }

    private static List<String> sheetLines(Content content, int bytes) {
        List<String> lines = new ArrayList<>();
        try (Workbook book = new Workbook(content, Limits.DEFAULT)) {
            for (String sheet : book.visibleSheets().stream().limit(1).toList()) {
                try (Rows rows = book.rows(sheet)) {
                    for (long size = 0; size < bytes && rows.next() && rows.cells().line < bytes; ) {
                        while (lines.size() < rows.cells().line - 1) {
                            lines.add("");
                        }
                        String line = String.join(",", rows.cells().texts());
                        lines.add(line);
                        size += line.length() + 1;
                    }
                }
            }
        }
        return lines;
    }
}
