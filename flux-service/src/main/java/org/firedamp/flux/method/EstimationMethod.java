package org.firedamp.flux.method;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;

/** The adapter of one method. Declaring it as a bean makes the method available. */
public interface EstimationMethod {

    /** A kind of dataset that the method takes. */
    @Schema(name = "MethodInput")
    record Input(String kind, boolean required, String description) {}

    /**
     * What a run gives.
     *
     * @param found what the method found in the data, in plain sentences with no rate in them
     * @param diagnostics records whose fields together are the result's {@code diagnostics}
     * @param gasDatasets those that hold the measurements, as against winds and positions
     */
    record Outcome(
            List<RateEstimate> estimates, List<String> found, List<Record> diagnostics, List<UUID> gasDatasets) {}

    String id();

    String description();

    List<Input> inputs();

    /** False for a method that gives no rate, and so may run without sources. */
    default boolean needsSources() {
        return true;
    }

    /** The records that hold the parameters, with their defaults. {@code parameters/<record>.json} describes each. */
    List<Record> defaults();

    /** Throws {@code MethodFailure} where the data allows no honest number. */
    Outcome run(MethodData data, Parameters parameters, Progress progress);
}
