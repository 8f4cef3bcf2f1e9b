package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Year;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a register says that a facility released in a year, and where it says so. */
public record AnnualFigure(
        InventoryType type,
        String facility,
        int year,
        double ktPerYear,

        @Schema(description = "The mean over the hours of that calendar year.")
        double rateKgPerHour,

        @Nullable String sector,
        UUID inventory,
        String inventoryName,

        @Schema(description = "The first line in the imported file.")
        long line,

        @Schema(
                description =
                        "The sources whose own figures it sums. Empty where the register knows only the facility.")
        List<OfSource> sources) {

    static final double KG_PER_KT = 1e6;

    @Schema(name = "SourceFigure")
    public record OfSource(String source, double ktPerYear, double rateKgPerHour, List<Long> lines) {}

    /** The sum of some sources' own figures, in the same import and year. */
    public AnnualFigure summing(List<OfSource> some) {
        return new AnnualFigure(
                type,
                facility,
                year,
                some.stream().mapToDouble(OfSource::ktPerYear).sum(),
                some.stream().mapToDouble(OfSource::rateKgPerHour).sum(),
                sector,
                inventory,
                inventoryName,
                some.stream().mapToLong(source -> source.lines().get(0)).min().orElse(line),
                some);
    }

    static double kgPerHour(double kgPerYear, int year) {
        return kgPerYear / (Year.of(year).length() * 24);
    }
}
