package org.firedamp.service.peer;

import java.util.List;
import java.util.UUID;

/**
 * What an inventory says its sources emit in one year, for a method that starts from it.
 *
 * @param sources ordered by id, each once, at the position that the inventory service holds for it
 */
public record PriorRates(UUID inventory, String sha256, int year, List<Rate> sources) {

    /** Takes {@code year}, which is needed unless the inventory holds one year only. A refusal names the remedy. */
    public static final String PATH = "/internal/v1/inventories/{id}/prior";

    public record Rate(String id, double lat, double lon, double kgPerHour) {}
}
