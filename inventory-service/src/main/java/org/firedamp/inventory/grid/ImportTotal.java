package org.firedamp.inventory.grid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.register.InventoryTotal;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One imported grid's methane within an area. */
@Schema(name = "GridImportTotal")
record ImportTotal(
        UUID inventory,
        boolean simulated,
        int year,
        @Nullable Integer month,

        @Schema(description = "For a month: its rate, as if it held all year.")
        double ktPerYear,

        @Schema(description = "Emitted in the year or the month.")
        double kt,

        double kgPerHour,

        @Schema(description = "Whether this is the sum of all of the inventory's sectors.")
        boolean allSectors,

        @Schema(description = "The share of the area that lies within the grid. Under 1, the figures are of that part.")
        double coveredShare,

        @Schema(description = "The share of the area whose cells have no value, in the worst sector and month.")
        double blankShare,

        List<GridTotal.SectorTotal> sectors,

        @Schema(description = "Empty unless this is a year of a monthly grid.")
        List<MonthTotal> months,

        List<String> warnings)
        implements InventoryTotal {

    @Schema(name = "GridMonthTotal")
    record MonthTotal(int month, double kt) {}

    static ImportTotal of(Choice choice, Overlay overlay, boolean sectorWasAsked, Tiles tiles) {
        Grid grid = choice.grid();
        Period period = choice.period();
        requireOverlap(grid, overlay);
        Sums sums = Sums.of(grid, period, overlay, tiles);
        if (choice.sectors().stream().noneMatch(sums::hasData)) {
            throw Problem.unusable("The grid has no value in this area for " + period + ", or for one of its months."
                    + " Ask for another area, sector or month.");
        }
        List<String> warnings = new ArrayList<>(coverage(overlay));
        choice.sectors().forEach(sector -> sums.blankNote(sector).ifPresent(warnings::add));
        if (!choice.isAll() && !sectorWasAsked) {
            warnings.add(
                    "This is all that the file holds, and not known to be all of the inventory's sectors. The file's are: "
                            + String.join(", ", choice.sectors()) + ".");
        }
        double kt = choice.sectors().stream().mapToDouble(sums::kt).sum();
        double yearOverPeriod = (double) Period.ofYear(period.year()).hours() / period.hours();
        return new ImportTotal(
                grid.id(),
                grid.simulated(),
                period.year(),
                period.isYear() ? null : period.month(),
                kt * yearOverPeriod,
                kt,
                kt * 1e6 / period.hours(),
                choice.isAll(),
                overlay.coveredShare(),
                choice.sectors().stream().mapToDouble(sums::blankShare).max().orElse(0),
                grid.sectors(period).stream()
                        .map(sector -> new GridTotal.SectorTotal(
                                sector,
                                sums.hasData(sector) ? sums.kt(sector) * yearOverPeriod : null,
                                choice.sectors().contains(sector),
                                grid.id()))
                        .toList(),
                months(choice, sums),
                warnings);
    }

    static void requireOverlap(Grid grid, Overlay overlay) {
        if (overlay.coveredShare() == 0) {
            BoundingBox box = Grid.extent(grid.lattice());
            throw Problem.unusable(
                    "The area has no size, or lies outside the grid, whose west, south, east and north are "
                            + List.of(box.west(), box.south(), box.east(), box.north()) + ". Give an area within it.");
        }
    }

    static List<String> coverage(Overlay overlay) {
        return overlay.coveredShare() == 1
                ? List.of()
                : List.of("The grid covers only " + Sums.percent(overlay.coveredShare())
                        + " of the area. What is emitted in the rest is not counted.");
    }

    private static List<MonthTotal> months(Choice choice, Sums sums) {
        List<Layer> layers = choice.layers();
        if (!choice.period().isYear()
                || layers.stream().anyMatch(layer -> layer.period().isYear())) {
            return List.of();
        }
        return IntStream.rangeClosed(1, 12)
                .mapToObj(month -> new MonthTotal(
                        month,
                        layers.stream()
                                .filter(layer -> layer.period().month() == month)
                                .mapToDouble(sums::kt)
                                .sum()))
                .toList();
    }
}
