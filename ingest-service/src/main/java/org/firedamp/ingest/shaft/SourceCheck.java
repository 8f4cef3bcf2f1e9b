package org.firedamp.ingest.shaft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.firedamp.db.ServiceSchema;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.peer.SourceSite;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.springframework.stereotype.Component;

/** Shaft data is a mine's own account, so only its operator or an admin may send it, and only for known sources. */
@Component
public final class SourceCheck {
    private static final int MOST_LISTED = 10;

    private final Peers peers;

    SourceCheck(Peers peers) {
        this.peers = peers;
    }

    public void require(Caller caller, Collection<String> sources) {
        List<String> unknown = new ArrayList<>();
        for (String id : sources) {
            Optional<SourceSite> site = Slug.isValid(id)
                    ? peers.find(ServiceSchema.INVENTORY, caller, SourceSite.class, SourceSite.PATH, id)
                    : Optional.empty();
            if (site.isEmpty()) {
                unknown.add(id);
            } else if (caller.role() != Role.ADMIN
                    && !caller.organisation().equals(site.get().operator())) {
                throw Problem.forbidden("The source '" + id + "' is not in a facility that '" + caller.organisation()
                                + "' operates. Have an admin set the facility's operator, or send the file for you.")
                        .parameter("source");
            }
        }
        if (!unknown.isEmpty()) {
            String listed = unknown.stream()
                    .limit(MOST_LISTED)
                    .map(UnusableContentException::quote)
                    .collect(Collectors.joining(", ", "", unknown.size() > MOST_LISTED ? ", …" : ""));
            throw Problem.unusable("The inventory has no source " + listed
                            + ". Correct the id, or register it first with PUT /api/v1/sources/{id}.")
                    .parameter("source");
        }
    }
}
