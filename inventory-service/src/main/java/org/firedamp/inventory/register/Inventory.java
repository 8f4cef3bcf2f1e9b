package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.firedamp.inventory.upload.ImportReport;

/** One imported file of a register. */
record Inventory(
        UUID id,
        InventoryType type,
        String name,
        String sha256,
        Instant importedAt,
        List<Integer> years,
        int facilities,
        @JsonUnwrapped ImportReport report) {}
