package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** One imported file of a register. */
public record Inventory(
        UUID id,
        InventoryType type,
        String name,
        String sha256,
        Instant importedAt,

        @Schema(description = "The years for which it has annual figures.")
        List<Integer> years,

        int facilities,
        boolean simulated,

        @Schema(
                description =
                        "Whether the file holds only some of its register's records. It then enters no region's total.")
        boolean excerpt,

        @Schema(description = "Null for a file without points.") @Nullable
        PointReport points,

        @Schema(description = "Null for a file without rates in time.") @Nullable
        HourlyReport hourly,

        @Schema(description = "Null for a grid.") @Nullable IdentityReport identity,

        @Schema(
                description = "A grid's sectors, months, cells and extent. Null for other types.",
                implementation = Object.class)
        @Nullable
        JsonNode grid,

        @Schema(description = "Null unless an admin has withdrawn it. It then counts nowhere.") @Nullable
        Withdrawal withdrawal,

        @JsonUnwrapped ImportReport report) {

    @Schema(name = "InventoryWithdrawal")
    public record Withdrawal(
            @Schema(description = "When it was withdrawn.") Instant at,

            @Schema(description = "The admin's organisation.")
            String by,

            @Schema(description = "Why it was withdrawn.") String reason) {}

    /** Refuses with 409 if it is withdrawn. */
    public Inventory requireStanding() {
        whyWithdrawn().ifPresent(why -> {
            throw Problem.conflict(why);
        });
        return this;
    }

    Optional<String> whyWithdrawn() {
        return Optional.ofNullable(withdrawal)
                .map(made -> "The import " + id + " is withdrawn and counts nowhere, for the reason '" + made.reason()
                        + "'. Use another, or have an admin restore it with DELETE /inventories/" + id
                        + "/withdrawal.");
    }

    Inventory warningFirst(List<String> more) {
        return new Inventory(
                id,
                type,
                name,
                sha256,
                importedAt,
                years,
                facilities,
                simulated,
                excerpt,
                points,
                hourly,
                identity,
                grid,
                withdrawal,
                new ImportReport(
                        report.rows(),
                        report.rowsSkipped(),
                        report.skipped(),
                        Stream.concat(more.stream(), report.warnings().stream()).toList()));
    }

    /** The year asked for, if the import holds it; or else its only one, if none was asked for. Else a 400. */
    public int requireYear(@Nullable Integer asked) {
        return year(asked)
                .orElseThrow(() -> Problem.badParameter(
                        "year",
                        years.isEmpty()
                                ? "This import holds no annual figure."
                                        + (hourly == null ? "" : " Give 'year' and 'month' for its hourly rates.")
                                : "Give as 'year' one that this inventory holds: " + years + "."));
    }

    /** The same for a job's prior. */
    public int requirePriorYear(@Nullable Integer asked) {
        return year(asked)
                .orElseThrow(() -> years.isEmpty()
                        ? Problem.unusable("The prior holds no annual figure. Give an import that does.")
                                .parameter("parameters.prior")
                        : Problem.unusable("The prior holds the years " + years
                                        + ". Give one of them as the parameter 'priorYear'.")
                                .parameter("parameters.priorYear"));
    }

    private Optional<Integer> year(@Nullable Integer asked) {
        return asked == null
                ? years.stream().findFirst().filter(only -> years.size() == 1)
                : Optional.of(asked).filter(years::contains);
    }
}
