package org.firedamp.service.paging;

import java.util.List;

/** An answer that also comes as CSV, for {@code Accept: text/csv} or {@code format=csv}. */
public interface Tabular {

    /** One record per line. Nested fields become columns such as {@code topDown.rateKgPerHour}. */
    List<?> rows();
}
