package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/facilities")
@Tag(name = "Facilities", description = "Mines and other sites that report as one.")
class FacilityController {
    private static final String NAMED = """
            f.id in (select unnest(array[id, mine_id]) from facility where strpos(search_name, :q) > 0)""";
    private static final String IDENTIFIED = """
            f.mine_id in (select mine_id from facility where id in (
                select facility_id from facility_identifier where lower(identifier) = lower(:identifier)
                union select facility_id from facility_reference where lower(identifier) = lower(:identifier)))""";

    private final SiteEditor editor;
    private final Sites sites;
    private final Regions regions;

    FacilityController(SiteEditor editor, Sites sites, Regions regions) {
        this.editor = editor;
        this.sites = sites;
        this.regions = regions;
    }

    @PutMapping("/{id}")
    @Operation(
            summary = "Add or replace a facility (admin)",
            description =
                    "201 if it is new. The identifiers that imports gave it stay, and no later import changes it.")
    ResponseEntity<Facility> putFacility(Caller caller, @PathVariable String id, @RequestBody FacilityRequest request) {
        caller.require("change facilities");
        Slug.require("id", id);
        return editor.put(id, request, caller).response();
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a facility")
    Facility getFacility(@PathVariable String id) {
        return sites.facility(id);
    }

    @GetMapping
    @Operation(summary = "Find facilities", description = "Linked facilities are listed once, as their principal.")
    Page<Facility> listFacilities(
            @Parameter(description = "A part of the name, or of a linked facility's. Case and accents do not matter.")
                    @RequestParam(required = false)
                    @Nullable
                    String q,
            @Parameter(description = "The facility's id in any register.") @RequestParam(required = false) @Nullable
                    String identifier,
            @Parameter(description = Places.BBOX + " It goes by the stated position.")
                    @RequestParam(required = false)
                    @Nullable
                    String bbox,
            @Parameter(description = Regions.PARAMETER + " A doubted position gives way to the likely one.")
                    @RequestParam(required = false)
                    @Nullable
                    String region,
            @RequestParam(required = false) @Nullable Boolean coalMine,
            @Parameter(description = "Whether the position is in doubt.") @RequestParam(required = false) @Nullable
                    Boolean positionDoubt,
            @Parameter(description = "Lists every record, and not the principal ones alone.")
                    @RequestParam(defaultValue = "false")
                    boolean includeLinked,
            Paging paging) {
        Conditions filter = new Conditions()
                .and(NAMED, "q", q == null ? null : SearchText.of(q))
                .and(IDENTIFIED, "identifier", identifier == null ? null : identifier.strip())
                .and("st_intersects(f.position, st_geomfromtext(:box, 4326))", "box", Places.wktOfBox(bbox))
                .and("is_coal_mine(f.mine_id) = :coal", "coal", coalMine)
                .and("(f.position_doubt is not null) = :doubt", "doubt", positionDoubt)
                .and("f.linked_to is null or :all", "all", includeLinked);
        if (region != null) {
            Region within = regions.get(region);
            filter.and(Sites.MINE_IN_AREA, "area", within.area().wkt())
                    .and("f.simulated = :simulated", "simulated", within.simulated());
        }
        return sites.facilities(filter, paging);
    }
}
