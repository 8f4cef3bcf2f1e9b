package org.firedamp.ingest.dataset;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.UUID;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/datasets")
@Tag(name = "Datasets")
class DatasetController {
    private final Datasets datasets;
    private final Originals originals;

    DatasetController(Datasets datasets, Originals originals) {
        this.datasets = datasets;
        this.originals = originals;
    }

    @GetMapping
    @Operation(summary = "List the datasets that this key may see, the newest first")
    Page<Dataset> listDatasets(
            Caller caller,
            @Parameter(description = "Only datasets of this kind.") @RequestParam(required = false) @Nullable
                    String kind,
            @Parameter(description = "Only datasets of this campaign.") @RequestParam(required = false) @Nullable
                    String campaign,
            Paging paging) {
        return datasets.list(caller, kind == null ? null : Kinds.require(kind), campaign, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Show what a dataset holds and how it was read")
    Dataset getDataset(Caller caller, @PathVariable UUID id) {
        return datasets.get(caller, id);
    }

    @GetMapping("/{id}/original")
    @Operation(summary = "Download the file as it was uploaded, byte for byte")
    @ApiResponse(
            responseCode = "200",
            description = "The file.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                            schema = @Schema(type = "string", format = "binary")))
    void getOriginal(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        Dataset dataset = datasets.get(caller, id);
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLengthLong(dataset.sizeBytes());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(Objects.requireNonNullElse(dataset.fileName(), id.toString()), StandardCharsets.UTF_8)
                        .build()
                        .toString());
        originals.write(dataset, response.getOutputStream());
    }
}
