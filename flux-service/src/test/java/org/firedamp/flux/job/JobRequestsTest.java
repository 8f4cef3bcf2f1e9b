package org.firedamp.flux.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.Methods;
import org.firedamp.service.identity.Role;
import org.firedamp.service.problem.Problem;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

class JobRequestsTest extends JobFixture {
    @Test
    void aDryRunTellsWhatWasFoundAndFailedAndKeepsNothing() {
        String stored = "select count(*) from job";
        long before = FLUX.bean(JdbcClient.class).sql(stored).query(Long.class).single();

        JsonNode check =
                OWNER.post("/api/v1/jobs?dryRun=true", request(Map.of())).expect(200);

        assertThat(check.get("runnable").asBoolean()).isTrue();
        assertThat(check.at("/found/0").asString()).isEqualTo("3 rows.");
        assertThat(check.at("/flags/0/code").asString()).isEqualTo("scripted");
        assertThat(check.at("/datasets/0/columns/0").asString()).isEqualTo("ch4_ppm");
        assertThat(check.has("estimates")).isFalse();
        assertThat(FLUX.bean(JdbcClient.class).sql(stored).query(Long.class).single())
                .isEqualTo(before);
        FLUX.as("institute-a", Role.VIEWER)
                .post("/api/v1/jobs?dryRun=true", request(Map.of()))
                .problem(403);
    }

    @Test
    void aDryRunListsAllThatIsMissing() {
        JsonNode incomplete = OWNER.post(
                        "/api/v1/jobs?dryRun=true",
                        Map.of(
                                "method",
                                "scripted",
                                "sources",
                                List.of("unplaced", "nowhere"),
                                "datasets",
                                List.of(dataset("wind"))))
                .expect(200);
        JsonNode refused = OWNER.post("/api/v1/jobs?dryRun=true", request(Map.of("seed", ScriptedMethod.REFUSES)))
                .expect(200);

        assertThat(incomplete.get("missing").toString()).contains("kind in-situ", "no position", "no source 'nowhere'");
        assertThat(refused.get("runnable").asBoolean()).isFalse();
        assertThat(refused.at("/missing/0").asString()).isEqualTo("No leg crosses the wind.");
    }

    @Test
    void refusesARequestThatCannotRunAndSaysWhy() {
        assertThat(refusal("method", "magic", 422)).contains("'magic'", "curtain-mass-balance");
        assertThat(refusal("sources", List.of(), 422)).contains("'sources'");
        assertThat(refusal("sources", List.of("shaft", "shaft"), 422)).contains("twice");
        assertThat(refusal("sources", List.of("nowhere"), 422)).contains("no source 'nowhere'");
        assertThat(refusal("sources", List.of("unplaced"), 422)).contains("no position");
        assertThat(refusal("sources", List.of("../estimates"), 422)).contains("'../estimates'");
        assertThat(refusal("datasets", List.of(UUID.randomUUID()), 404)).contains("no dataset");
        assertThat(refusal("datasets", List.of(dataset("wind")), 422)).contains("needs a dataset of the kind in-situ");
        assertThat(refusal("datasets", List.of(dataset, dataset("shaft-rates")), 422))
                .contains("shaft-rates");
        assertThat(refusal("parameters", Map.of("inletDelay", 5), 400)).contains("'inletDelay'", "inletDelayS");
        assertThat(refusal("parameters", Map.of("inletDelayS", "five"), 422))
                .contains("parameters.inletDelayS", "a number");
        assertThat(refusal("parameters", Map.of("start", "2022-06-14T08:00:00"), 422))
                .contains("zone");
        assertThat(refusal("parameters", Map.of("legs", List.of(Map.of("start", "2022-06-14T08:00:00Z"))), 422))
                .contains("legs");
        assertThat(refusal("parameters", List.of(5), 422)).contains("an object");
    }

    @Test
    void eachMethodsSchemaTellsTheTruthAboutItsParameters() {
        Methods methods = FLUX.bean(Methods.class);
        JsonNode described = OWNER.get("/api/v1/methods").expect(200).get("items");
        assertThat(described.findValuesAsString("id")).contains("curtain-mass-balance");

        for (JsonNode description : described) {
            EstimationMethod method = methods.require(description.get("id").asString());
            JsonNode properties = description.at("/parameters/properties");
            assertThat(properties.propertyNames())
                    .containsExactlyInAnyOrderElementsOf(
                            methods.parameters(method, null).asUsed().propertyNames());
            properties.forEachEntry((name, property) -> Map.of("minimum", -1e-6, "maximum", 1e-6)
                    .forEach((bound, beyond) -> {
                        if (property.has(bound)) {
                            double limit = property.get(bound).asDouble();
                            // Written as in the schema, since a whole number may not be sent as 20.0.
                            methods.parameters(
                                    method,
                                    JsonNodeFactory.instance.objectNode().set(name, property.get(bound)));
                            assertThatThrownBy(() -> methods.parameters(
                                            method,
                                            JsonNodeFactory.instance
                                                    .objectNode()
                                                    .put(name, limit + beyond)))
                                    .isInstanceOfSatisfying(
                                            Problem.class,
                                            problem -> assertThat(
                                                            problem.body(null).parameter())
                                                    .isEqualTo("parameters." + name));
                        }
                    }));
        }
    }
}
