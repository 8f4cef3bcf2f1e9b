package org.firedamp.inventory.facility;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Organisations;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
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
    record FacilityRequest(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String name,

            @Nullable Double lat,
            @Nullable Double lon,

            @Schema(description = "The organisation that may send and read its shaft records.") @Nullable
            String operator,

            @Schema(description = "Marks the facility and all that is said of it as made up.") @Nullable
            Boolean simulated) {}

    private final FacilityRows rows;
    private final Sites sites;

    FacilityController(FacilityRows rows, Sites sites) {
        this.rows = rows;
        this.sites = sites;
    }

    @PutMapping("/{id}")
    @Transactional
    @Operation(
            summary = "Add or replace a facility (admin)",
            description = "201 if it is new. Its register identifiers stay, and no later import changes it.")
    ResponseEntity<Facility> putFacility(Caller caller, @PathVariable String id, @RequestBody FacilityRequest request) {
        caller.require("change facilities");
        Slug.require("id", id);
        rows.lockForWriting();
        Optional<FacilityRow> known = rows.findById(id);
        FacilityRow row = known.orElseGet(() -> new FacilityRow(id));
        row.replace(
                Fields.name(request.name()),
                Places.point(request.lat(), request.lon()),
                request.operator() == null ? null : Organisations.require("operator", request.operator()),
                Boolean.TRUE.equals(request.simulated()));
        return ResponseEntity.status(known.isPresent() ? HttpStatus.OK : HttpStatus.CREATED)
                .body(rows.save(row).describe());
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a facility")
    Facility getFacility(@PathVariable String id) {
        return sites.facility(id);
    }

    @GetMapping
    @Operation(summary = "Find facilities")
    Page<Facility> listFacilities(
            @Parameter(description = "A part of the name. Case and accents do not matter.")
                    @RequestParam(required = false)
                    @Nullable
                    String q,
            @Parameter(description = "The facility's id in any register.") @RequestParam(required = false) @Nullable
                    String identifier,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            Paging paging) {
        return sites.facilities(
                FacilityRows.named(q).and(FacilityRows.identifiedBy(identifier)).and(Places.inBox(bbox)), paging);
    }
}
