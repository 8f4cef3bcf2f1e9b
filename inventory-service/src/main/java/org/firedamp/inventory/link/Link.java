package org.firedamp.inventory.link;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Two facilities that are, or may be, one mine or parts of one. */
@Schema(name = "FacilityLink")
record Link(
        UUID id,
        Status status,
        Basis basis,
        String evidence,
        End first,
        End second,

        @Schema(description = "Between the stated positions.") @Nullable
        Long distanceM,

        @Schema(description = "The principal facility of both, if this link or others make them one mine.") @Nullable
        String mine,

        @Schema(description = "Null until an admin decides.") @Nullable
        Instant decidedAt,

        @Nullable String decidedBy,
        @Nullable String reason,

        @Schema(description = "What is, or once confirmed would be, wrong with the joined mine's number of shafts.")
        List<String> warnings) {

    @Schema(name = "FacilityLinkEnd")
    record End(
            String facility,
            String name,

            @Schema(description = "The register that made it. Null if an admin did.") @Nullable
            String origin) {}

    @Schema(name = "FacilityLinkStatus")
    enum Status {
        PROPOSED,
        CONFIRMED,
        REJECTED;

        @JsonValue
        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Schema(name = "FacilityLinkBasis")
    enum Basis {
        IDENTIFIER,
        SHARED_SOURCE,
        NAME_AND_DISTANCE,
        MANUAL;

        @JsonValue
        String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
