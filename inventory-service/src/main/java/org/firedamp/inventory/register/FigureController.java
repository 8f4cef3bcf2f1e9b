package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Comparator;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.PriorRates;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves what the imports hold: totals, a mine's figures, and priors. */
@RestController
class FigureController {
    private final Inventories inventories;
    private final InventoryKinds kinds;
    private final AnnualFigures figures;
    private final Sites sites;
    private final Regions regions;

    FigureController(
            Inventories inventories, InventoryKinds kinds, AnnualFigures figures, Sites sites, Regions regions) {
        this.inventories = inventories;
        this.kinds = kinds;
        this.figures = figures;
        this.sites = sites;
        this.regions = regions;
    }

    @GetMapping("/api/v1/inventories/{id}/total")
    @Tag(name = "Inventories")
    @Operation(summary = "Sum an import's methane for a year")
    InventoryTotal getInventoryTotal(
            @PathVariable UUID id,
            @Parameter(description = "Needed unless the import holds one year only.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer year,
            @Parameter(description = "From 1 to 12, for monthly grids and hourly tables.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer month,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            @Parameter(description = Regions.PARAMETER) @RequestParam(required = false) @Nullable String region,
            @Parameter(description = "An E-PRTR activity such as `3(a)` or `3`, or a sector as the file names it.")
                    @RequestParam(required = false)
                    @Nullable
                    String sector) {
        Inventory inventory = inventories.get(id).requireStanding();
        if (month != null && (month < 1 || month > 12)) {
            throw Problem.badParameter("month", "'month' must lie between 1 and 12, not " + month + ".");
        }
        if (bbox != null && region != null) {
            throw Problem.badParameter("region", "Give 'bbox' or 'region', not both.");
        }
        Area area = bbox != null
                ? Area.of(Places.box(bbox))
                : region != null ? regions.get(region).area() : null;
        return kinds.of(inventory.type()).total(inventory, new InventoryKind.TotalQuery(year, month, area, sector));
    }

    @GetMapping("/api/v1/facilities/{id}/figures")
    @Tag(name = "Facilities")
    @Operation(summary = "List a mine's annual figures in all registers, earliest first")
    Page<AnnualFigure> listFacilityFigures(@PathVariable String id, Paging paging) {
        Function<AnnualFigure, String> place =
                figure -> figure.year() + "-" + figure.type().id();
        String after = paging.after(Function.identity()).orElse("");
        return paging.page(
                figures.of(sites.mine(id).id()).stream()
                        .filter(figure -> place.apply(figure).compareTo(after) > 0)
                        .sorted(Comparator.comparing(place))
                        .toList(),
                place);
    }

    @GetMapping(PriorRates.PATH)
    PriorRates prior(
            @PathVariable UUID id,
            @RequestParam(required = false) @Nullable Integer year,
            @RequestParam(required = false) @Nullable String region,
            @RequestParam(required = false) @Nullable String sector) {
        Inventory inventory = inventories.get(id);
        inventory.whyWithdrawn().ifPresent(why -> {
            throw Problem.unusable(why).parameter("parameters.prior");
        });
        Region within = region == null
                ? null
                : regions.find(region)
                        .orElseThrow(
                                () -> Problem.unusable("There is no region '" + region + "'. GET /regions lists them.")
                                        .parameter("parameters.region"));
        return kinds.of(inventory.type()).prior(inventory, new InventoryKind.PriorQuery(year, within, sector));
    }
}
