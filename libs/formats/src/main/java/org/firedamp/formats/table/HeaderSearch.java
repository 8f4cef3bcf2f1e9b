package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** Finds the header, and with it the separator or the sheet: the one under which a row passes the caller's rule. */
final class HeaderSearch {
    private static final byte[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MAX_ROWS = 1000;
    private static final int MAX_PREAMBLE_BYTES = 1 << 20;
    private static final int MAX_NAME_LENGTH = 1000;
    /** A note such as "CH4;Picarro" can pass a rule too, so a wider header is looked for this far below it. */
    private static final int ROWS_AFTER_MATCH = 30;

    private final HeaderRule rule;
    private @Nullable Header likeliest;
    private double likeliestScore;

    HeaderSearch(HeaderRule rule) {
        this.rule = rule;
    }

    Layout inText(TextFile text, Limits limits) {
        Layout best = null;
        for (byte separator : SEPARATORS) {
            long lastLine = best == null ? MAX_ROWS : best.header().line() + ROWS_AFTER_MATCH;
            Layout layout = search(() -> new DelimitedRows(text, separator, limits), separator, lastLine);
            if (layout != null && (best == null || isBetter(layout.header(), best.header()))) {
                best = layout;
            }
        }
        if (best == null) {
            best = search(() -> new DelimitedRows(text, DelimitedRows.BLANKS, limits), DelimitedRows.BLANKS, MAX_ROWS);
        }
        if (best == null) {
            throw refusal();
        }
        return best;
    }

    Layout inWorkbook(Workbook book, @Nullable String chosen) {
        List<String> sheets = book.visibleSheets();
        if (chosen != null && sheets.stream().noneMatch(chosen::equalsIgnoreCase)) {
            throw new UnusableContentException("The workbook has no sheet " + quote(chosen) + ". Give sheet as one of "
                            + list(sheets) + ".")
                    .settledBy("sheet")
                    .among(sheets);
        }
        List<String> names = new ArrayList<>();
        Layout found = null;
        for (String sheet : sheets) {
            Layout layout = chosen == null || chosen.equalsIgnoreCase(sheet)
                    ? search(() -> book.rows(sheet), (byte) 0, MAX_ROWS)
                    : null;
            if (layout != null) {
                names.add(sheet);
                found = layout;
            }
        }
        if (names.size() > 1) {
            throw new UnusableContentException("Several sheets hold such a table: " + list(names)
                            + ". Send the workbook once for each, with sheet=<name>.")
                    .settledBy("sheet")
                    .among(names);
        }
        if (found == null) {
            throw refusal();
        }
        return found;
    }

    private @Nullable Layout search(Supplier<Rows> opener, byte separator, long lastLine) {
        List<List<String>> above = new ArrayList<>();
        Layout match = null;
        Header previous = null;
        boolean unitsMayFollow = false;
        int dataRows = 0;
        long bytes = 0;
        try (Rows rows = opener.get()) {
            Cells cells = rows.cells();
            while (rows.next() && bytes < MAX_PREAMBLE_BYTES && !isPast(cells.line, match, lastLine, dataRows)) {
                if (cells.width() == 0) {
                    continue;
                }
                List<String> texts = cells.texts();
                bytes += texts.stream().mapToInt(text -> text.length() + 1).sum();
                Header candidate = mayBeHeader(cells, texts) ? new Header(cells.line, texts, List.of()) : null;
                if (match != null && unitsMayFollow && isUnitRow(cells, texts)) {
                    Header header =
                            new Header(match.header().line(), match.header().names(), texts);
                    match = new Layout(opener, separator, match.preamble(), header, texts, cells.line);
                    unitsMayFollow = false;
                } else if (candidate != null
                        && (match == null || isBetter(candidate, match.header()))
                        && rule.accepts(candidate)) {
                    match = new Layout(opener, separator, List.copyOf(above), candidate, List.of(), cells.line);
                    unitsMayFollow = true;
                    dataRows = 0;
                } else {
                    unitsMayFollow = false;
                    dataRows = cells.numericCount(2) == 2 ? dataRows + 1 : 0;
                }
                if (cells.numericCount(texts.size()) * 3 >= texts.size()) {
                    if (previous != null) {
                        consider(previous, cells, separator);
                    }
                    previous = null;
                } else if (candidate != null && (previous == null || !isUnitRow(cells, texts))) {
                    consider(candidate, null, separator);
                    previous = candidate;
                }
                above.add(texts);
            }
        }
        return match;
    }

    private static boolean isPast(long line, @Nullable Layout match, long lastLine, int dataRows) {
        return match == null
                ? line > lastLine
                : dataRows >= 2 || line > match.header().line() + ROWS_AFTER_MATCH;
    }

    private static boolean mayBeHeader(Cells cells, List<String> texts) {
        return texts.size() >= 2
                && IntStream.range(0, texts.size()).anyMatch(cell -> !cells.isBlank(cell) && !cells.isNumeric(cell))
                && texts.stream().allMatch(text -> text.length() <= MAX_NAME_LENGTH);
    }

    private static boolean isBetter(Header candidate, Header best) {
        return isComment(candidate) == isComment(best) ? candidate.namedCount() > best.namedCount() : isComment(best);
    }

    private static boolean isComment(Header header) {
        String first = header.names().get(0);
        return first.startsWith("#") && first.length() > 1;
    }

    private static boolean isUnitRow(Cells cells, List<String> texts) {
        return cells.numericCount(1) == 0
                && texts.stream()
                        .anyMatch(text -> text.startsWith("[")
                                || text.startsWith("(")
                                || Unit.isKnown(text)
                                || Names.key(text).equals("unit")
                                || Names.key(text).equals("units"));
    }

    /** For the refusal: the widest row of names, and best of all one with data of its width under it. */
    private void consider(Header candidate, @Nullable Cells below, byte separator) {
        boolean fits =
                below != null && Math.abs(below.width() - candidate.names().size()) <= 1;
        double score = candidate.namedCount() * (fits ? 100 : 1) * (separator == DelimitedRows.BLANKS ? 0.1 : 1);
        if (score > likeliestScore) {
            likeliest = candidate;
            likeliestScore = score;
        }
    }

    private UnusableContentException refusal() {
        return likeliest != null
                ? rule.refusal(likeliest)
                : new UnusableContentException("No header was found in the first " + MAX_ROWS
                        + " lines. Send a table with a row that names its columns.");
    }

    private static String list(List<String> sheets) {
        return sheets.stream().limit(20).map(UnusableContentException::quote).collect(Collectors.joining(", "));
    }
}
