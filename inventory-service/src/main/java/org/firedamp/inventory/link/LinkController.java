package org.firedamp.inventory.link;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.paging.Page;
import org.firedamp.service.paging.Paging;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/links")
@Tag(name = "Links", description = "Which records of the registers are one mine.")
class LinkController {
    private static final int LONGEST_REASON = 1000;

    record LinkRequest(
            @Schema(description = "The ids of two facilities.", requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            List<String> facilities,

            @Nullable String reason) {}

    record LinkDecision(
            @Schema(description = "Kept with the link and in the audit log.") @Nullable
            String reason) {}

    private final Links links;

    LinkController(Links links) {
        this.links = links;
    }

    @GetMapping
    @Operation(
            summary = "List links",
            description = "A proposal is not listed while other links make its facilities one mine.")
    Page<Link> listLinks(
            @Parameter(description = "`proposed`, `confirmed` or `rejected`.") @RequestParam(required = false) @Nullable
                    String status,
            @Parameter(description = "Any of a mine's ids.") @RequestParam(required = false) @Nullable String facility,
            Paging paging) {
        return links.list(status == null ? null : statusOf(status), facility, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Get a link")
    Link getLink(@PathVariable UUID id) {
        return links.get(id);
    }

    @PostMapping
    @Operation(
            summary = "Link two facilities (admin)",
            description = "201, or 200 if the link was known. It is confirmed at once.")
    ResponseEntity<Link> addLink(Caller caller, @RequestBody LinkRequest request) {
        caller.require("link facilities");
        List<String> ids = request.facilities();
        if (ids == null || ids.size() != 2 || Objects.equals(ids.get(0), ids.get(1))) {
            throw Problem.unusable("Give as 'facilities' the ids of two different facilities.")
                    .parameter("facilities");
        }
        return links.add(
                        Slug.require("facilities", ids.get(0)),
                        Slug.require("facilities", ids.get(1)),
                        reasonOf(request.reason()),
                        caller)
                .response();
    }

    @PostMapping("/{id}/confirm")
    @Operation(summary = "Confirm that two facilities are one mine (admin)")
    Link confirmLink(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable LinkDecision decision) {
        return decide(caller, id, Link.Status.CONFIRMED, decision);
    }

    @PostMapping("/{id}/reject")
    @Operation(summary = "Reject a link, so that it is not proposed again (admin)")
    Link rejectLink(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable LinkDecision decision) {
        return decide(caller, id, Link.Status.REJECTED, decision);
    }

    @PostMapping("/{id}/undo")
    @Operation(
            summary = "Make a confirmed or rejected link a proposal again (admin)",
            description = "`mine` in the answer is not null if other links still make the two one mine.")
    Link undoLink(
            Caller caller, @PathVariable UUID id, @RequestBody(required = false) @Nullable LinkDecision decision) {
        return decide(caller, id, Link.Status.PROPOSED, decision);
    }

    private Link decide(Caller caller, UUID id, Link.Status status, @Nullable LinkDecision decision) {
        caller.require("link facilities");
        return links.decide(id, status, decision == null ? null : reasonOf(decision.reason()), caller);
    }

    private static @Nullable String reasonOf(@Nullable String given) {
        return given == null ? null : Reading.label("reason", given, LONGEST_REASON);
    }

    private static Link.Status statusOf(String given) {
        return Stream.of(Link.Status.values())
                .filter(status -> status.id().equals(given))
                .findFirst()
                .orElseThrow(() -> Problem.badParameter(
                        "status", "'status' must be proposed, confirmed or rejected, not '" + given + "'."));
    }
}
