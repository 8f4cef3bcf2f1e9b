package org.firedamp.formats.samples;

import java.util.List;
import org.firedamp.formats.vocabulary.Field;
import org.jspecify.annotations.Nullable;

/** Notices a column whose values are possible, but lie nearly all where a wrong unit would put them. */
final class Suspicion {
    /** A grave one is refused until the sender confirms the unit. */
    private record Band(Field field, double from, double to, double share, boolean grave, String doubt) {}

    private static final List<Band> BANDS = List.of(
            new Band(
                    Field.CH4_PPM, 1600, 4000, 0.5, true, "The values are 1000 times those of open air, as if in ppb."),
            new Band(
                    Field.CH4_PPM,
                    0.0016,
                    0.004,
                    0.5,
                    true,
                    "The values are a thousandth of those of open air, as if in ppm."),
            new Band(
                    Field.CH4_PPM,
                    1.6e-6,
                    4e-6,
                    0.5,
                    true,
                    "The values are a millionth of those of open air, as if in mol/mol."),
            new Band(
                    Field.CH4_PPM,
                    1600,
                    1e6,
                    0.9,
                    false,
                    "The values are far above those of any plume in open air, as if in ppb."),
            new Band(
                    Field.CH4_PPM,
                    1.6e-4,
                    4e-4,
                    0.5,
                    true,
                    "The values are a ten-thousandth of those of open air, as if in per cent."),
            new Band(
                    Field.CO2_PPM,
                    0.03,
                    0.6,
                    0.9,
                    false,
                    "The values are far below those of open air, as if in per cent or mmol/mol."),
            new Band(Field.CO2_PPM, 3e5, 6e5, 0.9, false, "The values are 1000 times those of open air, as if in ppb."),
            new Band(
                    Field.H2O_PPM,
                    0.05,
                    40,
                    0.9,
                    false,
                    "The values fit only dried air, as if in per cent or mmol/mol."),
            new Band(
                    Field.TEMPERATURE_K,
                    323,
                    345,
                    0.5,
                    false,
                    "The values are over 50 degC, as if in degF or from inside an instrument."),
            new Band(Field.D13C_PERMIL, 0, 50, 0.5, false, "The values are above zero, as if their sign were lost."),
            new Band(Field.D2H_PERMIL, 0, 200, 0.5, false, "The values are above zero, as if their sign were lost."),
            new Band(Field.CH4_PPM, 0, 0, 1, false, "Every value is zero."),
            new Band(
                    Field.CH4_PERCENT,
                    1e-9,
                    0.01,
                    0.9,
                    false,
                    "The values are under 0.01 %, as if they were fractions of 1."),
            new Band(
                    Field.CH4_PERCENT,
                    2,
                    100,
                    0.5,
                    false,
                    "The values are over 2 %, which fits drainage gas but not ventilation air."),
            new Band(
                    Field.AIRFLOW_M3_MIN,
                    1e-9,
                    700,
                    0.9,
                    false,
                    "The values are under 700 m3/min, little for a shaft, as if in m3/s."),
            new Band(
                    Field.AIRFLOW_M3_MIN,
                    50_000,
                    100_000,
                    0.5,
                    false,
                    "The values are over 50000 m3/min, much for a shaft, as if in m3/h."),
            new Band(
                    Field.WIND_FROM_DEG,
                    -Math.PI,
                    2 * Math.PI,
                    1,
                    false,
                    "Every direction is within 6.3 degrees of north, as if in radians."),
            new Band(
                    Field.COLUMN_ANOMALY_MOLEC_CM2,
                    -1e10,
                    1e10,
                    1,
                    true,
                    "The values are far too small for molecules per cm2, as if in mol/m2 or per cent."),
            new Band(Field.WIND_SPEED_M_S, 30, 120, 0.5, false, "The values are over 30 m/s, a storm near the ground."),
            new Band(
                    Field.PRESSURE_HPA,
                    10,
                    300,
                    0.9,
                    true,
                    "The values are under 300 hPa, as if in kPa or from inside an analyser."));

    private final Band[] bands;
    private final long[] counts;
    private boolean grave;

    Suspicion(Field field) {
        this.bands = BANDS.stream().filter(band -> band.field == field).toArray(Band[]::new);
        this.counts = new long[bands.length];
    }

    void add(double value) {
        for (int i = 0; i < bands.length; i++) {
            counts[i] += value >= bands[i].from && value <= bands[i].to ? 1 : 0;
        }
    }

    /** What looks wrong, given how many values there were; or null. */
    @Nullable
    String doubt(long values) {
        for (int i = 0; i < bands.length; i++) {
            if (values > 0 && counts[i] >= bands[i].share * values) {
                grave = bands[i].grave;
                return bands[i].doubt;
            }
        }
        return null;
    }

    /** Of the last doubt. */
    boolean isGrave() {
        return grave;
    }
}
