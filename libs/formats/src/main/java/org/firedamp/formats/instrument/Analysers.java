package org.firedamp.formats.instrument;

import java.util.function.BooleanSupplier;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;

/** What gas analysers' logs have in common. */
final class Analysers {
    private Analysers() {}

    /** Makes the gases missing in the rows that the analyser itself calls invalid. */
    static void invalidWhere(Dialect dialect, BooleanSupplier isInvalid, String cause) {
        dialect.flag(
                isInvalid,
                cause + ", so the gases are read as missing",
                Field.CH4_PPM,
                Field.CO2_PPM,
                Field.H2O_PPM,
                Field.D13C_PERMIL,
                Field.D2H_PERMIL);
    }

    /** Whether the current row's status word has any of the bits. One that is missing has none. */
    static boolean hasAny(Table table, int column, int bits) {
        double word = table.number(column);
        return word > 0 && ((long) word & bits) != 0;
    }

    /** Warns where a valve switches between inlets, since one of them is often a calibration gas. */
    static void watchValve(Table table, Dialect dialect, String name) {
        int column = dialect.consult(name);
        double[] first = {Double.NaN};
        if (column >= 0) {
            dialect.flag(
                    () -> {
                        double position = table.number(column);
                        first[0] = Double.isNaN(first[0]) ? position : first[0];
                        return Math.abs(position - first[0]) > 0;
                    },
                    name
                            + " differs from the first row's: the gas may be from another inlet or a calibration cylinder");
        }
    }
}
