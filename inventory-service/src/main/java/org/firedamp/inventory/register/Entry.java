package org.firedamp.inventory.register;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/**
 * One stored figure, of a facility or of a source, with what is known of its place.
 *
 * @param hourly whether its import holds rates in time
 * @param stated the position in the file
 * @param recorded the facility's position now
 * @param setByAdmin whether an admin has replaced the register's position of the facility
 * @param likely where the evidence puts a facility whose position is in doubt
 * @param ofMine the position of a linked facility that is not in doubt, the principal's first
 */
record Entry(
        InventoryType type,
        UUID inventory,
        String inventoryName,
        String sha256,
        boolean excerpt,
        boolean hourly,
        int year,
        String mine,
        String facility,
        String name,
        @Nullable String source,
        double kgPerYear,
        boolean modelled,
        @Nullable String sector,
        @Nullable String note,
        List<Long> lines,
        boolean coalMine,
        @Nullable Position stated,
        @Nullable Position recorded,
        boolean setByAdmin,
        @Nullable String doubt,
        @Nullable Position likely,
        @Nullable Position ofMine) {

    static double kt(Collection<Entry> entries) {
        return entries.stream().mapToDouble(Entry::kgPerYear).sum() / AnnualFigure.KG_PER_KT;
    }

    static Basis basis(Collection<Entry> entries) {
        return Basis.of(entries.stream().map(Entry::modelled).toList());
    }

    static int mines(Collection<Entry> entries) {
        return (int) entries.stream().map(Entry::mine).distinct().count();
    }
}
