package org.firedamp.formats.samples;

import java.util.Map;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.formats.options.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Decides which rows are kept, and gives the reason for each that is not. */
final class RowFilter {
    /** Below it a Windcube's wind is commonly not trusted. */
    private static final double WEAK_CNR_DB = -22;

    private final Kind kind;
    private final @Nullable BoundingBox box;
    private final @Nullable Double minCnrDb;
    private final Findings findings;

    RowFilter(Kind kind, ReadOptions options, Findings findings) {
        this.kind = kind;
        this.box = options.bbox();
        this.minCnrDb = options.minCnrDb();
        this.findings = findings;
    }

    /** Any one value keeps a row, except that a row of wind needs some wind. */
    boolean[] rowsWithValues(Map<Column, double[]> numbers, int size) {
        boolean[] hasValue = new boolean[size];
        numbers.forEach((column, values) -> {
            if (kind != Kind.WIND || column == Column.WIND_SPEED_M_S || column == Column.WIND_FROM_DEG) {
                for (int row = 0; row < size; row++) {
                    hasValue[row] |= !Double.isNaN(values[row]);
                }
            }
        });
        return hasValue;
    }

    boolean[] keep(
            boolean[] hasValue,
            Map<Column, double[]> numbers,
            String @Nullable [] sources,
            @Nullable Channel cnr,
            long[] lines) {
        double[] lat = numbers.get(Column.LAT);
        double[] lon = numbers.get(Column.LON);
        if (box != null && (lat == null || lon == null)) {
            throw new UnusableContentException("The file has no positions for bbox to select from. Leave bbox out.")
                    .settledBy("bbox");
        }
        if (minCnrDb != null && cnr == null) {
            findings.warn("The file has no carrier-to-noise ratio, so minCnrDb was not used.");
        }
        boolean[] keep = new boolean[hasValue.length];
        for (int row = 0; row < keep.length; row++) {
            if (!hasValue[row]) {
                findings.skip(kind == Kind.WIND ? "there is no wind" : "there is no usable value", lines[row]);
            } else if (sources != null && sources[row].isEmpty()) {
                findings.skip("the source is missing", lines[row]);
            } else if (box != null && lat != null && lon != null && !box.contains(lat[row], lon[row])) {
                findings.skip("the position is not inside bbox", lines[row]);
            } else {
                keep[row] = cnr == null || isStrongEnough(cnr.values[row], lines[row]);
            }
        }
        return keep;
    }

    private boolean isStrongEnough(double cnrDb, long line) {
        if (minCnrDb != null && cnrDb < minCnrDb) {
            findings.skip("the signal is weaker than minCnrDb", line);
            return false;
        }
        if (minCnrDb == null && cnrDb < WEAK_CNR_DB) {
            findings.note("the signal is weaker than -22 dB; give minCnrDb to leave such rows out", line);
        }
        return true;
    }
}
