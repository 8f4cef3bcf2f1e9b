package org.firedamp.inventory.register;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.firedamp.inventory.region.Area;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The figures that count towards an area's total, and the account of those whose place is not plain. */
final class Selection {
    /** A register's positions of one facility differ by less than this from year to year, unless one is wrong. */
    private static final double SAME_SITE_M = 50_000;

    private final List<Entry> counted = new ArrayList<>();
    private final List<Exclusion> leftOut = new ArrayList<>();
    private final List<Exclusion> putRight = new ArrayList<>();

    Selection(List<Entry> entries, List<Entries.PartYear> partYears, @Nullable Area area, @Nullable String sector) {
        for (Entries.PartYear shaft : partYears) {
            if (area == null || shaft.lat() == null || shaft.lon() == null || area.contains(shaft.lat(), shaft.lon())) {
                leftOut.add(new Exclusion(
                        shaft.facility(),
                        shaft.name(),
                        null,
                        shaft.coalMine(),
                        Exclusion.Cause.PART_OF_YEAR,
                        "The rates of " + shaft.source() + " cover only a part of the year."));
            }
        }
        for (Entry entry : entries) {
            boolean maybeInSector = sector == null || entry.sector() == null || Sector.holds(sector, entry.sector());
            if (!maybeInSector || (area != null && !isIn(area, entry))) {
                continue;
            }
            if (sector != null && entry.sector() == null) {
                leftOut.add(noted(entry, Exclusion.Cause.NO_SECTOR, "The file gives no activity code."));
            } else {
                counted.add(entry);
            }
        }
    }

    List<Entry> counted() {
        return counted;
    }

    /** Largest first. */
    List<Exclusion> leftOut() {
        return largestFirst(leftOut);
    }

    List<Exclusion> putRight() {
        return largestFirst(putRight);
    }

    /** Only an admin's word moves a figure. A doubt that bears on the total takes the figure out of it. */
    private boolean isIn(Area area, Entry entry) {
        Position stated = entry.stated();
        Position recorded = entry.recorded();
        boolean inside = stated != null && holds(area, stated);
        if (entry.source() != null && stated != null) {
            return inside;
        }
        if (entry.source() != null && recorded != null) {
            return holds(area, Objects.requireNonNullElse(entry.likely(), recorded));
        }
        if (entry.setByAdmin() && recorded != null) {
            return moved(entry, inside, holds(area, recorded), "An admin has set its position.");
        }
        Position likely = entry.likely();
        String doubt = entry.doubt();
        if (likely == null && recorded != null && (stated == null || stated.distanceM(recorded) > SAME_SITE_M)) {
            likely = recorded;
            doubt = "The register's latest position for it is not that of " + entry.year() + ".";
        }
        if ((stated == null || likely != null) && entry.ofMine() != null) {
            return moved(
                    entry,
                    inside,
                    holds(area, entry.ofMine()),
                    "It counts where the linked records of " + entry.mine() + " lie.");
        }
        if (likely != null && holds(area, likely) != inside) {
            leftOut.add(noted(
                    entry,
                    inside ? Exclusion.Cause.LIKELY_OUTSIDE : Exclusion.Cause.LIKELY_INSIDE,
                    doubt + " Confirm a link to its mine, or PUT its position, to settle it."));
            return false;
        }
        if (stated == null && likely == null) {
            leftOut.add(
                    noted(entry, Exclusion.Cause.NO_POSITION, "The file gives no position, so it may lie anywhere."));
        }
        return inside;
    }

    private boolean moved(Entry entry, boolean wasInside, boolean isInside, String reason) {
        if (wasInside != isInside) {
            putRight.add(noted(entry, isInside ? Exclusion.Cause.MOVED_IN : Exclusion.Cause.MOVED_OUT, reason));
        }
        return isInside;
    }

    private static boolean holds(Area area, Position position) {
        return area.contains(position.lat(), position.lon());
    }

    private static Exclusion noted(Entry entry, Exclusion.Cause cause, String reason) {
        return new Exclusion(entry.facility(), entry.name(), Entry.kt(List.of(entry)), entry.coalMine(), cause, reason);
    }

    private static List<Exclusion> largestFirst(List<Exclusion> all) {
        return all.stream()
                .sorted(Comparator.comparing(Exclusion::ktPerYear, Comparator.nullsLast(Comparator.reverseOrder())))
                .toList();
    }
}
