package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.Function;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Facilities")
class OutlineController {
    private final Outlines outlines;
    private final Sites sites;

    OutlineController(Outlines outlines, Sites sites) {
        this.outlines = outlines;
        this.sites = sites;
    }

    @GetMapping("/api/v1/facilities/{id}/outline")
    @Operation(summary = "Get a mine's boundary as a GeoJSON Feature", description = "404 if no import gave it one.")
    Outlines.Feature getFacilityOutline(@PathVariable String id) {
        return outlines.find(sites.mine(id).id(), null, "", 1).stream()
                .findFirst()
                .orElseThrow(() -> Problem.notFound("outline of the facility", id));
    }

    @GetMapping("/api/v1/outlines")
    @Operation(summary = "List the boundaries of mines as GeoJSON Features")
    Page<Outlines.Feature> listOutlines(
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            Paging paging) {
        return paging.page(
                outlines.find(
                        null,
                        Places.wktOfBox(bbox),
                        paging.after(Function.identity()).orElse(""),
                        paging.fetchSize()),
                Outlines.Feature::id);
    }
}
