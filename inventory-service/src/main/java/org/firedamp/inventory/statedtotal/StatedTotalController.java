package org.firedamp.inventory.statedtotal;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.function.Function;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/regions/{id}/totals")
@Tag(name = "Regions")
class StatedTotalController {
    private final Regions regions;
    private final StatedTotals totals;
    private final AuditLog audit;

    StatedTotalController(Regions regions, StatedTotals totals, AuditLog audit) {
        this.regions = regions;
        this.totals = totals;
        this.audit = audit;
    }

    @PutMapping("/{slug}")
    @Transactional
    @Operation(
            summary = "State an inventory's total as a publication prints it (admin)",
            description = "201 if it is new.")
    ResponseEntity<StatedTotal> putStatedTotal(
            Caller caller,
            @PathVariable String id,
            @PathVariable String slug,
            @RequestBody StatedTotalRequest request) {
        caller.require("state totals");
        Region region = regions.get(id);
        StatedTotal total = request.checked(region, Slug.require("slug", slug));
        totals.lockForWriting();
        StatedTotal before = totals.find(region, slug).orElse(null);
        totals.store(total);
        audit.record(
                caller,
                before == null ? "stated-total.added" : "stated-total.changed",
                subject(total),
                null,
                before,
                total);
        return ResponseEntity.status(before == null ? HttpStatus.CREATED : HttpStatus.OK)
                .body(total);
    }

    @DeleteMapping("/{slug}")
    @Transactional
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a stated total (admin)")
    void deleteStatedTotal(Caller caller, @PathVariable String id, @PathVariable String slug) {
        caller.require("remove stated totals");
        totals.lockForWriting();
        StatedTotal total = getStatedTotal(id, slug);
        totals.delete(total);
        audit.record(caller, "stated-total.removed", subject(total), null, total, null);
    }

    @GetMapping("/{slug}")
    @Operation(summary = "Get a stated total")
    StatedTotal getStatedTotal(@PathVariable String id, @PathVariable String slug) {
        return totals.find(regions.get(id), slug).orElseThrow(() -> Problem.notFound("stated total", slug));
    }

    @GetMapping
    @Operation(summary = "List a region's totals as publications print them")
    Page<StatedTotal> listStatedTotals(@PathVariable String id, Paging paging) {
        return paging.page(
                totals.page(regions.get(id), paging.after(Function.identity()).orElse(""), paging.fetchSize()),
                StatedTotal::id);
    }

    private static String subject(StatedTotal total) {
        return "regions/" + total.region() + "/totals/" + total.id();
    }
}
