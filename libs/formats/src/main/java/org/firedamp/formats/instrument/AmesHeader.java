package org.firedamp.formats.instrument;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.Content;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.vocabulary.Names;

/** The header of file format index 1001, which ICARTT took over from NASA Ames. The first variable is the time. */
final class AmesHeader {
    /** A variable; a stored number times its scale is its value. */
    record Variable(String name, String unit, String description, double scale, double missing) {}

    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_NAME_LENGTH = 1000;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eEdD][+-]?\\d{1,3})?|(?i:nan)");
    private static final Pattern UNIT_IN_BRACKETS =
            Pattern.compile("([^,]+?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]([^()\\[\\]]*)");
    private static final Set<String> NO_UNIT = Set.of("none", "na", "unitless", "nounit");

    final int lineCount;
    final LocalDate date;
    /** The independent variable's line, whole. */
    final String timeLine;

    final List<Variable> variables = new ArrayList<>();

    private final List<String> lines;
    private final boolean isIcartt;
    private int read;

    AmesHeader(Content content, boolean isIcartt, Limits limits) {
        this.isIcartt = isIcartt;
        this.lines = Head.lines(content, MAX_BYTES);
        double[] first = numbers(2, "the number of header lines and the format index");
        if (first[1] != 1001) {
            throw refusal("The file format index is " + (int) first[1] + ", and only 1001, a time series, is read.");
        }
        this.lineCount = (int) first[0];
        read = 6;
        this.date = date();
        read = 8;
        this.timeLine = next("the independent variable");
        variables.add(variable(timeLine, 1, Double.NaN));
        double count = numbers(1, "the number of variables")[0];
        if (count >= limits.columns()) {
            throw new LimitExceededException(
                    "The file has more than the limit of " + limits.columns() + " columns. Send only those needed.");
        } else if (!(count >= 1)) {
            throw refusal("The header declares no variable.");
        }
        double[] scales = numbers((int) count, "a scale factor for each variable");
        double[] missing = numbers((int) count, "a missing value for each variable");
        for (int i = 0; i < scales.length; i++) {
            variables.add(variable(next("a line for each variable"), scales[i], missing[i]));
        }
        numbers(1, "the number of special comments");
        if (lineCount < read || lineCount > lines.size()) {
            throw refusal("The first line announces " + lineCount + " lines of header, which the file does not have.");
        }
    }

    /** The number after a keyword of the comments, such as ULOD_FLAG; or NaN. */
    double keyword(String name) {
        return lines.subList(read, lineCount).stream()
                .map(line -> line.replace("\"", "").strip())
                .filter(line -> line.regionMatches(true, 0, name, 0, name.length()))
                .map(line -> NUMBER.matcher(line.substring(name.length())))
                .filter(Matcher::find)
                .mapToDouble(number -> parse(number.group()))
                .findFirst()
                .orElse(Double.NaN);
    }

    private LocalDate date() {
        List<Integer> parts = Pattern.compile("\\d{1,9}")
                .matcher(next("the date"))
                .results()
                .limit(3)
                .map(n -> Integer.valueOf(n.group()))
                .toList();
        try {
            if (parts.size() == 3 && parts.get(0) >= 1900 && parts.get(0) < 2200) {
                return LocalDate.of(parts.get(0), parts.get(1), parts.get(2));
            }
        } catch (DateTimeException e) {
            throw refusal("The date of the data does not exist.");
        }
        throw refusal("This line should begin with the year, month and day of the data.");
    }

    private Variable variable(String line, double scale, double missing) {
        if (line.length() > MAX_NAME_LENGTH * 4) {
            throw refusal("This line is too long for the name of a variable.");
        }
        Matcher bracketed = UNIT_IN_BRACKETS.matcher(line);
        String[] parts = !isIcartt && line.length() < MAX_NAME_LENGTH && bracketed.matches()
                ? new String[] {bracketed.group(1), bracketed.group(2), bracketed.group(3)}
                : (line + ",,").split(isIcartt ? "[,;\\t]" : "[,;]", 3);
        String unit = parts[1].strip();
        return new Variable(
                parts[0].strip(), NO_UNIT.contains(Names.key(unit)) ? "" : unit, parts[2].strip(), scale, missing);
    }

    /** A list may run over several lines, and a remark may follow it. */
    private double[] numbers(int count, String what) {
        double[] numbers = new double[count];
        int found = 0;
        while (found < count) {
            String line = next(what);
            int before = found;
            // Between semicolons, a comma is a spreadsheet's decimal mark.
            for (String word : (line.contains(";") && isIcartt && !lines.get(0).contains(",")
                            ? line.replace(',', '.')
                            : line)
                    .split("[,;\\s]+", -1)) {
                if (!NUMBER.matcher(word).matches()) {
                    break;
                } else if (found == count) {
                    throw refusal("This line has more numbers than it should, which is " + what + ".");
                }
                numbers[found++] = parse(word);
            }
            if (found == before) {
                throw refusal("This line should give " + what + ".");
            }
        }
        return numbers;
    }

    private static double parse(String number) {
        return number.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(number.replaceAll("[dD]", "e"));
    }

    private String next(String what) {
        if (read >= lines.size()) {
            throw refusal("The header is cut before " + what + ".");
        }
        return lines.get(read++).replace("\"", "").strip();
    }

    private UnusableContentException refusal(String cause) {
        return new UnusableContentException(cause + " Send a whole ICARTT or NASA Ames 1001 file, or a plain table.")
                .atLine(Math.min(read, lines.size()));
    }
}
