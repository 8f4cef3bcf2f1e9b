package org.firedamp.inventory.region;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A basin, or any other part of the earth for which totals are wanted. */
@Schema(name = "Region")
public record Region(
        String id,
        String name,

        @Schema(description = "A simulated region holds only what is simulated, and a real one nothing that is.")
        boolean simulated,

        @Schema(description = "A built-in region cannot be changed.")
        boolean builtIn,

        @Schema(description = "West, south, east, north in degrees.")
        List<Double> bbox,

        double areaKm2,

        @Schema(description = "A GeoJSON MultiPolygon.", implementation = Object.class)
        JsonNode geometry,

        @JsonIgnore Area area) {}
