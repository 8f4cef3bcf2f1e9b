package org.firedamp.flux.job;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.service.peer.EstimatesMessage;
import org.springframework.stereotype.Component;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A method's outcome in the terms of the API. */
@Component
class Outcomes {
    private final JsonMapper json;

    Outcomes(JsonMapper json) {
        this.json = json;
    }

    /** Each gets a new id. */
    List<EstimatesMessage.Estimate> estimates(EstimationMethod.Outcome outcome) {
        return outcome.estimates().stream()
                .map(estimate -> new EstimatesMessage.Estimate(
                        UUID.randomUUID(),
                        estimate.sources(),
                        estimate.start(),
                        estimate.end(),
                        estimate.rateKgPerHour(),
                        estimate.sigmaKgPerHour(),
                        estimate.lower95KgPerHour(),
                        estimate.upper95KgPerHour(),
                        json.convertValue(estimate.budget(), new TypeReference<Map<String, Double>>() {}),
                        flagsOf(estimate).toList()))
                .toList();
    }

    JsonNode diagnostics(EstimationMethod.Outcome outcome) {
        ObjectNode diagnostics = json.createObjectNode();
        outcome.diagnostics().forEach(part -> diagnostics.setAll(json.<ObjectNode>valueToTree(part)));
        return diagnostics;
    }

    /** A method that gives no rate has its flags among the diagnostics. */
    List<EstimatesMessage.Flag> flags(EstimationMethod.Outcome outcome, JsonNode diagnostics) {
        return Stream.concat(outcome.estimates().stream().flatMap(this::flagsOf), flagsIn(diagnostics.path("flags")))
                .distinct()
                .toList();
    }

    private Stream<EstimatesMessage.Flag> flagsOf(RateEstimate estimate) {
        return flagsIn(json.valueToTree(estimate.flags()));
    }

    private Stream<EstimatesMessage.Flag> flagsIn(JsonNode list) {
        return list.valueStream().map(flag -> json.treeToValue(flag, EstimatesMessage.Flag.class));
    }
}
