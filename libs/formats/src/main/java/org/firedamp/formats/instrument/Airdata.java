package org.firedamp.formats.instrument;

import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.vocabulary.Field;

/** A drone's log as Airdata exports it: ten rows a second, with a clock of whole seconds and a count of milliseconds. */
final class Airdata extends InstrumentTable {
    /** Before it has a fix, a drone's clock reads 1970 or 1980. */
    private static final long CLOCK_SET_MS =
            Instant.parse("2000-01-01T00:00:00Z").toEpochMilli();

    private static final long MAX_DISAGREEMENT_MS = 2000;
    private static final String COUNTER = "time(millisecond)";
    private static final String[] CLOCK = {"datetime(utc)", "datetime(local)"};

    Airdata() {
        super("airdata", Kind.POSITIONS);
    }

    /** With methane joined to it, it is a table like any other. */
    @Override
    boolean recognises(Head head) {
        return head.hasLineWith(COUNTER, "datetime", "latitude") && !head.hasLineWith(COUNTER, "CH4");
    }

    @Override
    boolean isHeader(Header row) {
        return row.has(COUNTER) && row.has(CLOCK);
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        Header header = file.table().header();
        List<String> aboveGround = inAnyUnit("height_above_ground_at_drone_location");
        int height = file.filledColumns(aboveGround).stream()
                .findFirst()
                .orElse(header.find(inAnyUnit("height_above_takeoff", "ascent").toArray(String[]::new)));
        // The wind in an export is estimated from the drone's tilt.
        dialect.column(Field.HEIGHT_M, height)
                .withhold(Field.WIND_SPEED_M_S, Field.WIND_FROM_DEG)
                .times(times(file, dialect.consult(CLOCK), dialect.consult(COUNTER)));
    }

    private static List<String> inAnyUnit(String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name + "(feet)", name + "(meters)", name + "(m)"))
                .toList();
    }

    /** The counter is tied to the clock at the rows where the clock ticks. */
    private static RowTimes times(OpenFile file, int clock, int counter) {
        LongStream.Builder atTicks = LongStream.builder();
        LongStream.Builder atAnyRow = LongStream.builder();
        file.lookAhead(ahead -> {
            RowTimes stamps = ahead.times(clock, -1);
            long[] previous = {0, 0};
            return () -> {
                long stamp = stamps.epochMillis();
                double count = ahead.number(counter);
                if (stamp > CLOCK_SET_MS && Math.abs(count) < 1e12) {
                    atAnyRow.add(stamp - (long) count);
                    // Newest first, the tick is in the row before.
                    if (Math.abs(stamp - previous[0]) == 1000) {
                        atTicks.add(stamp > previous[0] ? stamp - (long) count : previous[0] - previous[1]);
                    }
                    previous[0] = stamp;
                    previous[1] = (long) count;
                }
            };
        });
        long origin = OpenFile.median(atTicks.build(), atAnyRow.build().max().orElse(0));
        Table table = file.table();
        RowTimes stamps = table.times(clock, -1);
        return () -> {
            long stamp = stamps.epochMillis();
            double counted = origin + table.number(counter);
            if (stamp < CLOCK_SET_MS) {
                return TimeColumn.MISSING;
            } else if (Math.abs(counted - stamp) <= MAX_DISAGREEMENT_MS) {
                return Math.round(counted);
            }
            table.findings()
                    .note(
                            "the count of milliseconds disagrees with the clock, whose whole second was used",
                            table.line());
            return stamp;
        };
    }
}
