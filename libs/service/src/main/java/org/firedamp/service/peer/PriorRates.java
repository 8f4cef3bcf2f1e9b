package org.firedamp.service.peer;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an inventory says its sources emit in one year, for a method that starts from it.
 *
 * @param sources ordered by id, each once, at the position that the inventory service holds for it; none for a grid
 */
public record PriorRates(
        UUID inventory,
        String sha256,
        int year,
        List<Rate> sources,
        @Nullable Grid grid) {

    /**
     * Takes {@code year}, which is needed unless the inventory holds one year only; {@code region}, which keeps the
     * sources inside it and is needed for a grid; and a grid's {@code sector}. A refusal names the remedy.
     */
    public static final String PATH = "/internal/v1/inventories/{id}/prior";

    public PriorRates(UUID inventory, String sha256, int year, List<Rate> sources) {
        this(inventory, sha256, year, sources, null);
    }

    public record Rate(String id, double lat, double lon, double kgPerHour) {}

    /** A source in a region, with the years of its use, against which a prior of points is checked. */
    public record Registered(
            String id, @Nullable Double lat, @Nullable Double lon, int firstYear, int lastYear) {
        /** Answers with a JSON array ordered by id, or 404. */
        public static final String PATH = "/internal/v1/regions/{id}/sources";
    }

    /** A gridded inventory in and around a region. */
    @Schema(name = "PriorGrid")
    public record Grid(
            @Schema(description = "The sectors that the method scales.")
            List<String> sectors,

            @Schema(description = "Whether these are all of the inventory's sectors.")
            boolean scalesAllSectors,

            @Schema(description = "Whether the file holds all of the inventory's sectors.")
            boolean holdsAllSectors,

            @Schema(description = "The share of the region and its surroundings that lies within the grid.")
            double surroundingsCoveredShare,

            @Schema(description = "What those sectors emit inside the region.")
            List<Cell> scaled,

            @Schema(description = "The other sectors inside the region, and all sectors around it.")
            List<Cell> others) {}

    @Schema(name = "PriorCell", description = "A cell in degrees. One with no size is a point source.")
    public record Cell(double west, double south, double east, double north, double kgPerHour) {}
}
