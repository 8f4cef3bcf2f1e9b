package org.firedamp.formats.instrument;

import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/** LI-COR's LI-7810 trace gas analyser. Its methane is in dry air. */
final class Li7810 extends LicorTable {
    /** Bits of DIAG: the laser is being adjusted, a scan is incomplete, or the analyser is starting up. */
    private static final int NOISY = 0x001F;
    /** A bad fit, unregulated pressure or temperature, a clogged inlet, or not ready. */
    private static final int INVALID = 0x01E0;

    Li7810() {
        super("li-7810");
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("DATAH", "SECONDS", "NDX") || head.hasLineWith("DATAH", "CAVITY_P");
    }

    @Override
    void describeModel(Table table, Dialect dialect) {
        int diagnostics = dialect.consult("DIAG");
        dialect.column(Field.CH4_PPM, Unit.PPB, "CH4")
                .column(Field.CO2_PPM, Unit.PPM, "CO2")
                .column(Field.H2O_PPM, Unit.PPM, "H2O")
                .withhold(Field.TEMPERATURE_K, Field.PRESSURE_HPA)
                .flag(() -> Analysers.hasAny(table, diagnostics, NOISY), "DIAG says that the gases may be noisy");
        Analysers.invalidWhere(
                dialect, () -> Analysers.hasAny(table, diagnostics, INVALID), "DIAG marks the measurement as invalid");
    }
}
