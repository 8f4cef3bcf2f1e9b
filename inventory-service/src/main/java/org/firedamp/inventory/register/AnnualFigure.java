package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Year;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a register says that a mine released in a year, and where it says so. */
public record AnnualFigure(
        InventoryType type,
        @Schema(description = "The principal facility.") String facility,
        int year,
        double ktPerYear,

        @Schema(description = "The mean over the hours of that calendar year.")
        double rateKgPerHour,

        @Schema(description = "Only a reported figure is the operator's or an authority's statement.")
        Basis basis,

        @Nullable String sector,

        @Schema(description = "Of the first part, if there are several.")
        UUID inventory,

        String inventoryName,

        @Schema(description = "The first line in the imported file.")
        long line,

        @Schema(
                description =
                        "The sources whose own figures it sums. Empty where the register knows only the facility.")
        List<OfSource> sources,

        @Schema(description = "The register's records that it sums: several for a combined mine.")
        List<Part> parts,

        @Schema(
                description =
                        "What the figure may lack: linked facilities that this register holds for other years only, those whose proposed link is undecided, and shafts whose rates cover a part of the year.")
        List<String> partsMissing,

        List<String> notes) {

    public static final double KG_PER_KT = 1e6;

    @Schema(name = "SourceFigure")
    public record OfSource(String source, double ktPerYear, double rateKgPerHour, List<Long> lines) {}

    @Schema(name = "FigurePart")
    public record Part(
            String facility, String name, double ktPerYear, Basis basis, UUID inventory, String sha256, long line) {}

    /** The sum of some sources' own figures. Its parts stay those of the whole mine. */
    public AnnualFigure summing(List<OfSource> some) {
        return new AnnualFigure(
                type,
                facility,
                year,
                some.stream().mapToDouble(OfSource::ktPerYear).sum(),
                some.stream().mapToDouble(OfSource::rateKgPerHour).sum(),
                basis,
                sector,
                inventory,
                inventoryName,
                some.stream().mapToLong(source -> source.lines().get(0)).min().orElse(line),
                some,
                parts,
                partsMissing,
                notes);
    }

    static double kgPerHour(double kgPerYear, int year) {
        return kgPerYear / (Year.of(year).length() * 24);
    }
}
