package org.firedamp.inventory.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.inventory.region.Area;
import org.springframework.stereotype.Component;

/** What each type of gridded inventory says of an area. */
@Component
public final class GridTotals {
    private record Laid(Grid grid, Overlay overlay) {}

    private final Grids grids;
    private final Tiles tiles;

    GridTotals(Grids grids, Tiles tiles) {
        this.grids = grids;
        this.tiles = tiles;
    }

    /** One for each type that has a grid of the year which touches the area, in the order of the types' ids. */
    public List<GridTotal> in(Area area, int year, boolean simulated) {
        Map<String, List<Laid>> byType = grids.holding(year, simulated).stream()
                .map(grid -> new Laid(grid, new Overlay(area, grid.lattice())))
                .filter(laid -> laid.overlay().coveredShare() > 0)
                .collect(Collectors.groupingBy(laid -> laid.grid().type(), TreeMap::new, Collectors.toList()));
        return byType.values().stream()
                .map(ofType -> total(ofType, Period.ofYear(year)))
                .toList();
    }

    /** By type, the whole years of the grids that cover all of the area. */
    public Map<String, List<Integer>> years(Area area, boolean simulated) {
        Map<String, List<Integer>> years = new TreeMap<>();
        for (Grid grid : grids.all(simulated)) {
            Set<Integer> held = new TreeSet<>(grid.years());
            if (!held.isEmpty() && new Overlay(area, grid.lattice()).coveredShare() == 1) {
                held.addAll(years.getOrDefault(grid.type(), List.of()));
                years.put(grid.type(), List.copyOf(held));
            }
        }
        return years;
    }

    private GridTotal total(List<Laid> latestFirst, Period year) {
        List<Laid> covering = latestFirst.stream()
                .filter(laid -> laid.overlay().coveredShare() == 1)
                .toList();
        if (covering.isEmpty()) {
            return uncovered(latestFirst, year);
        }
        Map<String, Sums> bySector = latestOfEachSector(covering, year);
        List<String> valued = bySector.entrySet().stream()
                .filter(entry -> entry.getValue().hasData(entry.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        List<Grid> used = bySector.values().stream().map(Sums::grid).distinct().toList();
        // Within one file the sectors were meant to be added. Across files only known ones are sure not to overlap.
        List<String> counted = Sectors.outermost(
                used.size() == 1
                        ? valued
                        : valued.stream().filter(Sectors::isKnown).toList());
        Map<String, Double> kt = new TreeMap<>();
        valued.forEach(sector ->
                kt.put(sector, Objects.requireNonNull(bySector.get(sector)).kt(sector)));
        Double held = counted.isEmpty() ? null : counted.stream().map(kt::get).reduce(0.0, Double::sum);
        boolean whole = Sectors.areWhole(counted);

        List<String> notes = new ArrayList<>();
        if (!whole) {
            notes.add("The imports hold only some sectors (" + String.join(", ", new TreeSet<>(bySector.keySet()))
                    + "), so there is no total of all. Import the inventory's total, with sector=TOTALS if the file"
                    + " does not say that it is.");
        }
        bySector.forEach((sector, sums) -> {
            if (counted.contains(sector)
                    || !valued.contains(sector)
                    || Sectors.coal(List.of(sector)).isPresent()) {
                sums.blankNote(sector).ifPresent(notes::add);
            }
        });
        return new GridTotal(
                used.get(0).type(),
                year.year(),
                whole ? held : null,
                Sectors.coal(valued).map(kt::get).orElse(null),
                held,
                1,
                bySector.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> new GridTotal.SectorTotal(
                                entry.getKey(),
                                kt.get(entry.getKey()),
                                counted.contains(entry.getKey()),
                                entry.getValue().grid().id()))
                        .toList(),
                used.stream().map(GridTotals::importOf).toList(),
                notes);
    }

    /** Earlier imports add the sectors that later ones lack, back to the first that is an inventory by itself. */
    private Map<String, Sums> latestOfEachSector(List<Laid> latestFirst, Period year) {
        Map<String, Sums> bySector = new LinkedHashMap<>();
        boolean regional = isRegional(latestFirst.get(0).grid(), year);
        for (Laid laid : latestFirst) {
            List<String> sectors = laid.grid().sectors(year);
            if (isRegional(laid.grid(), year) != regional) {
                continue;
            }
            if (!bySector.keySet().containsAll(sectors)) {
                Sums sums = Sums.of(laid.grid(), year, laid.overlay(), tiles);
                sectors.forEach(sector -> bySector.putIfAbsent(sector, sums));
            }
            if (sectors.size() > 1 && Sectors.areWhole(sectors)) {
                break;
            }
        }
        return bySector;
    }

    /** CAMS-REG and CAMS-GLOB-ANT share a type, but are two inventories. */
    private static boolean isRegional(Grid grid, Period year) {
        return grid.sectors(year).stream().anyMatch(Sectors::isGnfr);
    }

    private static GridTotal uncovered(List<Laid> touching, Period year) {
        Laid best = touching.stream()
                .max(Comparator.comparingDouble(laid -> laid.overlay().coveredShare()))
                .orElseThrow();
        double share = best.overlay().coveredShare();
        return new GridTotal(
                best.grid().type(),
                year.year(),
                null,
                null,
                null,
                share,
                List.of(),
                List.of(importOf(best.grid())),
                List.of("The grid covers only " + Sums.percent(share) + " of the area. Import it with a wider bbox."));
    }

    private static GridTotal.Import importOf(Grid grid) {
        return new GridTotal.Import(grid.id(), grid.name(), grid.sha256());
    }
}
