package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sources", description = "Ventilation shafts, drainage stations and other outlets.")
class SourceController {
    private final SiteEditor editor;
    private final Sites sites;
    private final Regions regions;

    SourceController(SiteEditor editor, Sites sites, Regions regions) {
        this.editor = editor;
        this.sites = sites;
        this.regions = regions;
    }

    @PutMapping("/api/v1/sources/{id}")
    @Operation(
            summary = "Add or replace a source (admin)",
            description = "201 if it is new. Its settings apply to all its sensor records, past ones too.")
    ResponseEntity<SavedSource> putSource(Caller caller, @PathVariable String id, @RequestBody SourceRequest request) {
        caller.require("change sources");
        Slug.require("id", id);
        return editor.put(id, request, caller).response();
    }

    @GetMapping("/api/v1/sources/{id}")
    @Operation(summary = "Get a source")
    Source getSource(@PathVariable String id) {
        return sites.source(id);
    }

    @GetMapping("/api/v1/sources")
    @Operation(summary = "List sources")
    Page<Source> listSources(
            @Parameter(description = "A facility's id.") @RequestParam(required = false) @Nullable String facility,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            @Parameter(description = Regions.PARAMETER) @RequestParam(required = false) @Nullable String region,
            Paging paging) {
        Conditions filter = Sites.ofMine(
                        facility == null ? null : sites.facility(facility).id())
                .and("st_intersects(s.position, st_geomfromtext(:box, 4326))", "box", Places.wktOfBox(bbox));
        if (region != null) {
            Region within = regions.get(region);
            filter.and(Sites.SOURCE_IN_AREA, "area", within.area().wkt())
                    .and("f.simulated = :simulated", "simulated", within.simulated());
        }
        return sites.sources(filter, paging);
    }

    @GetMapping(SourceSite.PATH)
    SourceSite site(@PathVariable String id) {
        return siteOf(sites.source(id));
    }

    @GetMapping(SourceSite.NEIGHBOURS_PATH)
    List<SourceSite> neighbours(@PathVariable String id, @RequestParam double radiusM) {
        if (!Double.isFinite(radiusM) || radiusM < 0) {
            throw Problem.badParameter("radiusM", "'radiusM' must be a distance of zero or more, not " + radiusM + ".");
        }
        return sites.around(sites.source(id), radiusM).stream()
                .map(SourceController::siteOf)
                .toList();
    }

    private static SourceSite siteOf(Source source) {
        return new SourceSite(source.id(), source.lat(), source.lon(), source.operator());
    }
}
