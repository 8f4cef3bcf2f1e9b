package org.firedamp.inventory.estimate;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.upload.FileBody;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.UploadedFile;
import org.firedamp.service.request.Uploads;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/estimates")
@Tag(name = "Estimates", description = "Top-down emission rates, from jobs and from elsewhere.")
class EstimateController {
    private final Estimates estimates;
    private final Selections selections;
    private final OutsideEstimates outside;
    private final Uploads uploads;
    private final Originals originals;

    EstimateController(
            Estimates estimates,
            Selections selections,
            OutsideEstimates outside,
            Uploads uploads,
            Originals originals) {
        this.estimates = estimates;
        this.selections = selections;
        this.outside = outside;
        this.uploads = uploads;
        this.originals = originals;
    }

    @PostMapping
    @FileBody
    @Operation(
            summary = "Import estimates made elsewhere (partner, admin)",
            description =
                    "A table of `source, start, end, rate_kg_h, sigma_kg_h`, which may also have `facility`, `region`, `method`, `flight`, `citation`, `lower95_kg_h` and `upper95_kg_h`; or a list of plumes by UNEP IMEO or Carbon Mapper, as a table or GeoJSON. Other headers and units are named with `column.<canonical>` and `unit.<canonical>`. 201, or 200 with the first answer for a repeat.",
            parameters = {
                @Parameter(
                        name = "campaign",
                        in = ParameterIn.QUERY,
                        required = true,
                        schema = @Schema(type = "string")),
                @Parameter(name = "method", in = ParameterIn.QUERY, schema = @Schema(type = "string")),
                @Parameter(
                        name = "flight",
                        in = ParameterIn.QUERY,
                        description = "For rows that all rest on one flight.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "facility",
                        in = ParameterIn.QUERY,
                        description = "For totals of a whole mine.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "region",
                        in = ParameterIn.QUERY,
                        description = "For totals of a region.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "bbox",
                        in = ParameterIn.QUERY,
                        description = "Keeps only the plumes in this box: west, south, east, north.",
                        schema = @Schema(type = "string")),
                @Parameter(name = "citation", in = ParameterIn.QUERY, schema = @Schema(type = "string")),
                @Parameter(
                        name = "source",
                        in = ParameterIn.QUERY,
                        description = "For a file without that column.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "timezone",
                        in = ParameterIn.QUERY,
                        description = "For times without a zone.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "dateOrder",
                        in = ParameterIn.QUERY,
                        schema =
                                @Schema(
                                        type = "string",
                                        allowableValues = {"dmy", "mdy"})),
                @Parameter(
                        name = "decimalMark",
                        in = ParameterIn.QUERY,
                        schema =
                                @Schema(
                                        type = "string",
                                        allowableValues = {"point", "comma"})),
                @Parameter(name = "encoding", in = ParameterIn.QUERY, schema = @Schema(type = "string")),
                @Parameter(name = "sheet", in = ParameterIn.QUERY, schema = @Schema(type = "string"))
            })
    ResponseEntity<OutsideEstimates.EstimateImport> importEstimates(
            Caller caller,
            @Parameter(hidden = true) @RequestParam Map<String, String> query,
            HttpServletRequest request)
            throws IOException {
        caller.require("import estimates", Role.PARTNER);
        ImportRequest labels = ImportRequest.of(caller, query);
        try (UploadedFile file = uploads.receive(request)) {
            return outside.importFile(labels, file).response();
        }
    }

    @GetMapping
    @Operation(summary = "List estimates, earliest first")
    Page<Estimate> listEstimates(
            Caller caller,
            @Parameter(description = EstimateFilter.SOURCE) @RequestParam(required = false) @Nullable
                    List<String> source,
            @Parameter(description = EstimateFilter.FACILITY) @RequestParam(required = false) @Nullable String facility,
            @Parameter(description = EstimateFilter.REGION) @RequestParam(required = false) @Nullable String region,
            @Parameter(description = Places.BBOX) @RequestParam(required = false) @Nullable String bbox,
            @RequestParam(required = false) @Nullable String campaign,
            @RequestParam(required = false) @Nullable UUID job,
            @RequestParam(required = false) @Nullable UUID importId,
            @RequestParam(required = false) @Nullable String owner,
            @Parameter(description = EstimateFilter.FROM) @RequestParam(required = false) @Nullable Instant from,
            @Parameter(description = EstimateFilter.TO) @RequestParam(required = false) @Nullable Instant to,
            @Parameter(description = "Also list what a re-run or a correction has replaced, and what is retracted.")
                    @RequestParam(defaultValue = "false")
                    boolean includeSuperseded,
            @Parameter(description = "List only those: the estimates that count nowhere.")
                    @RequestParam(defaultValue = "false")
                    boolean setAside,
            Paging paging) {
        EstimateFilter filter = new EstimateFilter(
                source == null ? List.of() : source, facility, region, campaign, from, to, includeSuperseded);
        Selection selection = setAside ? selections.setAside(filter) : selections.of(filter);
        if (bbox != null) {
            selections.keepInBox(selection, bbox);
        }
        return estimates.page(new Batch(null, job, importId, owner).narrow(selection), caller, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get an estimate, even a superseded or retracted one")
    Estimate getEstimate(Caller caller, @PathVariable UUID id) {
        return estimates.get(id, caller);
    }

    @GetMapping("/{id}/original")
    @Operation(summary = "Download the file that an estimate was imported from (its owner, regulator, admin)")
    void getEstimateOriginal(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        Estimate estimate = estimates.get(id, caller);
        if (estimate.sha256() == null || !caller.mayRead(estimate.owner())) {
            throw Problem.notFound("imported file of the estimate", id);
        }
        originals.send(estimate.sha256(), response);
    }
}
