package org.firedamp.inventory.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.Objects;
import org.firedamp.inventory.comparison.RecordRules;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.shaft.ShaftYear;
import org.jspecify.annotations.Nullable;

/** A source in a report, and what its own records say of the year. */
@Schema(name = "ReportSource")
record SourceYear(
        String id,
        String name,
        SourceType type,
        @Nullable LocalDate activeFrom,
        @Nullable LocalDate activeTo,

        @Schema(description = "Null if there are none that this key may see.") @Nullable
        ShaftYear records) {
    /** A shaft's swing in time, as in a comparison with an annual figure. A long gap does not average it away. */
    private static final double RELATIVE_SIGMA_OF_A_GAP = 0.35;

    @JsonProperty
    @Schema(
            description =
                    "False where the records cover less than half of the time. Their filled total is then no annual figure.")
    boolean standsForYear() {
        return records != null
                && records.filledKt() != null
                && (records.uptime() == null || records.uptime() >= RecordRules.LEAST_COVERAGE);
    }

    /** With its gaps filled where that is fair, or else only what was recorded. */
    double kt() {
        if (records == null) {
            return 0;
        }
        return standsForYear() ? Objects.requireNonNull(records.filledKt()) : records.measuredKt();
    }

    /** The sensors' error, and that of the time which was filled or in which a sensor was stuck. */
    double sigmaKt() {
        if (records == null || kt() == 0) {
            return records == null || records.sigmaKt() == null ? 0 : records.sigmaKt();
        }
        double filledKt = Objects.requireNonNullElse(records.filledKt(), kt());
        double ofSensors = RecordRules.sigma(filledKt, records.sigmaKt()) * kt() / filledKt;
        double unseenKt = kt() - records.measuredKt() * (1 - records.stuckShare());
        return Math.hypot(ofSensors, RELATIVE_SIGMA_OF_A_GAP * unseenKt);
    }
}
