package org.firedamp.inventory.grid;

import io.swagger.v3.oas.annotations.media.Schema;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.firedamp.formats.grid.GridOptions;
import org.firedamp.formats.grid.GridReader;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Layer;
import org.firedamp.formats.grid.Sectors;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.register.Inventory;
import org.firedamp.inventory.register.InventoryKind;
import org.firedamp.inventory.register.InventoryRequest;
import org.firedamp.inventory.register.InventoryTotal;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The inventories that are grids. */
@Component
final class GridKind implements InventoryKind {

    /** What an import's answer says of the grid. */
    @Schema(name = "GridDescription")
    record Description(
            List<Double> bbox,
            int rows,
            int columns,
            List<String> sectors,
            boolean allSectors,
            @Nullable String coalSector,
            List<String> periods) {

        static Description of(Lattice lattice, List<Layer> layers) {
            BoundingBox box = Grid.extent(lattice);
            List<String> sectors =
                    layers.stream().map(Layer::sector).distinct().sorted().toList();
            return new Description(
                    List.of(box.west(), box.south(), box.east(), box.north()),
                    lattice.rows(),
                    lattice.columns(),
                    sectors,
                    Sectors.areWhole(sectors),
                    Sectors.coal(sectors).orElse(null),
                    layers.stream()
                            .map(layer -> layer.period().toString())
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    private final Grids grids;
    private final Tiles tiles;

    GridKind(Grids grids, Tiles tiles) {
        this.grids = grids;
        this.tiles = tiles;
    }

    @Override
    public Set<InventoryType> types() {
        return Set.of(InventoryType.CAMS, InventoryType.EDGAR);
    }

    @Override
    public List<String> options(InventoryType type) {
        return Stream.concat(GridOptions.NAMES.stream(), Stream.of("simulated")).toList();
    }

    @Override
    public Unstored read(InventoryRequest request, Path file) {
        Map<String, String> given = new HashMap<>(request.own());
        given.putAll(request.options().asMap());
        if (request.year() != null) {
            given.put("year", request.year().toString());
        }
        GridOptions options = GridOptions.parse(given);
        Spool spool = new Spool();
        GridReader.Contents contents;
        try {
            contents = GridReader.read(file, options, request.options().limits(), spool);
        } catch (RuntimeException e) {
            spool.close();
            throw e;
        }
        List<Integer> years = Grid.wholeYears(contents.layers());
        contents.layers().stream()
                .map(layer -> layer.period().year())
                .filter(year -> !years.contains(year))
                .forEach(year -> contents.findings()
                        .warn("Months of " + year
                                + " are missing, so it has no total. Its months can be asked for one by one."));
        return (id, by) -> {
            try (spool) {
                grids.store(id, contents, spool);
            }
            return Stored.ofGrid(
                    years,
                    ImportReport.of(contents.values(), contents.findings()),
                    Description.of(contents.lattice(), contents.layers()));
        };
    }

    @Override
    public InventoryTotal total(Inventory inventory, TotalQuery query) {
        Grid grid = grids.find(inventory.id()).orElseThrow();
        Area area = Objects.requireNonNullElseGet(query.area(), () -> Area.of(Grid.extent(grid.lattice())));
        return ImportTotal.of(
                Choice.of(grid, query.year(), query.month(), query.sector()),
                new Overlay(area, grid.lattice()),
                query.sector() != null,
                tiles);
    }

    @Override
    public PriorRates prior(Inventory inventory, PriorQuery query) {
        return GridPrior.of(grids.find(inventory.id()).orElseThrow(), query, tiles);
    }
}
