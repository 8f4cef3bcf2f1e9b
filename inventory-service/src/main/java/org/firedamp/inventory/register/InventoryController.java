package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.upload.FileBody;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.service.identity.Caller;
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
@RequestMapping("/api/v1/inventories")
@Tag(name = "Inventories", description = "The annual figures of registers, each traceable to its file.")
class InventoryController {
    private final Inventories inventories;
    private final InventoryKinds kinds;
    private final Uploads uploads;
    private final Originals originals;

    InventoryController(Inventories inventories, InventoryKinds kinds, Uploads uploads, Originals originals) {
        this.inventories = inventories;
        this.kinds = kinds;
        this.uploads = uploads;
        this.originals = originals;
    }

    @PostMapping
    @FileBody
    @Operation(
            summary = "Import a register's file (admin)",
            description =
                    "201, or 200 with the first answer for the same bytes, read in the same way; a warning then says if that import is withdrawn or overridden. A table of points has `name, lat, lon, year, ch4_kt_per_year` and optionally `mine`; other headers and units are named with `column.<canonical>` and `unit.<canonical>`.",
            parameters = {
                @Parameter(
                        name = "type",
                        in = ParameterIn.QUERY,
                        required = true,
                        description = "`e-prtr`, `comet`, `points`, `gem`, `climate-trace`, `cams` or `edgar`.",
                        schema = @Schema(type = "string")),
                @Parameter(name = "name", in = ParameterIn.QUERY, schema = @Schema(type = "string")),
                @Parameter(
                        name = "year",
                        in = ParameterIn.QUERY,
                        description = "For a table without that column, or the year of a grid.",
                        schema = @Schema(type = "integer")),
                @Parameter(
                        name = "simulated",
                        in = ParameterIn.QUERY,
                        description = "Marks points as made up. They never attach to a real source.",
                        schema = @Schema(type = "boolean")),
                @Parameter(
                        name = "modelled",
                        in = ParameterIn.QUERY,
                        description = "Marks points as worked out by a model, and not reported.",
                        schema = @Schema(type = "boolean")),
                @Parameter(
                        name = "excerpt",
                        in = ParameterIn.QUERY,
                        description =
                                "Says that a table holds only some of its register's records. It enters no region's total, and gives way to a whole import.",
                        schema = @Schema(type = "boolean")),
                @Parameter(
                        name = "timezone",
                        in = ParameterIn.QUERY,
                        description = "For hourly points whose times have no zone.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "dateOrder",
                        in = ParameterIn.QUERY,
                        description = "`dmy` or `mdy`, where the file does not show it.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "bbox",
                        in = ParameterIn.QUERY,
                        description = "A grid keeps the whole cells that it touches. " + Places.BBOX,
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "month",
                        in = ParameterIn.QUERY,
                        description = "From 1 to 12, for a grid.",
                        schema = @Schema(type = "integer")),
                @Parameter(
                        name = "period",
                        in = ParameterIn.QUERY,
                        description = "`year` or `month`: what one time step of a grid stands for.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "unit",
                        in = ParameterIn.QUERY,
                        description = "Of a grid whose file does not give it.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "sector",
                        in = ParameterIn.QUERY,
                        description = "For a grid.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "decimalMark",
                        in = ParameterIn.QUERY,
                        description = "`point` or `comma`, where the file does not show it.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "encoding",
                        in = ParameterIn.QUERY,
                        description = "Such as `windows-1250`, where the file does not show it.",
                        schema = @Schema(type = "string")),
                @Parameter(
                        name = "sheet",
                        in = ParameterIn.QUERY,
                        description = "The sheet of a workbook.",
                        schema = @Schema(type = "string"))
            })
    ResponseEntity<Inventory> importInventory(
            Caller caller,
            @Parameter(hidden = true) @RequestParam Map<String, String> query,
            HttpServletRequest request)
            throws IOException {
        caller.require("import inventories");
        InventoryRequest asked = InventoryRequest.of(query, kinds::of);
        try (UploadedFile file = uploads.receive(request)) {
            return inventories
                    .importFile(kinds.of(asked.type()), asked, file, caller)
                    .response();
        }
    }

    @GetMapping
    @Operation(summary = "List the imports, earliest first")
    Page<Inventory> listInventories(
            @Parameter(description = "Only the imports of this type.") @RequestParam(required = false) @Nullable
                    String type,
            Paging paging) {
        return inventories.list(
                type == null
                        ? null
                        : InventoryType.withId(type)
                                .orElseThrow(() -> Problem.badParameter(
                                        "type",
                                        "There is no type '" + type + "'. Give one of: " + InventoryType.ids() + ".")),
                paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get an import")
    Inventory getInventory(@PathVariable UUID id) {
        return inventories.get(id);
    }

    @GetMapping("/{id}/original")
    @Operation(summary = "Download the imported file (admin, regulator)")
    void getInventoryOriginal(Caller caller, @PathVariable UUID id, HttpServletResponse response) throws IOException {
        if (!caller.readsEverything()) {
            throw Problem.notFound("original of the inventory", id);
        }
        originals.send(inventories.get(id).sha256(), response);
    }
}
