package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.Exclusion;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.statedtotal.StatedTotal;
import org.firedamp.science.comparison.AnnualMean;
import org.firedamp.service.peer.EstimatesMessage;

/** The total of an inventory that a region's estimate is set against: that of its coal mines, unless all sectors were measured. */
final class RegionShares {
    /** The flags of a job that measured only a part of what a total holds. */
    private static final Set<String> OF_A_PART = Set.of("one-sector", "region-partly-covered");

    private static final double LEAST_SHARE_OF_A_KNOWN_TOTAL = 0.7;
    private static final String COAL_ONLY = "coal-only";

    private final RegionFigures figures;
    private final Lookups lookups;
    private final Map<List<?>, List<RegionFigure>> byRegionAndYear = new HashMap<>();

    RegionShares(RegionFigures figures, Lookups lookups) {
        this.figures = figures;
        this.lookups = lookups;
    }

    Counterpart of(Estimate estimate, Region region, InventoryType type, int year, AnnualMean mean) {
        List<String> flags =
                estimate.flags().stream().map(EstimatesMessage.Flag::code).toList();
        if (!Collections.disjoint(flags, OF_A_PART)) {
            return Counterpart.none(
                    "The estimate is of one sector other than coal, or of only some of the region's sources. No total answers to that.");
        }
        boolean allSectors = estimate.job() != null && estimate.sources().isEmpty() && !flags.contains(COAL_ONLY);
        RegionFigure figure = held(region, type, year).orElse(null);
        if (allSectors && !type.isGrid()) {
            return Counterpart.none("The estimate is of all sectors, and " + type.label()
                    + " lists only single facilities. Set it against a grid.");
        }
        Double kt = figure == null ? null : allSectors ? figure.ktPerYear() : figure.coalKtPerYear();
        List<StatedTotal> printed = figures.stated(region, year).stream()
                .filter(total -> type.id().equals(total.type()) && total.covers(year))
                .toList();
        if (figure != null && kt != null) {
            return whyPartial(region, figure, printed)
                    .map(Counterpart::none)
                    .orElseGet(() -> imported(region, figure, kt, allSectors, mean));
        }
        if (figure == null && !printed.isEmpty() && type.isGrid()) {
            return Counterpart.none(
                    "A printed total of a grid may be of other sectors than the estimate, so it is not tested. Import the grid itself.");
        }
        if (!printed.isEmpty() && !type.isGrid()) {
            return printed(
                            region,
                            type,
                            Collections.max(printed, Comparator.comparingDouble(StatedTotal::ktPerYear)),
                            year,
                            mean)
                    .noting(
                            printed.size() == 1
                                    ? List.of()
                                    : List.of("Of " + printed.size() + " printed totals, the largest is used."));
        }
        return Counterpart.none(
                figure != null
                        ? type.title() + " has no total of " + (allSectors ? "all sectors" : "coal mines") + " for "
                                + region.id() + " in " + year + ". " + String.join(" ", figure.notes())
                        : type.title() + " has no total for " + region.id() + " in " + year + "."
                                + AgainstInventory.otherYears(
                                        figures.years(region).getOrDefault(type.id(), new TreeSet<>())));
    }

    private Optional<RegionFigure> held(Region region, InventoryType type, int year) {
        return byRegionAndYear.computeIfAbsent(List.of(region.id(), year), key -> figures.of(region, year)).stream()
                .filter(figure -> figure.type() == type)
                .findFirst();
    }

    /** A file with a few of the region's mines must not pass as their whole report. */
    private Optional<String> whyPartial(Region region, RegionFigure figure, List<StatedTotal> printed) {
        if (figure.type().isGrid()) {
            return Optional.empty();
        }
        double elsewhereKt = DoubleStream.concat(
                        printed.stream().mapToDouble(StatedTotal::ktPerYear),
                        Stream.of(-1, 1)
                                .flatMap(step -> held(region, figure.type(), figure.year() + step).stream())
                                .mapToDouble(RegionShares::coalKt))
                .max()
                .orElse(0);
        return coalKt(figure) >= LEAST_SHARE_OF_A_KNOWN_TOTAL * elsewhereKt
                ? Optional.empty()
                : Optional.of("The imports of " + figure.type().label() + " hold " + Sentences.kt(coalKt(figure))
                        + " for " + figure.year() + ", where a printed total or the next year either way has "
                        + Sentences.kt(elsewhereKt) + ". They may lack mines: import the whole register.");
    }

    private static double coalKt(RegionFigure figure) {
        return Objects.requireNonNullElse(figure.coalKtPerYear(), 0.0) + misplacedKt(figure);
    }

    /** A mine that a register misplaces has still reported. Leaving it out would show as an excess. */
    private static double misplacedKt(RegionFigure figure) {
        return figure.leftOut().stream()
                .filter(left -> left.cause() == Exclusion.Cause.LIKELY_INSIDE && left.coalMine())
                .mapToDouble(Exclusion::ktPerYear)
                .sum();
    }

    private Counterpart imported(Region region, RegionFigure figure, double kt, boolean allSectors, AnnualMean mean) {
        List<String> caveats = new ArrayList<>(figure.notes());
        double misplacedKt = misplacedKt(figure);
        if (misplacedKt > 0) {
            caveats.add("For the test, " + Sentences.kt(misplacedKt) + " of what is misplaced is added to the total.");
        }
        if (!allSectors) {
            caveats.add("The total is of coal mines alone. Other sources may have added to the measured rate.");
        }
        if (figure.coalMines() != null) {
            caveats.add("It holds " + figure.coalMines() + " of the "
                    + lookups.coalMinesIn(region).size()
                    + " coal mines that are registered in the region, closed and unlinked records included.");
        }
        return Counterpart.of(
                mean.ofRegion(region.id(), Years.kgPerHour(kt + misplacedKt, figure.year())),
                Grounds.ofImports(figure.modelled(), null, figure.imports(), List.of()),
                true,
                caveats);
    }

    private static Counterpart printed(
            Region region, InventoryType type, StatedTotal total, int year, AnnualMean mean) {
        boolean modelled = type == InventoryType.GEM || type == InventoryType.CLIMATE_TRACE;
        return Counterpart.of(
                mean.ofRegion(region.id(), Years.kgPerHour(total.ktPerYear(), year)),
                Grounds.ofImports(modelled, null, List.of(), List.of(total.citation())),
                true,
                List.of("The total is that of " + total.name() + " as a publication prints it"
                        + (total.sector() == null ? "" : ", for " + total.sector())
                        + ". Its outline may differ from the region's."));
    }
}
