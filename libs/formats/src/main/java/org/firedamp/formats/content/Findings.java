package org.firedamp.formats.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects what the sender should know about a file that was read: skipped rows and warnings. */
public final class Findings {
    private static final int FIRST_LINES = 5;
    private static final int MAX_WARNINGS = 100;

    private final Map<String, Tally> skipped = new LinkedHashMap<>();
    private final Map<String, Tally> noted = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private String file = "";

    /** Says which file the lines from now on are in. */
    public void enter(Content content) {
        file = content.name();
    }

    /** Counts a row that is left out. The reason is a fixed phrase, such as "the time is missing". */
    public void skip(String reason, long line) {
        skipped.computeIfAbsent(reason, r -> new Tally()).add(line, file);
    }

    /** Counts a row that is kept in spite of a flaw. All rows with one flaw, a fixed phrase, give one warning. */
    public void note(String flaw, long line) {
        if (noted.size() < MAX_WARNINGS || noted.containsKey(flaw)) {
            noted.computeIfAbsent(flaw, f -> new Tally()).add(line, file);
        }
    }

    public void warn(String warning) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(warning);
        }
    }

    public long rowsSkipped() {
        return skipped.values().stream().mapToLong(tally -> tally.count).sum();
    }

    public List<SkippedRows> skipped() {
        return skipped.entrySet().stream()
                .map(e -> new SkippedRows(e.getKey(), e.getValue().count, e.getValue().lines, e.getValue().files))
                .toList();
    }

    /** The warnings, with one for each flaw noted and one for each reason to skip. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(flawSentences());
        all.addAll(skipSentences());
        return List.copyOf(all);
    }

    /** The refusal of a file that gave no row. */
    public UnusableContentException nothingUsable() {
        return new UnusableContentException(
                skipped.isEmpty()
                        ? "The file has a header but no rows. Send the file with its data."
                        : "No row can be used. " + String.join(" ", skipSentences())
                                + flawSentences().stream()
                                        .limit(FIRST_LINES)
                                        .map(" "::concat)
                                        .collect(Collectors.joining()));
    }

    private List<String> flawSentences() {
        return noted.entrySet().stream()
                .map(e -> "In " + e.getValue().describe() + " " + e.getKey() + ".")
                .toList();
    }

    private List<String> skipSentences() {
        return skipped.entrySet().stream()
                .map(e -> "Skipped " + e.getValue().describe() + ": " + e.getKey() + ".")
                .toList();
    }

    private static final class Tally {
        private final List<Long> lines = new ArrayList<>();
        private final List<String> files = new ArrayList<>();
        private long count;

        void add(long line, String file) {
            if (count++ < FIRST_LINES) {
                lines.add(line);
                if (!file.isEmpty()) {
                    files.add(file);
                }
            }
        }

        String describe() {
            String first =
                    IntStream.range(0, lines.size()).mapToObj(this::place).collect(Collectors.joining(", "));
            return count == 1
                    ? "1 row (line " + first + ")"
                    : count + " rows (lines " + first + (count > FIRST_LINES ? ", …)" : ")");
        }

        /** A file is named after the last of its lines. */
        private String place(int i) {
            boolean last = i < files.size()
                    && (i + 1 == files.size() || !files.get(i + 1).equals(files.get(i)));
            return lines.get(i) + (last ? " of " + UnusableContentException.quote(files.get(i)) : "");
        }
    }
}
