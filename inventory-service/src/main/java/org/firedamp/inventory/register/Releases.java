package org.firedamp.inventory.register;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.upload.ImportReport;
import org.jspecify.annotations.Nullable;

/** What a register's file says: at most one release of methane to air for each facility and year. */
record Releases(List<Release> all, ImportReport report) {

    record Release(
            RegisteredFacilities.Listing listing,
            double kgPerYear,
            @Nullable String sector,
            long line) {
        String facilityKey() {
            return RegisteredFacilities.key(listing.identifier());
        }
    }

    /** Each facility as its latest year describes it, at the latest position given. */
    Collection<RegisteredFacilities.Listing> facilities() {
        Map<String, RegisteredFacilities.Listing> latest = new TreeMap<>();
        all.stream()
                .sorted(Comparator.comparingInt(release -> release.listing().year()))
                .forEach(release -> latest.merge(
                        release.facilityKey(),
                        release.listing(),
                        (earlier, later) -> later.lat() != null
                                ? later
                                : new RegisteredFacilities.Listing(
                                        later.identifier(), later.year(), later.name(), earlier.lat(), earlier.lon())));
        return latest.values();
    }
}
