package org.firedamp.service.paging;

import java.util.List;

/** An answer that also comes as CSV, for {@code Accept: text/csv} or {@code format=csv}. */
public interface Tabular {

    /** One record per line. Nested fields become columns such as {@code topDown.rateKgPerHour}. */
    List<?> rows();

    /** A spreadsheet runs a cell that starts like a formula; an apostrophe keeps it text. */
    static String asText(String text) {
        return Formulas.disarm(text);
    }
}
