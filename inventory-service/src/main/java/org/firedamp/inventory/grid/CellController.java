package org.firedamp.inventory.grid;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.formats.grid.Lattice;
import org.firedamp.formats.grid.Period;
import org.firedamp.formats.options.BoundingBox;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Regions;
import org.firedamp.inventory.register.Inventories;
import org.firedamp.service.paging.Tabular;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Inventories")
class CellController {
    private static final int MOST_CELLS = 10_000;

    @Schema(name = "GridCell")
    record Cell(
            double west,
            double south,

            @Schema(description = "Past 180 for a cell that spans that meridian.")
            double east,

            double north,

            @Schema(description = "Of the part inside the area. For a month: its rate, as if it held all year.")
            double ktPerYear) {}

    @Schema(name = "GridCells")
    record Cells(
            UUID inventory,
            boolean simulated,
            int year,
            @Nullable Integer month,

            @Schema(description = "The sectors that were added up.")
            List<String> sectors,

            boolean allSectors,

            @Schema(description = "An item joins so many of the grid's cells each way.")
            int cellsPerSide,

            @Schema(description = "The share of the area that lies within the grid.")
            double coveredShare,

            List<String> warnings,

            @Schema(description = "Those that emit, from south to north. They add up to the area's total.")
            List<Cell> items)
            implements Tabular {
        @Override
        public List<Cell> rows() {
            return items;
        }
    }

    private final Inventories inventories;
    private final Grids grids;
    private final Tiles tiles;
    private final Regions regions;

    CellController(Inventories inventories, Grids grids, Tiles tiles, Regions regions) {
        this.inventories = inventories;
        this.grids = grids;
        this.tiles = tiles;
        this.regions = regions;
    }

    @GetMapping("/api/v1/inventories/{id}/cells")
    @Operation(
            summary = "Get a grid's cells, for a map",
            description = "At most 10,000: in a larger area, neighbouring cells are joined.")
    Cells getInventoryCells(
            @PathVariable UUID id,
            @Parameter(description = "Needed unless the import holds one year only.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer year,
            @Parameter(description = "From 1 to 12, for a monthly grid.") @RequestParam(required = false) @Nullable
                    Integer month,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            @Parameter(description = Regions.PARAMETER) @RequestParam(required = false) @Nullable String region,
            @Parameter(description = Choice.SECTOR) @RequestParam(required = false) @Nullable String sector) {
        Grid grid = grids.find(id).orElseThrow(() -> Problem.notFound("gridded inventory", id));
        inventories.get(id).requireStanding();
        if (bbox != null && region != null) {
            throw Problem.badParameter("region", "Give either 'bbox' or 'region'.");
        }
        Lattice lattice = grid.lattice();
        Area area = region != null
                ? regions.get(region).area()
                : Area.of(bbox != null ? Places.box(bbox) : Grid.extent(lattice));
        Choice choice = Choice.of(grid, year, month, sector);
        Overlay overlay = new Overlay(area, lattice);
        ImportTotal.requireOverlap(grid, overlay);

        int side = Block.sideFor(overlay, MOST_CELLS);
        Map<Block, Double> kg = tiles.kgByBlock(grid, overlay, choice.layers(), side);
        for (Spool.Point point : tiles.points(grid, overlay, choice.layers())) {
            Block block = Block.of(lattice.rowAt(point.lat()), lattice.columnAt(lattice.unwrap(point.lon())), side);
            kg.merge(block, point.kgPerHour() * point.layer().period().hours(), Double::sum);
        }
        Period period = choice.period();
        double ktPerYearOfKg = 1e-6 * Period.ofYear(period.year()).hours() / period.hours();
        return new Cells(
                id,
                grid.simulated(),
                period.year(),
                month,
                choice.sectors(),
                choice.isAll(),
                side,
                overlay.coveredShare(),
                ImportTotal.coverage(overlay),
                kg.entrySet().stream()
                        .map(entry -> cell(entry.getKey().on(lattice), entry.getValue() * ktPerYearOfKg))
                        .toList());
    }

    private static Cell cell(BoundingBox box, double ktPerYear) {
        return new Cell(box.west(), box.south(), box.east(), box.north(), ktPerYear);
    }
}
