package org.firedamp.formats.grid;

import java.time.Year;
import java.time.YearMonth;

/**
 * A calendar year, or one of its months.
 *
 * @param month from 1 to 12, or {@link #WHOLE_YEAR}
 */
public record Period(int year, int month) {
    public static final int WHOLE_YEAR = 0;

    public static Period ofYear(int year) {
        return new Period(year, WHOLE_YEAR);
    }

    public boolean isYear() {
        return month == WHOLE_YEAR;
    }

    public int hours() {
        return 24
                * (isYear() ? Year.of(year).length() : YearMonth.of(year, month).lengthOfMonth());
    }

    @Override
    public String toString() {
        return isYear() ? Integer.toString(year) : YearMonth.of(year, month).toString();
    }
}
