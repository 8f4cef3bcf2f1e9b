package org.firedamp.inventory.coal;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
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
@RequestMapping("/api/v1/facilities/{id}/coal/{year}")
@Tag(name = "Facilities")
class CoalController {
    /** More than the largest mine produces. */
    private static final int MOST_KT = 200_000;

    private static final int LONGEST_TEXT = 500;

    record CoalDeclaration(
            @Schema(description = "The whole mine's output in the year.", requiredMode = Schema.RequiredMode.REQUIRED)
            @Nullable
            Double ktCoal,

            @Schema(description = "The share of coking coal in it.") @Nullable
            Double cokingPercent,

            @Schema(description = "Such as `thermal` or `coking`, where the share is not known.") @Nullable
            String kindOfCoal,

            @Schema(description = "The document that states it.") @Nullable
            String citation) {}

    private final CoalOutputs outputs;
    private final Sites sites;
    private final JdbcClient sql;
    private final AuditLog audit;

    CoalController(CoalOutputs outputs, Sites sites, JdbcClient sql, AuditLog audit) {
        this.outputs = outputs;
        this.sites = sites;
        this.sql = sql;
        this.audit = audit;
    }

    @GetMapping
    @Operation(summary = "Get what is known of a mine's coal output in a year")
    CoalYear getCoalOutput(@PathVariable String id, @PathVariable int year) {
        return outputs.of(id, required(year));
    }

    @PutMapping
    @Transactional
    @Operation(
            summary = "Declare a mine's coal output in a year (admin, regulator)",
            description =
                    "201 if it is new. It wins over the registers, and replaces what was declared for any of the mine's linked facilities.")
    ResponseEntity<CoalYear> putCoalOutput(
            Caller caller, @PathVariable String id, @PathVariable int year, @RequestBody CoalDeclaration request) {
        caller.require("declare coal outputs", Role.REGULATOR);
        if (request.ktCoal() == null || request.ktCoal() < 0 || request.ktCoal() > MOST_KT) {
            throw Problem.unusable("'ktCoal' is required, in thousands of tonnes from 0 to " + MOST_KT + ".")
                    .parameter("ktCoal");
        }
        if (request.cokingPercent() != null && (request.cokingPercent() < 0 || request.cokingPercent() > 100)) {
            throw Problem.unusable("'cokingPercent' must lie between 0 and 100.")
                    .parameter("cokingPercent");
        }
        sites.lockForWriting();
        String mine = sites.mine(id).id();
        CoalOutput before = withdraw(mine, required(year));
        sql.sql(
                        "insert into coal_output (facility_id, year, basis, kt, coking_percent, kind_of_coal, citation) values (?, ?, 'DECLARED', ?, ?, ?, ?)")
                .params(mine, year, request.ktCoal())
                .param(request.cokingPercent())
                .param(text("kindOfCoal", request.kindOfCoal()))
                .param(text("citation", request.citation()))
                .update();
        CoalYear after = outputs.of(mine, year);
        audit.record(caller, "coal.declared", path(mine, year), null, before, after.output());
        return ResponseEntity.status(before == null ? HttpStatus.CREATED : HttpStatus.OK)
                .body(after);
    }

    @DeleteMapping
    @Transactional
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a declared coal output (admin, regulator)")
    void deleteCoalOutput(Caller caller, @PathVariable String id, @PathVariable int year) {
        caller.require("declare coal outputs", Role.REGULATOR);
        sites.lockForWriting();
        String mine = sites.mine(id).id();
        CoalOutput before = withdraw(mine, required(year));
        if (before == null) {
            throw Problem.notFound("declared coal output", mine + " in " + year);
        }
        audit.record(caller, "coal.withdrawn", path(mine, year), null, before, null);
    }

    private @Nullable CoalOutput withdraw(String mine, int year) {
        CoalOutput output = outputs.of(mine, year).output();
        sql.sql(
                        "delete from coal_output where inventory_id is null and year = ? and facility_id in (select id from facility where mine_id = ?)")
                .params(year, mine)
                .update();
        return output != null && output.basis() == CoalOutput.Basis.DECLARED ? output : null;
    }

    private static int required(int year) {
        if (!Texts.isYear(year)) {
            throw Problem.badParameter("year", "'year' must be a year such as 2022, not " + year + ".");
        }
        return year;
    }

    private static @Nullable String text(String field, @Nullable String given) {
        return given == null || given.isBlank() ? null : Reading.label(field, given, LONGEST_TEXT);
    }

    private static String path(String mine, int year) {
        return "facilities/" + mine + "/coal/" + year;
    }
}
