package org.firedamp.inventory.report;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How the data at hand stands to one demand of the regulation. It is no finding of legal conformity. */
@Schema(name = "Indicator")
record Indicator(
        @Schema(example = "uptime") String id,
        String title,
        String article,

        @Schema(description = "Null where it is about the whole mine.") @Nullable
        String source,

        @Nullable Double value,

        @Schema(description = "That of the year, or else the first that will hold.") @Nullable
        Double limit,

        @Schema(description = "Of value and limit.") String unit,
        Status status,
        String explanation) {

    @Schema(name = "IndicatorStatus")
    enum Status {
        MET,
        NOT_MET,
        UNCLEAR,
        NOT_APPLICABLE,
        NO_DATA;

        @JsonValue
        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** An indicator that waits for its value. */
    record Question(
            String id,
            String title,
            String article,
            @Nullable String source,
            @Nullable Double limit,
            String unit) {
        Indicator answer(@Nullable Double value, Status status, String explanation) {
            return new Indicator(id, title, article, source, value, limit, unit, status, explanation);
        }

        Indicator noData(String why) {
            return answer(null, Status.NO_DATA, why);
        }
    }
}
