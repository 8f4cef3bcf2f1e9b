package org.firedamp.inventory.register;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;

/** One import's sum. Each kind of inventory adds fields of its own. */
@Schema(
        name = "InventoryTotal",
        description = "One import's sum. Registers add what they left out, and grids what they cover.")
public interface InventoryTotal {
    @JsonProperty
    double ktPerYear();
}
