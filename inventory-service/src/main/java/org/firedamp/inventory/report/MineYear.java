package org.firedamp.inventory.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.Basis;
import org.firedamp.inventory.register.InventoryType;
import org.jspecify.annotations.Nullable;

/**
 * All that a caller may see of a mine in a year.
 *
 * @param sources those that were in use or have records
 * @param emittingWhileClosed the sources at which methane was measured outside their active period
 */
record MineYear(
        Facility mine,
        int year,
        List<SourceYear> sources,
        int unregisteredShafts,
        List<AnnualFigure> figures,
        List<Estimate> estimates,
        List<String> emittingWhileClosed) {
    /** The registers that can hold a mine's own statement, the most official first. */
    private static final List<InventoryType> STATEMENTS =
            List.of(InventoryType.E_PRTR, InventoryType.POINTS, InventoryType.COMET);

    /** The figure that counts as the mine's report. */
    Optional<AnnualFigure> reported() {
        return figures.stream()
                .filter(figure -> figure.basis() == Basis.REPORTED)
                .min(Comparator.comparingInt(figure ->
                        STATEMENTS.contains(figure.type()) ? STATEMENTS.indexOf(figure.type()) : STATEMENTS.size()));
    }

    List<SourceYear> sourcesOfType(SourceType type) {
        return sources.stream().filter(source -> source.type() == type).toList();
    }

    int shafts() {
        return sourcesOfType(SourceType.VENTILATION_SHAFT).size() + unregisteredShafts;
    }

    /** A check that names no source is of the whole mine. */
    int shaftsIn(Check check) {
        return check.sources().isEmpty()
                ? shafts()
                : (int) sourcesOfType(SourceType.VENTILATION_SHAFT).stream()
                        .filter(shaft -> check.sources().contains(shaft.id()))
                        .count();
    }

    Optional<SensorTotal> sensors() {
        return SensorTotal.of(sources, unregisteredShafts);
    }

    Optional<SensorTotal> shaftSensors() {
        return SensorTotal.of(sourcesOfType(SourceType.VENTILATION_SHAFT), unregisteredShafts);
    }

    boolean running() {
        return sources.stream()
                .anyMatch(source -> source.records() != null && source.records().running());
    }

    EstimateFilter filter() {
        return filter(mine.id(), null, year);
    }

    static EstimateFilter filter(@Nullable String facility, @Nullable String region, int year) {
        return new EstimateFilter(
                List.of(), facility, region, null, Years.startOf(year), Years.startOf(year + 1), false);
    }
}
