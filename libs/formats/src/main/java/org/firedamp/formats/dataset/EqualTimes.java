package org.firedamp.formats.dataset;

import java.time.Instant;
import java.util.List;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.samples.Kind;
import org.jspecify.annotations.Nullable;

/** Counts rows that repeat the time of the row before them without being of another source, station or gate. */
final class EqualTimes {
    private static final List<Column> PLACE = List.of(Column.HEIGHT_M, Column.ALTITUDE_M, Column.LAT, Column.LON);
    private static final List<Column> PIXEL =
            List.of(Column.WAVELENGTH_NM, Column.SOLAR_ZENITH_DEG, Column.GROUND_ELEVATION_M);

    private final List<Column> place;
    private @Nullable Observations previous;
    private @Nullable Instant first;
    private long count;

    EqualTimes(Kind kind) {
        this.place = kind == Kind.SPECTRA ? PIXEL : kind.mayBeGrid() ? PLACE : List.of();
    }

    void add(Observations chunk) {
        if (previous != null) {
            compare(previous, previous.size() - 1, chunk, 0);
        }
        for (int row = 1; row < chunk.size(); row++) {
            compare(chunk, row - 1, chunk, row);
        }
        previous = chunk;
    }

    void warn(Findings findings) {
        if (count > 0) {
            findings.warn(count + (count == 1 ? " row has" : " rows have") + " the same time as another, first at "
                    + first + ". All are kept.");
        }
    }

    private void compare(Observations a, int rowA, Observations b, int rowB) {
        if (a.epochMillis(rowA) == b.epochMillis(rowB)
                && a.text(Column.SOURCE, rowA).equals(b.text(Column.SOURCE, rowB))
                && a.text(Column.STATION, rowA).equals(b.text(Column.STATION, rowB))
                && place.stream().allMatch(c -> Double.compare(a.number(c, rowA), b.number(c, rowB)) == 0)
                && count++ == 0) {
            first = b.time(rowB);
        }
    }
}
