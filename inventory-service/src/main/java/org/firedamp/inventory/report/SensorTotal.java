package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.facility.SourceType;

/** What the records of some sources add up to in a year. */
@Schema(name = "SensorTotal")
record SensorTotal(
        @Schema(description = "Gaps are filled pro rata for each source whose records cover at least half of its time.")
        double kt,

        @Schema(description = "The sensors' errors and that of the filling.")
        double sigmaKt,

        @Schema(
                description =
                        "False if a shaft or drainage station has too few records, or a shaft is not registered. The total is then a lower bound.")
        boolean complete,

        List<String> sources) {

    /** Nothing if none of them has records. */
    static Optional<SensorTotal> of(List<SourceYear> all, int unregisteredShafts) {
        List<SourceYear> recorded =
                all.stream().filter(source -> source.records() != null).toList();
        if (recorded.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new SensorTotal(
                recorded.stream().mapToDouble(SourceYear::kt).sum(),
                Math.sqrt(recorded.stream()
                        .mapToDouble(source -> Math.pow(source.sigmaKt(), 2))
                        .sum()),
                unregisteredShafts == 0
                        && all.stream().allMatch(source -> source.standsForYear() || source.type() == SourceType.OTHER),
                recorded.stream().map(SourceYear::id).toList()));
    }
}
