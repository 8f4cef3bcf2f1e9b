package org.firedamp.flux.method;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Source;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;

/** The sources and datasets of one job. */
public interface MethodData {

    /** A dataset, and how a message names it. */
    record Dataset(UUID id, String kind, String label) {}

    /** In the order of the request. */
    List<Source> sources();

    /** The other registered sources nearby. */
    List<Source> neighbours();

    /** What the job's prior says of the sources and neighbours that it holds, by id. Empty without a prior. */
    default Map<String, Double> priorKgPerHour() {
        return Map.of();
    }

    /** Null unless the prior is a grid. The job then has no sources and no neighbours. */
    default PriorRates.@Nullable Grid priorGrid() {
        return null;
    }

    List<Dataset> datasets();

    /** The rows between two times, both included. A null bound is open. */
    Observations read(Dataset dataset, @Nullable Instant from, @Nullable Instant to);

    /** The same rows a piece at a time, in the order of time, for data that need not be in memory whole. */
    default void scan(Dataset dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader) {
        reader.accept(read(dataset, from, to));
    }
}
