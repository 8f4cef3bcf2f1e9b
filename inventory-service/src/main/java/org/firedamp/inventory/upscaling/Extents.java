package org.firedamp.inventory.upscaling;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.Exclusion;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.RegisterTotal;
import org.firedamp.inventory.register.RegisterTotals;
import org.firedamp.inventory.statedtotal.StatedTotal;
import org.firedamp.inventory.statedtotal.StatedTotals;
import org.firedamp.service.problem.Problem;
import org.springframework.stereotype.Component;

/**
 * Finds a region's total and its number of shafts. Both come from one type of inventory: the shafts that happen to be
 * registered may be only those that were measured.
 */
@Component
class Extents {
    private static final String GIVE_SHAFTS = " Give 'shafts'.";
    private static final int MOST_NAMED = 5;

    private final RegisterTotals registers;
    private final StatedTotals stated;
    private final Sites sites;

    Extents(RegisterTotals registers, StatedTotals stated, Sites sites) {
        this.registers = registers;
        this.stated = stated;
        this.sites = sites;
    }

    /** @param inventory a type, or else the id of a stated total */
    Extent of(Region region, int year, String inventory, List<Source> activeShafts) {
        InventoryType type = InventoryType.withId(inventory).orElse(null);
        if (type == null) {
            return printed(
                    stated.find(region, inventory)
                            .orElseThrow(() -> Problem.badParameter(
                                    "inventory",
                                    "'inventory' must be one of " + InventoryType.ids()
                                            + ", or the id of a total in /regions/" + region.id() + "/totals.")),
                    year);
        }
        for (RegisterTotal total : registers.in(region.area(), year, region.simulated())) {
            if (total.type() == type && total.coalMinesKtPerYear() != null) {
                return summed(region, total, activeShafts);
            }
        }
        List<StatedTotal> printed = statedFor(region, type, year);
        if (printed.size() == 1) {
            return printed(printed.get(0), year);
        }
        String why = printed.isEmpty()
                ? "No list of coal mines and no stated total of the type " + inventory + " covers the region in " + year
                        + "."
                : "Several totals of the type " + inventory + " are stated for " + year + ": name one of "
                        + printed.stream().map(StatedTotal::id).toList() + " as 'inventory'.";
        return new Extent(
                null,
                why + " Give 'inventory' or 'inventoryKtPerYear'.",
                null,
                why + " The " + activeShafts.size() + " registered shafts may not be all." + GIVE_SHAFTS);
    }

    private static Extent printed(StatedTotal total, int year) {
        String basis = total.name() + (total.sector() == null ? "" : " (" + total.sector() + ")") + " as printed in "
                + total.citation() + "." + (total.covers(year) ? "" : " It is not stated for " + year + ".");
        return new Extent(
                total.ktPerYear(),
                basis,
                total.shafts(),
                total.shafts() == null ? "The stated total " + total.id() + " counts no shafts." + GIVE_SHAFTS : basis);
    }

    private List<StatedTotal> statedFor(Region region, InventoryType type, int year) {
        return stated.of(region).stream()
                .filter(total -> type.id().equals(total.type()) && total.covers(year))
                .toList();
    }

    /** With the coal mines that the register misplaces, as in a comparison: their shafts are in the region too. */
    private Extent summed(Region region, RegisterTotal total, List<Source> activeShafts) {
        List<Exclusion> misplaced = total.leftOut().stream()
                .filter(left -> left.cause() == Exclusion.Cause.LIKELY_INSIDE && left.coalMine())
                .toList();
        double misplacedKt = misplaced.stream()
                .mapToDouble(left -> Objects.requireNonNull(left.ktPerYear()))
                .sum();
        double kt = Objects.requireNonNull(total.coalMinesKtPerYear()) + misplacedKt;
        List<Facility> mines = Stream.concat(
                        registers.coalMinesOf(total, region.area(), region.simulated()).stream(),
                        misplaced.stream().map(Exclusion::facility))
                .map(sites::mine)
                .distinct()
                .toList();
        String basis = "The sum of " + mines.size() + " coal mines in "
                + total.imports().stream().map(RegisterTotal.Import::name).collect(Collectors.joining(" and ")) + "."
                + (misplaced.isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                " It includes %.1f kt that the register places elsewhere and other evidence inside: %s.",
                                misplacedKt,
                                misplaced.stream().map(Exclusion::name).collect(Collectors.joining("; "))));
        Map<String, Long> registered =
                activeShafts.stream().collect(Collectors.groupingBy(Source::facility, Collectors.counting()));
        List<String> unknown = mines.stream()
                .filter(mine -> mine.ventilationShafts() == null && !registered.containsKey(mine.id()))
                .map(Facility::id)
                .toList();
        if (!unknown.isEmpty()) {
            String why = "The shafts of " + unknown.size() + " of the inventory's " + mines.size()
                    + " coal mines are not known, such as "
                    + unknown.stream().limit(MOST_NAMED).toList() + ".";
            List<StatedTotal> counting = statedFor(region, total.type(), total.year()).stream()
                    .filter(printed -> printed.shafts() != null)
                    .toList();
            if (counting.stream().map(StatedTotal::shafts).distinct().count() != 1) {
                return new Extent(kt, basis, null, why + GIVE_SHAFTS);
            }
            Extent printed = printed(counting.get(0), total.year());
            return new Extent(kt, basis, printed.shafts(), why + " The number is that of " + printed.shaftsBasis());
        }
        long shafts = mines.stream()
                .mapToLong(mine -> Math.max(
                        registered.getOrDefault(mine.id(), 0L),
                        mine.ventilationShafts() == null ? 0 : mine.ventilationShafts()))
                .sum();
        return new Extent(
                kt,
                basis,
                (int) shafts,
                "The declared, or else the registered, active ventilation shafts of the inventory's " + mines.size()
                        + " coal mines.");
    }
}
