package org.firedamp.inventory.register;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;

/** One way of reading and summing inventories. Each is a bean, and serves one or more types. */
public interface InventoryKind {
    Set<InventoryType> types();

    /** The query parameters that an import takes beside {@code type} and {@code name}. All are in its fingerprint. */
    List<String> options(InventoryType type);

    /** Runs outside any transaction, and refuses what it can. The file stays on disk until it is stored. */
    Unstored read(InventoryRequest request, Path file);

    InventoryTotal total(Inventory inventory, TotalQuery query);

    PriorRates prior(Inventory inventory, PriorQuery query);

    /** A file that was read. */
    @FunctionalInterface
    interface Unstored {
        /** Runs in the import's transaction, in which the import's row exists. It holds up no import of another file. */
        Stored store(UUID inventory, Caller by);
    }

    /** What an import's answer says about its content. */
    record Stored(
            List<Integer> years,
            int facilities,
            ImportReport report,
            @Nullable PointReport points,
            @Nullable HourlyReport hourly,
            @Nullable IdentityReport identity,
            @Nullable Object grid) {

        /** @param description anything that can be written as JSON, which the answer shows as {@code grid} */
        public static Stored ofGrid(List<Integer> years, ImportReport report, Object description) {
            return new Stored(years, 0, report, null, null, null, description);
        }
    }

    /**
     * As the caller gave it; {@link Inventory#requireYear} settles the year.
     *
     * @param month from 1 to 12
     */
    record TotalQuery(
            @Nullable Integer year,
            @Nullable Integer month,
            @Nullable Area area,
            @Nullable String sector) {}

    /** As the job gave it; {@link Inventory#requirePriorYear} settles the year. */
    record PriorQuery(
            @Nullable Integer year,
            @Nullable Region region,
            @Nullable String sector) {}
}
