package org.firedamp.inventory.grid;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;

/** What each layer of a grid's period gives within an area. */
record Sums(Grid grid, Period period, Overlay overlay, Map<Layer, Tiles.Amount> amounts) {
    private static final double KG_PER_KT = 1e6;
    private static final double ROUNDING = 2e-4;

    static Sums of(Grid grid, Period period, Overlay overlay, Tiles tiles) {
        List<Layer> layers = grid.sectors(period).stream()
                .flatMap(sector -> grid.layers(sector, period).stream())
                .toList();
        return new Sums(grid, period, overlay, tiles.amounts(grid, overlay, layers));
    }

    double kt(Layer layer) {
        return amounts.getOrDefault(layer, Tiles.Amount.NONE).kgPerHour()
                * layer.period().hours()
                / KG_PER_KT;
    }

    double kt(String sector) {
        return grid.layers(sector, period).stream().mapToDouble(this::kt).sum();
    }

    /** The share of the area whose cells have no value, in the worst month. */
    double blankShare(String sector) {
        double blankM2 = grid.layers(sector, period).stream()
                .mapToDouble(
                        layer -> amounts.getOrDefault(layer, Tiles.Amount.NONE).blankM2())
                .max()
                .orElse(0);
        return Math.min(1, blankM2 / overlay.areaM2());
    }

    /** False if some month has no value in any cell of the area. */
    boolean hasData(String sector) {
        return blankShare(sector) < overlay.coveredShare() * (1 - ROUNDING);
    }

    Optional<String> blankNote(String sector) {
        double share = blankShare(sector);
        return share == 0
                ? Optional.empty()
                : Optional.of("The sector " + sector + " has no value for " + percent(share)
                        + " of the area. Those cells add nothing.");
    }

    /** Never 0 or 100 for a share that is neither. */
    static String percent(double share) {
        double shown = share > 0 && share < 1 ? Math.max(0.1, Math.min(99.9, 100 * share)) : 100 * share;
        return String.format(Locale.ROOT, "%.1f %%", shown);
    }
}
