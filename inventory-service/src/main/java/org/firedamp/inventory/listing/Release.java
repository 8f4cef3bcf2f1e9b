package org.firedamp.inventory.listing;

import org.firedamp.inventory.facility.RegisteredFacilities;
import org.jspecify.annotations.Nullable;

/** A register's figure of methane to air for one facility and year, and its first line in the file. */
record Release(
        RegisteredFacilities.Listing listing,
        int year,
        double kgPerYear,
        boolean modelled,
        @Nullable String sector,
        @Nullable String note,
        long line) {

    /** More than all the methane that people release in a year. */
    private static final double IMPOSSIBLE_KG = 1e12;

    static boolean isPossible(double kgPerYear) {
        return kgPerYear >= 0 && kgPerYear < IMPOSSIBLE_KG;
    }

    String facilityKey() {
        return RegisteredFacilities.key(listing.identifier());
    }
}
