package org.firedamp.formats.instrument;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Names;

/** The times of an ICARTT or NASA Ames file: counted from midnight UTC of the header's date. */
final class AmesTimes implements RowTimes {
    private static final double DAY_S = 86_400;
    private static final Pattern STEP =
            Pattern.compile("(?i)(?<![a-z])(s|secs?|seconds?|minutes?|hours?|days?)(?![a-z])");
    private static final Pattern UNIVERSAL = Pattern.compile("(?i)(?<![a-z])(ut|utc|gmt)(?![a-z])");
    private static final Pattern OTHER_ORIGIN = Pattern.compile(
            "(?i)local|launch|take.?off|release|julian|of.year|jan|(since|from|after)\\W+(19|20)\\d\\d|start of (?!(the )?day)");
    private static final Pattern MIDDLE = Pattern.compile("(time|utc)mid|mid(point)?(time|utc)");
    private static final Pattern STOP = Pattern.compile("(time|utc)(stop|end)|(stop|end)(time|utc)(ofmeasurement)?");

    private final Table table;
    private final Dialect.Coding coding;
    private final double stepS;
    private final int middle;
    private final int stop;
    private double originS;
    private double previousS = Double.NaN;

    AmesTimes(AmesHeader header, boolean isIcartt, Table table, Dialect dialect, Dialect.Coding coding) {
        this.table = table;
        this.coding = coding;
        this.stepS = stepS(header.timeLine, isIcartt);
        this.originS = header.date.toEpochDay() * DAY_S;
        this.middle = dialect.consult(column(table, MIDDLE));
        this.stop = dialect.consult(column(table, STOP));
        dialect.consult(0);
    }

    @Override
    public long epochMillis() {
        double startS = table.number(0) * stepS;
        if (!(startS >= 0)) {
            return TimeColumn.MISSING;
        }
        // The count should run on past midnight, but some files start it again.
        if (previousS <= DAY_S && previousS - startS > DAY_S / 2) {
            originS += DAY_S;
            table.findings().note("the time starts again from midnight, and was read as the next day's", table.line());
        }
        previousS = startS;
        double toMiddleS = after(middle, startS);
        if (Double.isNaN(toMiddleS)) {
            toMiddleS = after(stop, startS) / 2;
        }
        return RowTimes.ofSeconds(originS + startS + (toMiddleS >= 0 && toMiddleS <= 31 * DAY_S ? toMiddleS : 0));
    }

    private double after(int column, double startS) {
        double laterS = column < 0 ? Double.NaN : coding.decode(column, table.number(column)) * stepS - startS;
        return laterS < -DAY_S / 2 ? laterS + DAY_S : laterS;
    }

    private static int column(Table table, Pattern name) {
        List<String> names = table.header().names();
        return IntStream.range(1, names.size())
                .filter(c -> name.matcher(Names.key(names.get(c))).matches())
                .findFirst()
                .orElse(-1);
    }

    private static double stepS(String line, boolean isIcartt) {
        Matcher step = STEP.matcher(line);
        char unit = step.find()
                ? Character.toLowerCase(step.group().charAt(0))
                : isIcartt || UNIVERSAL.matcher(line).find() ? 's' : '?';
        // Days may count from 0 or from 1, except in the wording of the EBAS archive.
        if (unit == '?'
                || OTHER_ORIGIN.matcher(line).find()
                || (unit == 'd' && !Names.key(line).contains("filereferencepoint"))) {
            throw new UnusableContentException(
                            "The first variable, " + quote(line) + ", is not a time since midnight UTC."
                                    + " If it is a time, give such as unit.time=seconds since 2022-06-14T00:00+02:00.")
                    .atLine(9)
                    .settledBy("unit.time");
        }
        return unit == 's' ? 1 : unit == 'm' ? 60 : unit == 'h' ? 3600 : DAY_S;
    }
}
