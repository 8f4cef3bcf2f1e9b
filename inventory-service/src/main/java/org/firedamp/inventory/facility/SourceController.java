package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Sources", description = "Ventilation shafts, drainage stations and other outlets.")
class SourceController {
    private final FacilityRows facilities;
    private final SourceRows rows;
    private final Sites sites;

    SourceController(FacilityRows facilities, SourceRows rows, Sites sites) {
        this.facilities = facilities;
        this.rows = rows;
        this.sites = sites;
    }

    @PutMapping("/api/v1/sources/{id}")
    @Transactional
    @Operation(
            summary = "Add or replace a source (admin)",
            description = "201 if it is new. Its settings apply to all its sensor records, past ones too.")
    ResponseEntity<Source> putSource(Caller caller, @PathVariable String id, @RequestBody SourceRequest request) {
        caller.require("change sources");
        Slug.require("id", id);
        String facilityId = Slug.require("facility", request.facility());
        FacilityRow facility = facilities
                .findById(facilityId)
                .orElseThrow(() -> Problem.unusable("There is no facility '" + facilityId
                                + "'. Add it first, with PUT /api/v1/facilities/" + facilityId + ".")
                        .parameter("facility"));
        SourceRow row = new SourceRow(id, facility, request);
        rows.lockForWriting();
        return ResponseEntity.status(rows.existsById(id) ? HttpStatus.OK : HttpStatus.CREATED)
                .body(rows.save(row).describe());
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
            Paging paging) {
        String known = facility == null ? null : sites.facility(facility).id();
        return sites.sources(SourceRows.of(known).and(Places.inBox(bbox)), paging);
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
