package org.firedamp.inventory.listing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.formats.content.Findings;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.science.geodesy.Position;
import org.locationtech.jts.geom.Geometry;

/**
 * What a register's file says. Its facilities are named by their identifiers throughout.
 *
 * @param listings a facility may have several
 * @param releases at most one for each facility and year
 * @param rows the rows or features that were used
 */
record RegisterFile(
        List<RegisteredFacilities.Listing> listings,
        List<Release> releases,
        List<CoalOutputs.Stated> coal,
        List<Outlet> outlets,
        Map<String, Geometry> outlines,
        long rows,
        Findings findings) {

    record Outlet(String mine, String id, String name, Position position, SourceType type, long line) {}

    static RegisterFile ofReleases(
            List<Release> releases, List<CoalOutputs.Stated> coal, long rows, Findings findings) {
        if (releases.isEmpty()) {
            throw findings.nothingUsable();
        }
        return new RegisterFile(
                releases.stream().map(Release::listing).toList(), releases, coal, List.of(), Map.of(), rows, findings);
    }

    /** Each facility as its most recent listing describes it, at the latest position given. */
    Collection<RegisteredFacilities.Listing> facilities() {
        Map<String, RegisteredFacilities.Listing> latest = new TreeMap<>();
        listings.stream()
                .sorted(Comparator.comparingInt(RegisteredFacilities.Listing::recency))
                .forEach(listing -> latest.merge(
                        RegisteredFacilities.key(listing.identifier()),
                        listing,
                        (earlier, later) -> later.position() != null ? later : later.at(earlier.position())));
        return latest.values();
    }
}
