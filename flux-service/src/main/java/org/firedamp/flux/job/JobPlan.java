package org.firedamp.flux.job;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.Position;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Everything that a job's numbers depend on, fixed when it is accepted: a source that is moved later changes no job.
 *
 * @param datasets in an order that depends on their content, not on the request
 */
record JobPlan(
        int formatVersion,
        String method,
        String version,
        List<PlacedSource> sources,
        List<PlacedSource> neighbours,
        @Nullable Prior prior,
        List<InputDataset> datasets,
        JsonNode parameters) {

    static final int FORMAT_VERSION = 1;

    record Prior(
            UUID inventory,
            String sha256,
            int year,
            PriorRates.@Nullable Grid grid,
            @Nullable Region region) {}

    /** The region whose total the first estimate is. */
    @Schema(name = "JobRegion")
    record Region(
            String id,

            @Schema(description = "The registered sources in it that the prior lacks.")
            List<String> sourcesLacking) {}

    record PlacedSource(
            String id, double lat, double lon, @Nullable Double priorKgPerHour) {
        Source asSource() {
            return new Source(id, new Position(lat, lon));
        }
    }

    /** The fields of the ingest service's answer that identify a dataset and say how its file was read. */
    record InputDataset(
            UUID id,
            String kind,
            String sha256,
            @Nullable String name,
            @Nullable String campaign,
            @Nullable SortedMap<String, String> options) {}

    Optional<Region> region() {
        return Optional.ofNullable(prior).map(Prior::region);
    }

    /** The campaign of the datasets, where those that name one agree. */
    Optional<String> commonCampaign() {
        List<String> named = datasets.stream()
                .map(InputDataset::campaign)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
    }
}
