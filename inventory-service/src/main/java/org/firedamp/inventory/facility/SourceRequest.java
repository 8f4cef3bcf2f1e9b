package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A source as an admin gives it. The defaults are the sensor errors of Förster et al. 2025, Sect. 2.7. */
record SourceRequest(
        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String name,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        String facility,

        @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
        SourceType type,

        @Nullable Double lat,
        @Nullable Double lon,

        @Schema(description = "The share of the measured air that leaks in at the shaft head.", defaultValue = "0")
        @Nullable
        Double leakPercent,

        @Schema(description = "The methane sensor's systematic error.", defaultValue = "0.1") @Nullable
        Double ch4ErrorPercentagePoints,

        @Schema(description = "The air flow's systematic error.", defaultValue = "100") @Nullable
        Double airflowErrorM3PerMin,

        @Schema(description = "Its first day in use, in UTC.") @Nullable
        LocalDate activeFrom,

        @Schema(description = "Its last day in use, in UTC.") @Nullable
        LocalDate activeTo) {
    static final double USUAL_CH4_ERROR_PERCENTAGE_POINTS = 0.1;
    static final double USUAL_AIRFLOW_ERROR_M3_PER_MIN = 100;
}
