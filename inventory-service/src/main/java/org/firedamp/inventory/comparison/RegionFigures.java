package org.firedamp.inventory.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.inventory.grid.GridTotal;
import org.firedamp.inventory.grid.GridTotals;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.register.Basis;
import org.firedamp.inventory.register.Exclusion;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.RegisterTotal;
import org.firedamp.inventory.register.RegisterTotals;
import org.firedamp.inventory.statedtotal.StatedTotal;
import org.firedamp.inventory.statedtotal.StatedTotals;
import org.springframework.stereotype.Component;

/** Registers, grids and printed totals of a region, in one shape. */
@Component
public final class RegionFigures {
    private final RegisterTotals registers;
    private final GridTotals grids;
    private final StatedTotals stated;

    RegionFigures(RegisterTotals registers, GridTotals grids, StatedTotals stated) {
        this.registers = registers;
        this.grids = grids;
        this.stated = stated;
    }

    /** In the order of the types. One without a figure for the year is absent. */
    public List<RegionFigure> of(Region region, int year) {
        return Stream.concat(
                        registers.in(region.area(), year, region.simulated()).stream()
                                .map(RegionFigures::of),
                        grids.in(region.area(), year, region.simulated()).stream()
                                .map(RegionFigures::of))
                .sorted(Comparator.comparing(RegionFigure::type))
                .toList();
    }

    /** Those that cover the year, and those that name none. */
    public List<StatedTotal> stated(Region region, int year) {
        return stated.of(region).stream()
                .filter(total -> total.year() == null || total.covers(year))
                .toList();
    }

    /** For each type's id, the years of its imports and printed totals. */
    public SortedMap<String, NavigableSet<Integer>> years(Region region) {
        SortedMap<String, NavigableSet<Integer>> years = new TreeMap<>();
        Stream.of(registers.years(region.area(), region.simulated()), grids.years(region.area(), region.simulated()))
                .forEach(held -> held.forEach((type, own) ->
                        years.computeIfAbsent(type, key -> new TreeSet<>()).addAll(own)));
        for (StatedTotal total : stated.of(region)) {
            if (total.year() != null) {
                IntStream.rangeClosed(total.year(), Objects.requireNonNullElse(total.lastYear(), total.year()))
                        .forEach(years.computeIfAbsent(
                                Objects.requireNonNullElse(total.type(), "other"), key -> new TreeSet<>())::add);
            }
        }
        return years;
    }

    private static RegionFigure of(RegisterTotal total) {
        List<String> notes = new ArrayList<>();
        if (total.likelyInsideKtPerYear() > 0) {
            notes.add("It leaves out " + Sentences.kt(total.likelyInsideKtPerYear())
                    + " that the register places elsewhere and other evidence inside: "
                    + total.leftOut().stream()
                            .filter(left -> left.cause() == Exclusion.Cause.LIKELY_INSIDE)
                            .map(Exclusion::name)
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        double unplacedKt = total.leftOut().stream()
                .filter(left -> left.cause() == Exclusion.Cause.NO_POSITION)
                .mapToDouble(Exclusion::ktPerYear)
                .sum();
        if (unplacedKt > 0) {
            notes.add("It leaves out " + Sentences.kt(unplacedKt) + " that has no position.");
        }
        return new RegionFigure(
                total.type(),
                total.year(),
                total.ktPerYear(),
                total.coalMinesKtPerYear(),
                total.basis() != Basis.REPORTED,
                total.facilities(),
                total.coalMines(),
                total.imports(),
                total.leftOut(),
                total.likelyInsideKtPerYear(),
                total.putRight(),
                List.of(),
                notes);
    }

    private static RegionFigure of(GridTotal total) {
        return new RegionFigure(
                InventoryType.withId(total.type()).orElseThrow(),
                total.year(),
                total.ktPerYear(),
                total.coalKtPerYear(),
                true,
                null,
                null,
                total.imports().stream()
                        .map(one -> new RegisterTotal.Import(one.id(), one.name(), one.sha256()))
                        .toList(),
                List.of(),
                0,
                List.of(),
                total.sectors(),
                total.notes());
    }
}
