package org.firedamp.flux.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A job's sources and datasets in memory, to run a method's adapter without the service. */
public final class PreparedJob implements MethodData {
    private final JsonMapper json = new JsonMapper();
    private final Map<Dataset, Observations> rows = new LinkedHashMap<>();
    private final List<Source> sources;

    public PreparedJob(Source... sources) {
        this.sources = List.of(sources);
    }

    public PreparedJob with(String kind, Observations observations) {
        rows.put(new Dataset(new UUID(0, rows.size()), kind, "file-" + rows.size()), observations);
        return this;
    }

    /** The outcome as JSON, after a check that the method's schema names exactly its parameters. */
    public JsonNode run(EstimationMethod method, String parameters) {
        Methods methods = new Methods(List.of(method), json);
        Parameters read = methods.parameters(method, json.readTree(parameters));
        assertThat(methods.describeAll().get(0).parameters().get("properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(read.asUsed().propertyNames());
        String outcome = json.writeValueAsString(method.run(this, read, Progress.NONE));
        assertThat(outcome).doesNotContain("NaN", "Infinity");
        return json.readTree(outcome);
    }

    @Override
    public List<Source> sources() {
        return sources;
    }

    @Override
    public List<Source> neighbours() {
        return List.of();
    }

    @Override
    public List<Dataset> datasets() {
        return List.copyOf(rows.keySet());
    }

    @Override
    public Observations read(Dataset dataset, Instant from, Instant to) {
        return rows.get(dataset).between(from, to);
    }
}
