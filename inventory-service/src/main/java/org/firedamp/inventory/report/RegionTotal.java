package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.comparison.RegionFigure;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.RegisterTotal;
import org.firedamp.inventory.statedtotal.StatedTotal;
import org.firedamp.service.peer.EstimatesMessage;
import org.jspecify.annotations.Nullable;

/** One line of a region's totals, whoever gives it. */
@Schema(name = "RegionTotal")
record RegionTotal(
        String region,
        int year,
        boolean simulated,

        @Schema(description = "`inventory`, `printed` (an inventory's total as a publication gives it) or `top-down`.")
        String kind,

        @Schema(
                description =
                        "The inventory's type. Null for an estimate, and for an inventory that cannot be imported.")
        @Nullable
        String type,

        String name,

        @Schema(description = "What the figure is of, or for an estimate when.")
        String covers,

        @Schema(
                description =
                        "Null, never zero, where there is no figure. An estimate's rate is taken for all hours of the year.")
        @Nullable
        Double ktPerYear,

        @Schema(description = "The part from coal mines, where the inventory tells it.") @Nullable
        Double coalKtPerYear,

        @Nullable Double lower95KtPerYear,
        @Nullable Double upper95KtPerYear,
        String note,
        @Nullable UUID estimate,

        @Schema(description = "The SHA-256 of each file that it rests on.")
        List<String> originals) {

    static RegionTotal of(Region region, RegionFigure figure) {
        return new RegionTotal(
                region.id(),
                figure.year(),
                region.simulated(),
                "inventory",
                figure.type().id(),
                figure.type().label(),
                figure.facilities() == null
                        ? "grid cells by the share of their area"
                        : figure.facilities() + " facilities, " + figure.coalMines() + " of them coal mines",
                figure.ktPerYear(),
                figure.coalKtPerYear(),
                null,
                null,
                String.join(" ", figure.notes()),
                null,
                figure.imports().stream().map(RegisterTotal.Import::sha256).toList());
    }

    static RegionTotal missing(Region region, int year, InventoryType type, Collection<Integer> held) {
        return new RegionTotal(
                region.id(),
                year,
                region.simulated(),
                "inventory",
                type.id(),
                type.label(),
                "",
                null,
                null,
                null,
                null,
                "No figure for " + year + "." + (held.isEmpty() ? "" : " It has " + Years.list(held) + "."),
                null,
                List.of());
    }

    static RegionTotal of(Region region, int year, StatedTotal total) {
        String when = total.year() == null
                ? "The publication names no year. "
                : total.lastYear() == null ? "" : "A mean of " + total.year() + " to " + total.lastYear() + ". ";
        return new RegionTotal(
                region.id(),
                year,
                region.simulated(),
                "printed",
                total.type(),
                total.name(),
                Objects.requireNonNullElse(total.sector(), ""),
                total.ktPerYear(),
                null,
                null,
                null,
                when + (total.note() == null ? "" : total.note() + " ") + total.citation(),
                null,
                List.of());
    }

    static RegionTotal of(Region region, int year, Estimate estimate) {
        Double lower = estimate.lower95KgPerHour();
        Double upper = estimate.upper95KgPerHour();
        return new RegionTotal(
                region.id(),
                year,
                region.simulated(),
                Check.TOP_DOWN,
                null,
                Objects.requireNonNullElse(
                        estimate.method(), Objects.requireNonNullElse(estimate.campaign(), "estimate")),
                LocalDate.ofInstant(estimate.start(), ZoneOffset.UTC) + " to "
                        + LocalDate.ofInstant(
                                estimate.end().isAfter(estimate.start())
                                        ? estimate.end().minusMillis(1)
                                        : estimate.end(),
                                ZoneOffset.UTC),
                Years.kt(estimate.rateKgPerHour(), year),
                null,
                lower == null ? null : Years.kt(lower, year),
                upper == null ? null : Years.kt(upper, year),
                Stream.concat(
                                estimate.flags().stream().map(EstimatesMessage.Flag::message),
                                Stream.ofNullable(estimate.citation()))
                        .collect(Collectors.joining(" ")),
                estimate.id(),
                estimate.originals());
    }
}
