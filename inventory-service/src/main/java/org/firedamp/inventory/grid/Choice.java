package org.firedamp.inventory.grid;

import java.util.List;
import java.util.function.BiFunction;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The part of a grid that a request means.
 *
 * @param sectors those to add up; none holds another
 * @param isAll whether they are all sectors of the inventory
 */
record Choice(Grid grid, Period period, List<String> sectors, boolean isAll) {
    static final String SECTOR = "A sector's code in any case, or `coal` for the file's sector of coal mining.";

    static Choice of(Grid grid, @Nullable Integer year, @Nullable Integer month, @Nullable String sector) {
        return of(grid, year, month, sector, Problem::badParameter);
    }

    /** @param refusal makes a problem of {@code year}, {@code month} or {@code sector}, and of a detail */
    static Choice of(
            Grid grid,
            @Nullable Integer year,
            @Nullable Integer month,
            @Nullable String sector,
            BiFunction<String, String, Problem> refusal) {
        List<Integer> years = grid.layers().stream()
                .map(layer -> layer.period().year())
                .distinct()
                .toList();
        if (year == null ? years.size() != 1 : !years.contains(year)) {
            throw refusal.apply("year", "Give a year that this inventory holds: " + years + ".");
        }
        if (month != null && (month < 1 || month > 12)) {
            throw refusal.apply("month", "The month must be from 1 to 12, not " + month + ".");
        }
        Period period = new Period(year == null ? years.get(0) : year, month == null ? Period.WHOLE_YEAR : month);
        List<String> named = grid.layers().stream()
                .filter(layer -> layer.period().year() == period.year())
                .map(Layer::sector)
                .distinct()
                .toList();
        List<String> wanted = Sectors.outermost(named);
        boolean isAll = Sectors.areWhole(named);
        if (sector != null) {
            String code = Sectors.code(sector);
            wanted = partsOf(code.equals("coal") ? Sectors.coal(named).orElse(code) : code, named);
            isAll = code.equals(Sectors.ALL);
            if (wanted.isEmpty()) {
                throw refusal.apply(
                        "sector",
                        "The inventory has no sector '" + sector + "' in " + period.year() + ". Give one of: "
                                + String.join(", ", named) + ".");
            }
        }
        for (String each : wanted) {
            if (grid.layers(each, period).isEmpty()) {
                throw refusal.apply(month == null ? "year" : "month", shortfall(grid, each, period));
            }
        }
        return new Choice(grid, period, wanted, isAll);
    }

    List<Layer> layers() {
        return sectors.stream()
                .flatMap(sector -> grid.layers(sector, period).stream())
                .toList();
    }

    private static List<String> partsOf(String code, List<String> named) {
        if (named.contains(code)) {
            return List.of(code);
        }
        return code.equals(Sectors.ALL) && Sectors.areWhole(named) ? Sectors.outermost(named) : List.of();
    }

    private static String shortfall(Grid grid, String sector, Period period) {
        List<Integer> months = grid.layers().stream()
                .filter(layer -> layer.sector().equals(sector) && layer.period().year() == period.year())
                .map(layer -> layer.period().month())
                .toList();
        return months.contains(Period.WHOLE_YEAR)
                ? "The sector " + sector + " has one map for all of " + period.year() + ". Leave the month out."
                : "Of " + period.year() + " the sector " + sector + " has only the months " + months + ", which give no"
                        + " total for " + period + ". Ask for one of them, or import a file or a zip with all twelve.";
    }
}
