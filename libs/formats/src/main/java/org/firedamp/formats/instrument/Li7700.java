package org.firedamp.formats.instrument;

import java.util.stream.Stream;
import org.firedamp.formats.samples.Dialect;
import org.firedamp.formats.table.Head;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;

/**
 * LI-COR's LI-7700, logged alone or by an eddy covariance system. Its path is open, so its temperature and pressure are
 * the air's, and its methane is in moist air. CH4D is a density, not a dry mole fraction.
 */
final class Li7700 extends LicorTable {
    /**
     * Bits of the diagnostic value, from the manual's table 6-2: not ready, no signal, reference unlocked, bad
     * thermocouple, laser or block temperature unregulated, mirror spinning, washer on, calibrating.
     */
    private static final int INVALID = 0xFF20;

    private static final double WEAK_SIGNAL_PERCENT = 10;

    Li7700() {
        super("li-7700");
    }

    @Override
    boolean recognises(Head head) {
        return Stream.of("RSSI", "CH4D", "CH4 Signal Strength").anyMatch(name -> head.hasLineWith("DATAH", name));
    }

    @Override
    void describeModel(Table table, Dialect dialect) {
        int diagnostics = dialect.consult("CH4 Diagnostic Value", "DIAG");
        int signal = dialect.consult("CH4 Signal Strength", "RSSI");
        int methane = table.header().find("CH4", "CH4 (umol/mol)");
        dialect.unit(Field.CH4_PPM, Unit.PPM)
                .column(Field.CH4_PPM, methane)
                .wet(methane)
                .column(Field.CO2_PPM, Unit.PPM, "CO2 dry(umol/mol)", "CO2 (umol/mol)")
                .column(Field.H2O_PPM, Unit.MMOL_PER_MOL, "H2O (mmol/mol)")
                .column(Field.TEMPERATURE_K, Unit.CELSIUS, "CH4 Temperature", "TEMP")
                .column(Field.PRESSURE_HPA, Unit.KILOPASCAL, "CH4 Pressure", "PRESSURE")
                .withhold(Field.CH4_PPM, Field.CO2_PPM, Field.H2O_PPM, Field.TEMPERATURE_K, Field.PRESSURE_HPA)
                .flag(
                        () -> Analysers.hasAny(table, diagnostics, INVALID),
                        "the diagnostic value reports a fault, cleaning or calibration, so methane is read as missing",
                        Field.CH4_PPM)
                .flag(
                        () -> table.number(signal) < WEAK_SIGNAL_PERCENT,
                        "the signal strength is under 10 %, so methane may be noisy");
    }
}
