package org.firedamp.inventory.listing;

import java.math.BigDecimal;
import org.firedamp.formats.table.Table;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** What the readers of registers make of a row's cells. */
final class Cells {
    private Cells() {}

    static @Nullable String text(Table table, int column) {
        String text = Texts.oneLine(table.text(column));
        return text.isEmpty() || text.equals("-") ? null : text;
    }

    /** Registers write 0, 0 for a position that they lack. */
    static @Nullable Position position(double lat, double lon) {
        return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat != 0 || lon != 0) ? new Position(lat, lon) : null;
    }

    static @Nullable Position noted(@Nullable Position position, Table table) {
        if (position == null) {
            table.findings()
                    .note("the position is missing or impossible, so no box will find the release", table.line());
        }
        return position;
    }

    /** Without the rounding error that a product with a power of ten has. */
    static double scaled(double value, int powerOfTen) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).scaleByPowerOfTen(powerOfTen).doubleValue()
                : value;
    }
}
