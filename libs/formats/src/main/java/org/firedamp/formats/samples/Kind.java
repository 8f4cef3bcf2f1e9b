package org.firedamp.formats.samples;

import static org.firedamp.formats.vocabulary.Field.AIRFLOW_M3_MIN;
import static org.firedamp.formats.vocabulary.Field.ALTITUDE_M;
import static org.firedamp.formats.vocabulary.Field.BOUNDARY_LAYER_M;
import static org.firedamp.formats.vocabulary.Field.CH4_PERCENT;
import static org.firedamp.formats.vocabulary.Field.CH4_PPM;
import static org.firedamp.formats.vocabulary.Field.CNR_DB;
import static org.firedamp.formats.vocabulary.Field.CO2_PPM;
import static org.firedamp.formats.vocabulary.Field.END;
import static org.firedamp.formats.vocabulary.Field.H2O_PPM;
import static org.firedamp.formats.vocabulary.Field.HEIGHT_M;
import static org.firedamp.formats.vocabulary.Field.LAT;
import static org.firedamp.formats.vocabulary.Field.LON;
import static org.firedamp.formats.vocabulary.Field.PRESSURE_HPA;
import static org.firedamp.formats.vocabulary.Field.RATE_KG_H;
import static org.firedamp.formats.vocabulary.Field.SIGMA_KG_H;
import static org.firedamp.formats.vocabulary.Field.SOURCE;
import static org.firedamp.formats.vocabulary.Field.STATION;
import static org.firedamp.formats.vocabulary.Field.TEMPERATURE_K;
import static org.firedamp.formats.vocabulary.Field.WIND_FROM_DEG;
import static org.firedamp.formats.vocabulary.Field.WIND_SPEED_M_S;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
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
    WIND(
            List.of(WIND_SPEED_M_S, WIND_FROM_DEG),
            List.of(STATION, LAT, LON, HEIGHT_M, ALTITUDE_M, TEMPERATURE_K, PRESSURE_HPA, BOUNDARY_LAYER_M, CNR_DB)),
    SHAFT_SENSORS(List.of(CH4_PERCENT, AIRFLOW_M3_MIN), List.of(SOURCE, STATION, TEMPERATURE_K, PRESSURE_HPA)),
    SHAFT_RATES(List.of(RATE_KG_H), List.of(SOURCE, END, SIGMA_KG_H));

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

    /** The required fields, then the optional ones. */
    public List<Field> fields() {
        return fields;
    }

    /** Whether each row belongs to a registered source. */
    public boolean isShaftData() {
        return fields.contains(SOURCE);
    }
}
