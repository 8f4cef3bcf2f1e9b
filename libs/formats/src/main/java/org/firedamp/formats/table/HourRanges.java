package org.firedamp.formats.table;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.table.Timestamp.DAY_MS;
import static org.firedamp.formats.table.Timestamp.NONE;

import java.util.function.Supplier;
import org.firedamp.formats.content.UnusableContentException;
import org.jspecify.annotations.Nullable;

/**
 * Tells a range of hours from what is spelled alike: 06:00-07:00 may be six o'clock at UTC-7, and 06-10 may be ten past
 * six. Down a column the end of a range moves with its start, and an offset does not.
 */
final class HourRanges {
    private static final int CLEAR_LEAD = 20;

    private final Header header;
    private final Supplier<Rows> data;
    private final int column;
    private @Nullable Integer lead;

    HourRanges(Header header, Supplier<Rows> data, int column) {
        this.header = header;
        this.data = data;
        this.column = column;
    }

    /** Leaves the stamp with the meaning that its column shows. False if it then has none. */
    boolean settle(Timestamp stamp, Cells cells) {
        if (stamp.doubt == Timestamp.Doubt.CERTAIN) {
            return true;
        }
        if (lead == null) {
            lead = leadOfRanges(stamp.doubt == Timestamp.Doubt.ISO_OFFSET ? -1 : 0);
        }
        if (stamp.doubt == Timestamp.Doubt.MINUTES) {
            return lead > 0 || (lead == 0 && stamp.year == NONE);
        }
        if (lead == 0) {
            throw new UnusableContentException(quote(cells.text(column))
                            + " may be a range of hours or a time with its offset from UTC, and the column does not"
                            + " show which. Write a range as 06:00 - 07:00, or an offset as 06:00:00-07:00.")
                    .atLine(cells.line)
                    .inColumn(header.label(column));
        }
        if (lead < 0) {
            stamp.offsetMs = -stamp.untilMs;
            stamp.untilMs = NONE;
        }
        return true;
    }

    /** The rows that speak for ranges, less those that speak against. */
    private int leadOfRanges(int headStart) {
        Timestamp stamp = new Timestamp();
        int votes = headStart;
        int from = NONE;
        int until = NONE;
        try (Rows rows = data.get()) {
            while (Math.abs(votes) < CLEAR_LEAD && rows.next()) {
                if (!stamp.read(rows.cells(), column) && !stamp.readClock(rows.cells(), column)) {
                    continue;
                }
                if (stamp.untilMs == NONE) {
                    votes -= stamp.offsetMs == NONE ? 0 : 1;
                    continue;
                }
                if (stamp.doubt == Timestamp.Doubt.CERTAIN) {
                    votes++;
                } else if (from != NONE) {
                    votes += vote(from, until, stamp.clockMs, stamp.untilMs % DAY_MS);
                }
                from = stamp.clockMs;
                until = stamp.untilMs % DAY_MS;
            }
        }
        return votes;
    }

    private static int vote(int from, int until, int nextFrom, int nextUntil) {
        if (from == nextFrom || until == nextUntil) {
            return from == nextFrom && until == nextUntil ? 0 : -1;
        }
        boolean equallyLong = (until - from - (nextUntil - nextFrom)) % DAY_MS == 0;
        return equallyLong || nextFrom == until || nextUntil == from ? 1 : 0;
    }
}
