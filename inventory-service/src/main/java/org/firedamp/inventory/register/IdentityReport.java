package org.firedamp.inventory.register;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.firedamp.inventory.link.Reconciler;

/** What an import did about the identity of its facilities. */
public record IdentityReport(
        int facilitiesCreated,

        @Schema(description = "Facilities that an earlier file of this register gave the same identifier.")
        int matchedByIdentifier,

        @Schema(
                description =
                        "The links that this import confirmed because two records share an identifier, as sentences.")
        List<String> linkedByIdentifier,

        @Schema(description = "The new proposals, which wait under `GET /links?status=proposed`.")
        int linksProposed,

        @Schema(description = "The ids of the facilities whose position this import put in doubt.")
        List<String> positionsInDoubt) {

    public static IdentityReport of(int facilitiesCreated, int matchedByIdentifier, Reconciler.Outcome outcome) {
        return new IdentityReport(
                facilitiesCreated,
                matchedByIdentifier,
                outcome.linkedByIdentifier(),
                outcome.linksProposed(),
                outcome.positionsInDoubt());
    }
}
