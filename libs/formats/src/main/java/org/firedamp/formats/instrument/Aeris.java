package org.firedamp.formats.instrument;

import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.samples.Kind;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.vocabulary.Field;

/** Aeris's MIRA analysers. Every pressure and temperature in their logs is from inside. */
final class Aeris extends InstrumentTable {
    Aeris() {
        super("aeris", Kind.IN_SITU);
    }

    @Override
    boolean recognises(Head head) {
        return head.hasLineWith("Time Stamp", "Inlet Number");
    }

    @Override
    boolean isHeader(Header row) {
        return row.has("Inlet Number");
    }

    @Override
    void describe(OpenFile file, Dialect dialect) {
        dialect.withhold(Field.TEMPERATURE_K, Field.PRESSURE_HPA);
        Analysers.watchValve(file.table(), dialect, "Inlet Number");
    }
}
