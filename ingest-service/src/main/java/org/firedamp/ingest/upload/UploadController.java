package org.firedamp.ingest.upload;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.media.SchemaProperty;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import org.firedamp.formats.content.Limits;
import org.firedamp.ingest.dataset.Dataset;
import org.firedamp.ingest.dataset.Submission;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.request.UploadedFile;
import org.firedamp.service.request.Uploads;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets", description = "Uploaded measurements: the original bytes, and columns in canonical units.")
class UploadController {
    private static final String PATH = "/api/v1/datasets";

    private final Uploads uploads;
    private final Intake intake;
    private final Limits limits;

    UploadController(Uploads uploads, Intake intake, Limits limits) {
        this.uploads = uploads;
        this.intake = intake;
        this.limits = limits;
    }

    @PostMapping(PATH)
    @Operation(
            summary = "Upload a file as a dataset",
            description = "The format is recognised from the content. The file is stored whole or not at all.",
            requestBody =
                    @RequestBody(
                            required = true,
                            content = {
                                @Content(
                                        mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                                        schema = @Schema(type = "string", format = "binary")),
                                @Content(
                                        mediaType = MediaType.MULTIPART_FORM_DATA_VALUE,
                                        schema = @Schema(type = "object"),
                                        schemaProperties =
                                                @SchemaProperty(
                                                        name = "file",
                                                        schema = @Schema(type = "string", format = "binary")))
                            }))
    @ApiResponse(
            responseCode = "201",
            description = "The new dataset.",
            content = @Content(schema = @Schema(implementation = Dataset.class)))
    @ApiResponse(
            responseCode = "200",
            description =
                    "The dataset that has the same owner, bytes and options; or, for a dry run, what was understood.",
            content = @Content(schema = @Schema(anyOf = {Dataset.class, Preview.class})))
    ResponseEntity<Record> uploadDataset(
            Caller caller,
            @Parameter(hidden = true) @RequestParam Map<String, String> parameters,
            HttpServletRequest request)
            throws IOException {
        caller.require("upload data", Role.PARTNER);
        UploadQuery query = UploadQuery.parse(parameters, limits);
        try (UploadedFile file = uploads.receive(request)) {
            Submission submission = new Submission(
                    caller.organisation(), query.kind(), query.name(), query.campaign(), query.options(), file);
            if (query.dryRun()) {
                return ResponseEntity.ok(intake.preview(caller, submission));
            }
            Intake.Outcome outcome = intake.take(caller, submission);
            return ResponseEntity.status(outcome.isNew() ? HttpStatus.CREATED : HttpStatus.OK)
                    .location(URI.create(PATH + "/" + outcome.dataset().id()))
                    .body(outcome.dataset());
        }
    }
}
