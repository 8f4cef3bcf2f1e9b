package org.firedamp.inventory.comparison;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * What an estimate measured.
 *
 * @param mine where it is of a whole mine, whatever sources that has
 * @param region where it is a region's total
 */
record Subject(
        List<Source> sources,
        @Nullable Facility mine,
        @Nullable Region region) {
    /** Two subjects hold the same methane where these meet. Empty for a plume that is attached to nothing. */
    SortedSet<String> keys() {
        SortedSet<String> keys = new TreeSet<>();
        sources.forEach(source -> keys.add(source.id()));
        if (mine != null) {
            keys.add("facilities/" + mine.id());
        }
        if (region != null) {
            keys.add("regions/" + region.id());
        }
        return keys;
    }

    SortedSet<String> mines() {
        SortedSet<String> mines = new TreeSet<>();
        sources.forEach(source -> mines.add(source.facility()));
        if (mine != null) {
            mines.add(mine.id());
        }
        return mines;
    }

    List<Source> sourcesOf(String facility) {
        return sources.stream()
                .filter(source -> source.facility().equals(facility))
                .toList();
    }
}
