package org.firedamp.inventory.grid;

import java.util.List;
import java.util.UUID;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.formats.options.BoundingBox;

/** An imported grid without its values. */
record Grid(UUID id, String type, String name, String sha256, boolean simulated, Lattice lattice, List<Layer> layers) {

    /** The years of which some sector has the annual map, or all twelve months. */
    static List<Integer> wholeYears(List<Layer> layers) {
        return layers.stream()
                .map(layer -> layer.period().year())
                .distinct()
                .filter(year -> !sectors(layers, Period.ofYear(year)).isEmpty())
                .sorted()
                .toList();
    }

    static BoundingBox extent(Lattice lattice) {
        double west = lattice.lon(0);
        double east = lattice.lon(lattice.columns());
        boolean roundTheEarth = east - west > 360 - 1e-6;
        return new BoundingBox(
                roundTheEarth ? -180 : west,
                lattice.lat(0),
                roundTheEarth ? 180 : east > 180 ? east - 360 : east,
                lattice.lat(lattice.rows()));
    }

    List<Integer> years() {
        return wholeYears(layers);
    }

    /** Those that it holds for all of the period. */
    List<String> sectors(Period period) {
        return sectors(layers, period);
    }

    /** The maps that add up to a sector's period; none if a month is missing. */
    List<Layer> layers(String sector, Period period) {
        return layers(layers, sector, period);
    }

    /** The sectors that add up to all that it holds of the period. */
    List<String> outermost(Period period) {
        return Sectors.outermost(sectors(period));
    }

    private static List<String> sectors(List<Layer> all, Period period) {
        List<Layer> ofYear = all.stream()
                .filter(layer -> layer.period().year() == period.year())
                .toList();
        return ofYear.stream()
                .map(Layer::sector)
                .distinct()
                .filter(sector -> !layers(ofYear, sector, period).isEmpty())
                .sorted()
                .toList();
    }

    private static List<Layer> layers(List<Layer> all, String sector, Period period) {
        List<Layer> within = all.stream()
                .filter(layer -> layer.sector().equals(sector) && layer.period().year() == period.year())
                .filter(layer -> period.isYear() || layer.period().equals(period))
                .toList();
        int hours = within.stream().mapToInt(layer -> layer.period().hours()).sum();
        return hours == period.hours() ? within : List.of();
    }
}
