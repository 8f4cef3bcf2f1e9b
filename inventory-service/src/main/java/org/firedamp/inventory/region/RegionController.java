package org.firedamp.inventory.region;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;

@RestController
@RequestMapping("/api/v1/regions")
@Tag(name = "Regions", description = "Basins, and what each inventory and measurement says of them.")
class RegionController {
    private static final int LONGEST_NAME = 500;

    record RegionRequest(
            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String name,

            @Schema(description = "West, south, east, north in degrees. Give this or `geometry`.") @Nullable
            List<Double> bbox,

            @Schema(
                    description = "A GeoJSON Polygon or MultiPolygon, bare or as a Feature.",
                    implementation = Object.class)
            @Nullable
            JsonNode geometry,

            @Schema(description = "A simulated region holds only what is simulated. It cannot be changed later.")
            @Nullable
            Boolean simulated) {
        Area area() {
            if (geometry != null && !geometry.isNull()) {
                if (bbox == null) {
                    return Outline.read(geometry);
                }
            } else if (bbox != null) {
                return Outline.box(bbox);
            }
            throw Problem.unusable("Give either 'bbox' or 'geometry'.").parameter("geometry");
        }

        String checkedName() {
            String text = name == null ? "" : name.strip();
            if (text.isEmpty() || text.length() > LONGEST_NAME || text.chars().anyMatch(Character::isISOControl)) {
                throw Problem.unusable("'name' is required, as one line of at most " + LONGEST_NAME + " characters.")
                        .parameter("name");
            }
            return text;
        }
    }

    private final Regions regions;
    private final AuditLog log;

    RegionController(Regions regions, AuditLog log) {
        this.log = log;
        this.regions = regions;
    }

    @PutMapping("/{id}")
    @Transactional
    @Operation(summary = "Add or replace a region (admin, regulator)", description = "201 if it is new.")
    ResponseEntity<Region> putRegion(Caller caller, @PathVariable String id, @RequestBody RegionRequest request) {
        caller.require("change regions", Role.REGULATOR);
        Slug.require("id", id);
        String name = request.checkedName();
        Area area = request.area();
        boolean simulated = Boolean.TRUE.equals(request.simulated());
        regions.lockForWriting();
        Region before = regions.find(id).orElse(null);
        if (before != null && before.builtIn()) {
            throw Problem.conflict("The region '" + id + "' is built in. Give your own outline another id.");
        }
        if (before != null && before.simulated() != simulated) {
            throw Problem.conflict("The region '" + id + "' is " + (simulated ? "real" : "simulated")
                    + " and stays so. Give the new one another id.");
        }
        regions.store(id, name, area, simulated);
        Region after = regions.get(id);
        log.record(caller, before == null ? "region.added" : "region.changed", "regions/" + id, null, before, after);
        return ResponseEntity.status(before == null ? HttpStatus.CREATED : HttpStatus.OK)
                .body(after);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a region")
    Region getRegion(@PathVariable String id) {
        return regions.get(id);
    }

    @GetMapping
    @Operation(summary = "List the regions")
    Page<Region> listRegions(Paging paging) {
        return regions.list(paging);
    }
}
