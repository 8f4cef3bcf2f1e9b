package org.firedamp.formats.samples;

import static org.firedamp.formats.vocabulary.Field.AIRFLOW_M3_MIN;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.BOUNDARY_LAYER_M;
import static org.firedamp.formats.vocabulary.Field.CH4_PERCENT;
import static org.firedamp.formats.vocabulary.Field.CH4_PPM;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.CO2_PPM;
import static org.firedamp.formats.vocabulary.Field.COLUMN_ANOMALY_MOLEC_CM2;
import static org.firedamp.formats.vocabulary.Field.D13C_PERMIL;
import static org.firedamp.formats.vocabulary.Field.D2H_PERMIL;
import static org.firedamp.formats.vocabulary.Field.END;
import static org.firedamp.formats.vocabulary.Field.GROUND_ELEVATION_M;
import static org.firedamp.formats.vocabulary.Field.H2O_PPM;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.RADIANCE;
import static org.firedamp.formats.vocabulary.Field.RATE_KG_H;
import static org.firedamp.formats.vocabulary.Field.REFERENCE_RADIANCE;
import static org.firedamp.formats.vocabulary.Field.SENSITIVITY_PPB_PER_KG_H;
import static org.firedamp.formats.vocabulary.Field.SIGMA_KG_H;
import static org.firedamp.formats.vocabulary.Field.SOLAR_ZENITH_DEG;
import static org.firedamp.formats.vocabulary.Field.SOURCE;
import static org.firedamp.formats.vocabulary.Field.STATION;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.WAVELENGTH_NM;
import static org.firedamp.formats.vocabulary.Field.WF_CH4;
import static org.firedamp.formats.vocabulary.Field.WF_CO2;
import static org.firedamp.formats.vocabulary.Field.WF_H2O;
import static org.firedamp.formats.vocabulary.Field.WF_TEMPERATURE;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;
import static org.firedamp.formats.vocabulary.Field.XCH4_PPB;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;

/** What a dataset is of: the fields that it must have, and those that are read when present. */
@SuppressWarnings("ImmutableEnumChecker") // List.of gives immutable lists.
public enum Kind {
    IN_SITU(
            List.of(CH4_PPM),
            List.of(
                    STATION,
                    LAT,
                    LON,
                    HEIGHT_M,
                    ALTITUDE_M,
                    CO2_PPM,
                    H2O_PPM,
                    WIND_SPEED_M_S,
                    WIND_FROM_DEG,
                    TEMPERATURE_K,
                    PRESSURE_HPA,
                    BOUNDARY_LAYER_M)),
    POSITIONS(
            List.of(LAT, LON),
            List.of(HEIGHT_M, ALTITUDE_M, WIND_SPEED_M_S, WIND_FROM_DEG, TEMPERATURE_K, PRESSURE_HPA)),
    WIND(
            List.of(WIND_SPEED_M_S, WIND_FROM_DEG),
            List.of(STATION, LAT, LON, HEIGHT_M, ALTITUDE_M, TEMPERATURE_K, PRESSURE_HPA, BOUNDARY_LAYER_M, CNR_DB)),
    SHAFT_SENSORS(List.of(CH4_PERCENT, AIRFLOW_M3_MIN), List.of(SOURCE, STATION, TEMPERATURE_K, PRESSURE_HPA)),
    SHAFT_RATES(List.of(RATE_KG_H), List.of(SOURCE, END, SIGMA_KG_H)),
    COLUMN_TRACK(List.of(COLUMN_ANOMALY_MOLEC_CM2, LAT, LON), List.of(HEIGHT_M, ALTITUDE_M, BOUNDARY_LAYER_M)),
    COLUMN_STATION(List.of(XCH4_PPB), List.of(STATION, LAT, LON, ALTITUDE_M, TEMPERATURE_K, PRESSURE_HPA)),
    SATELLITE(List.of(XCH4_PPB, LAT, LON), List.of(STATION, ALTITUDE_M, WIND_SPEED_M_S, WIND_FROM_DEG, PRESSURE_HPA)),
    /** A source is a release of the model, which need not be registered. A table needs stations as well. */
    TRANSPORT(List.of(SENSITIVITY_PPB_PER_KG_H, SOURCE), List.of(STATION)),
    /** Measured spectra, or a model's table of weighting functions. {@link SpectraLayouts} says what each needs. */
    SPECTRA(
            List.of(WAVELENGTH_NM, SOLAR_ZENITH_DEG, GROUND_ELEVATION_M),
            List.of(LAT, LON, RADIANCE, REFERENCE_RADIANCE, WF_CH4, WF_CO2, WF_H2O, WF_TEMPERATURE)),
    /** Needs at least one of the two deltas as well. */
    ISOTOPES(
            List.of(CH4_PPM),
            List.of(D13C_PERMIL, D2H_PERMIL, STATION, LAT, LON, HEIGHT_M, ALTITUDE_M, CO2_PPM, H2O_PPM));

    private final List<Field> required;
    private final List<Field> fields;

    Kind(List<Field> required, List<Field> optional) {
        this.required = required;
        this.fields = Stream.concat(required.stream(), optional.stream()).toList();
    }

    public static Optional<Kind> withId(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** As in the API: {@code in-situ}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A file needs a value of each in some row. Wind components stand in for speed and direction. */
    public List<Field> required() {
        return required;
    }

    /** The same for one upload: on-board weather is in-situ data without methane, if its sender says so. */
    public List<Field> required(ReadOptions options) {
        return this == IN_SITU && "".equals(options.header(CH4_PPM)) ? List.of() : required;
    }

    /** What to add to the refusal of a file that lacks a required field; empty if nothing can stand in. */
    public String wayOut(Field missing) {
        return this == IN_SITU && missing == CH4_PPM
                ? " If the file holds on-board weather and no methane, give column.ch4_ppm=none."
                : "";
    }

    /** The required fields, then the optional ones. */
    public List<Field> fields() {
        return fields;
    }

    /** Whether its rows may be cells, many at one time and anywhere on Earth. */
    public boolean mayBeGrid() {
        return this == WIND || this == SATELLITE || this == TRANSPORT;
    }

    /** Whether each row belongs to a registered source. */
    public boolean isShaftData() {
        return this == SHAFT_SENSORS || this == SHAFT_RATES;
    }
}
