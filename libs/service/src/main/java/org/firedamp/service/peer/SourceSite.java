package org.firedamp.service.peer;

import org.jspecify.annotations.Nullable;

/**
 * What the inventory tells its peers about a source.
 *
 * @param operator the organisation that operates the source's facility
 */
public record SourceSite(
        String id,
        @Nullable Double lat,
        @Nullable Double lon,
        @Nullable String operator) {

    /** Answers with a {@code SourceSite}, or 404. */
    public static final String PATH = "/internal/v1/sources/{id}";

    /** Answers with a JSON array of the other sources that have a position within the radius, ordered by id. */
    public static final String NEIGHBOURS_PATH = "/internal/v1/sources/{id}/neighbours";
}
