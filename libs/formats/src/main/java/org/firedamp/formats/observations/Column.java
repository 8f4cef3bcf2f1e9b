package org.firedamp.formats.observations;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The canonical columns beside time. Each name carries its unit. */
public enum Column {
    /** The end of the interval that a rate stands for, in milliseconds since 1970. The row's time is its start. */
    END,
    /** The id of the source that a row of shaft data belongs to. */
    SOURCE,
    STATION,
    LAT,
    LON,
    /** Above the ground. */
    HEIGHT_M,
    /** Above the sea. */
    ALTITUDE_M,
    /** In dry air, where the file has it. */
    CH4_PPM,
    CO2_PPM,
    H2O_PPM,
    WIND_SPEED_M_S,
    WIND_FROM_DEG,
    CH4_PERCENT,
    AIRFLOW_M3_MIN,
    TEMPERATURE_K,
    PRESSURE_HPA,
    BOUNDARY_LAYER_M,
    COLUMN_ANOMALY_MOLEC_CM2,
    XCH4_PPB,
    D13C_PERMIL,
    D2H_PERMIL,
    RATE_KG_H,
    SIGMA_KG_H,
    /** The XCH4 that a steady kg/h adds. In a grid, for a pressure of 1013.25 hPa at the ground. */
    SENSITIVITY_PPB_PER_KG_H,
    /** A cell's place in a transport model's grid, from 0. */
    GRID_ROW,
    GRID_COLUMN,
    /** How long a release's oldest methane has travelled when an output's interval begins. */
    RELEASE_AGE_S,
    WAVELENGTH_NM,
    /** In any unit that is proportional to the light. */
    RADIANCE,
    SOLAR_ZENITH_DEG,
    /** Of the ground in view, above the sea. */
    GROUND_ELEVATION_M,
    /** A model's radiance, in a table of weighting functions. */
    REFERENCE_RADIANCE,
    /** The change of its logarithm per relative change of methane. */
    WF_CH4,
    WF_CO2,
    WF_H2O,
    WF_TEMPERATURE;

    private final String header = name().toLowerCase(Locale.ROOT);

    public static Optional<Column> withHeader(String header) {
        return Arrays.stream(values()).filter(c -> c.header.equals(header)).findFirst();
    }

    /** The name in our own CSV, in JSON and in stored chunks. */
    public String header() {
        return header;
    }

    public boolean isText() {
        return this == SOURCE || this == STATION;
    }
}
